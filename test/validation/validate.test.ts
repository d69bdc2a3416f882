import { describe, expect, it } from 'vitest';
import { loadProfile } from '../../src/profile/load-profile.js';
import { registerMessages } from '../../src/messages/wording.js';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { conforms, fits, inValueSet } from '../../src/validation/slice-predicates.js';
import { toOperationOutcome } from '../../src/validation/outcome.js';
import { validate } from '../../src/validation/validate.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { BASE, brief, colour, profileOf, RELEASES, slicing, structure } from './helpers.js';

const profile = await profileOf({ status: { min: 1 } });

describe('validate', () => {
  it('says what is wrong, where, and in words', async () => {
    expect(await validate({ resourceType: 'Specimen' }, profile)).toMatchObject({
      valid: false,
      issues: [{ severity: 'error', code: 'required', path: 'Specimen.status', message: 'Status is required.' }],
    });
  });

  it('words a result that it has seen before in the language asked for', async () => {
    registerMessages('eo', { 'validation.required': '{field} mankas.' });
    const resource = frozenCopy({ resourceType: 'Specimen', status: 'available', note: [{ time: '2020' }] });
    expect((await validate(resource, profile)).issues[0].message).toMatch(/is required\.$/);
    expect((await validate(resource, profile, { lang: 'eo' })).issues[0].message).toMatch(/mankas\.$/);
  });

  it.each([null, undefined, 'text', []])('refuses %j', async (value) => {
    expect((await validate(value, profile)).issues.map(brief)).toEqual(['notAResource at Specimen']);
  });

  it('refuses a resource that contains itself', async () => {
    const resource = { resourceType: 'Specimen' };
    resource.contained = [resource, resource];
    expect((await validate(resource, profile)).issues.map(brief)).toEqual(['tooDeep at Specimen']);
  });

  it('sees a change to an object that is frozen only on top', async () => {
    const coding = { system: BASE, code: 'a' };
    const resource = Object.freeze({
      resourceType: 'Specimen',
      status: 'available',
      type: Object.freeze({ coding: [coding] }),
    });
    expect((await validate(resource, profile)).valid).toBe(true);
    coding.code = '';
    expect((await validate(resource, profile)).valid).toBe(false);
  });
});

describe.each(RELEASES)('an OperationOutcome in %s', (fhirVersion) => {
  it('is valid, with issues or without', async () => {
    const { issues } = await validate({ resourceType: 'Specimen', note: [{}] }, profile);
    const definition = await loadProfile('OperationOutcome', { fhirVersion });
    expect(toOperationOutcome(issues).issue).toContainEqual({
      severity: 'error',
      code: 'required',
      details: { text: 'Status is required.' },
      expression: ['Specimen.status'],
    });
    for (const list of [issues, []]) expect((await validate(toOperationOutcome(list), definition)).valid).toBe(true);
  });
});

it('answers the questions of slice matching about a value on its own', async () => {
  const issued = structure('issued', 'Identifier', { system: { min: 1 } });
  const { library, root } = await profileOf(
    { note: slicing('exists', 'time'), 'note:dated': {}, 'note:dated.time': { min: 1 } },
    [issued],
  );
  const [dated] = root.children.find(({ name }) => name === 'note').slices;
  const answers = await whenLoaded(() => [
    ['red', 'blue'].map((code) => inValueSet(library, `${BASE}warm`, colour(code))),
    [{ system: BASE }, { value: '1' }].map((value) => conforms(library, value, issued.url)),
    [{ text: 'a', time: '2020' }, { text: 'a' }].map((value) => fits({ value, type: 'Annotation' }, dated)),
  ]);
  expect(answers).toEqual(Array(3).fill([true, false]));
});
