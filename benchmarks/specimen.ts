const SNOMED = 'http://snomed.info/sct';
const UCUM = 'http://unitsofmeasure.org';

export type Specimen = ReturnType<typeof specimenWith>;

/** The valid R4 Specimen that every form is given. */
export function specimenWith(containers: number) {
  return {
    resourceType: 'Specimen',
    accessionIdentifier: { system: 'https://lab.example.org/accessions', value: 'A-1001' },
    status: 'available',
    type: { coding: [{ system: SNOMED, code: '119364003', display: 'Serum specimen' }] },
    receivedTime: '2024-03-04T09:30:00Z',
    container: Array.from({ length: containers }, (_, index) => ({
      identifier: [{ system: 'https://lab.example.org/tubes', value: `T-${index + 1}` }],
      description: `Aliquot ${index + 1}`,
      specimenQuantity: { value: 1 + (index % 8) / 4, unit: 'mL', system: UCUM, code: 'mL' },
    })),
  };
}
