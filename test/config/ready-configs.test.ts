import { describe, expect, it } from 'vitest';
import { BIOBANK_INTAKE, BLOOD_DRAW, SURGICAL_PATHOLOGY } from '../../demo/configs/index.js';
import { FormState, loadProfile } from '../../src/core.js';
import { whenLoaded } from '../../src/fhir/lazy.js';

const CONFIGS = [BLOOD_DRAW, SURGICAL_PATHOLOGY, BIOBANK_INTAKE];

function codingsIn(value) {
  if (!value || typeof value !== 'object') return [];
  return value.system && value.code ? [value] : Object.values(value).flatMap(codingsIn);
}

describe('the ready configs', () => {
  it.each(['R4', 'R4B'])('fit the base Specimen of %s', async (fhirVersion) => {
    const profile = await loadProfile(null, { fhirVersion });
    for (const config of CONFIGS)
      expect((await FormState.create(profile, { config })).resource.status).toBe('available');
  });

  it('use HL7’s codes with HL7’s names', async () => {
    const { library } = await loadProfile();
    const codings = codingsIn(CONFIGS).filter(({ system }) => system.includes('hl7.org'));
    expect(codings.length).toBeGreaterThan(5);
    for (const { system, code, display } of codings) {
      const { concept } = await whenLoaded(() => library.codeSystem(system));
      expect(concept).toContainEqual(expect.objectContaining({ code, ...(display && { display }) }));
    }
  });
});
