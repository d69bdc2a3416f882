import { afterAll, beforeAll, expect, it } from 'vitest';
import { CORE_PREFIX } from '../../src/fhir/canonical.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { validate } from '../../src/validation/validate.js';
import { isError, type ReferenceValidator, startReferenceValidator } from './validator.js';

// HAPI replaces the terminology code of HL7's validator, so on code systems both are asked.

const SPECIMEN = `${CORE_PREFIX}Specimen`;
const GENDERS = 'http://hl7.org/fhir/administrative-gender';
const inConcept = (system, code = 'a') => ({ type: { coding: [{ system, code }] } });
const alone = (system) => ({ meta: { tag: [{ system, code: 'a' }] } });

let reference: ReferenceValidator;
beforeAll(async () => {
  reference = await startReferenceValidator();
  await reference.load('core', 'R4', []);
});
afterAll(() => reference?.stop());

it.each([
  ['a known code in a concept', inConcept(GENDERS, 'male'), true],
  ['an unknown code in a concept', inConcept(GENDERS), false],
  ['a relative system in a concept', inConcept('local'), true],
  ['a scheme in capitals in a concept', inConcept('HTTP://LAB.TEST/CODES'), true],
  ['a relative system in a lone Coding', alone('local'), false],
  ['a scheme in capitals in a lone Coding', alone('HTTP://LAB.TEST/CODES'), false],
])("HAPI, HL7's validator and we agree on %s", async (_, parts, valid) => {
  const resource = { resourceType: 'Specimen', ...parts };
  const text = JSON.stringify(resource);
  expect({
    hapi: !(await reference.validate('core', text, SPECIMEN)).some(isError),
    hl7: !(await reference.consultHl7('core', text, SPECIMEN)).some(isError),
    ours: (await validate(resource, await loadProfile())).valid,
  }).toEqual({ hapi: valid, hl7: valid, ours: valid });
});
