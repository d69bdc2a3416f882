const BASE = 'https://lab.example.org/fhir';

/** An R4 profile of Specimen that constrains one element. */
export function profileWith(element: { path: string } & Record<string, unknown>): object {
  return {
    resourceType: 'StructureDefinition',
    url: `${BASE}/StructureDefinition/specimen`,
    name: 'LabSpecimen',
    fhirVersion: '4.0.1',
    kind: 'resource',
    type: 'Specimen',
    baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Specimen',
    derivation: 'constraint',
    differential: { element: [{ id: element.path, ...element }] },
  };
}

const STATES = 'Fresh Frozen Fixed Dried Washed Diluted Pooled Filtered Stained Spun'.split(' ');
const ORGANS = 'liver kidney lung skin breast colon thyroid bone muscle spleen'.split(' ');
const KINDS = 'tissue aspirate smear fluid swab biopsy section scraping washing culture'.split(' ');

/** A profile that binds `type` to a value set of this many codes, named like "Frozen lung smear 31". */
export function profileWithCodes(count: number): { profile: object; definitions: object[] } {
  const system = `${BASE}/CodeSystem/materials`;
  const valueSet = `${BASE}/ValueSet/materials`;
  const concept = Array.from({ length: count }, (_, index) => {
    const words = [STATES, ORGANS, KINDS].map((list, place) => list[Math.floor(index / 10 ** place) % 10]);
    return { code: String(100_000 + index), display: `${words.join(' ')} ${Math.floor(index / 1000)}` };
  });
  return {
    profile: profileWith({ path: 'Specimen.type', binding: { strength: 'required', valueSet } }),
    definitions: [
      { resourceType: 'CodeSystem', url: system, status: 'active', content: 'complete', concept },
      { resourceType: 'ValueSet', url: valueSet, status: 'active', compose: { include: [{ system }] } },
    ],
  };
}
