import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { loadProfile } from '../../src/profile/load-profile.js';
import { parseResource } from '../../src/profile/reading/parse-resource.js';
import { validate } from '../../src/validation/validate.js';
import { sharedPath } from './guides.js';

/** The cases that are known to disagree, each with its reason. Any other must agree. */
const KNOWN_DISAGREEMENTS = {
  'type-ref-unchecked':
    'The same instance and profile as type-ref-checked, with the check of reference targets turned off. Ours is always on.',
};

const cases = JSON.parse(readFileSync(sharedPath('hl7-cases', 'cases.json'), 'utf8'));
const read = (file) => readFileSync(sharedPath('hl7-cases', 'files', file));

async function errorsOf({ instance, profile, supporting, fhirVersion }) {
  const options = { fhirVersion, definitions: supporting.map(read) };
  const { issues } = await validate(
    await parseResource(read(instance), options),
    await loadProfile(read(profile), options),
  );
  return issues.filter(({ severity }) => severity === 'error').map(({ path, message }) => `${path}: ${message}`);
}

it("gives the verdict of HL7's validator on its test cases", async () => {
  const disagreements = {};
  for (const testCase of cases) {
    const ours = await errorsOf(testCase);
    if (ours.length > 0 !== testCase.errors.length > 0)
      disagreements[testCase.name] = { ours, theirs: testCase.errors };
  }
  console.info(`HL7's cases: ${cases.length - Object.keys(disagreements).length} of ${cases.length} agree.`);
  const anyFindings = Object.keys(KNOWN_DISAGREEMENTS).map((name) => [name, expect.anything()]);
  expect(disagreements).toEqual(Object.fromEntries(anyFindings));
});
