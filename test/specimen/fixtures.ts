export const UCUM = 'http://unitsofmeasure.org';
export const RELEASES = ['STU3', 'R4', 'R4B', 'R5'] as const;

export const ucum = (value, code = 'mL') => ({ value, unit: code, system: UCUM, code });
export const coded = (code, display) => ({ coding: [{ system: 'https://lab.example.org/codes', code, display }] });

export const BLOOD = coded('blood', 'Whole blood');
export const GEL = coded('gel', 'Gel tube');
export const HEPARIN = coded('heparin', 'Heparin tube');
export const CLOTTED = coded('clotted', 'Clotted');

export const gelTube = {
  type: coded('serum', 'Serum'),
  preference: 'preferred',
  container: {
    type: GEL,
    cap: { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/container-cap', code: 'red' }] },
    capacity: ucum(5),
    minimumVolumeQuantity: ucum(2),
    additive: [{ additiveCodeableConcept: coded('silica', 'Silica') }],
  },
  requirement: 'Keep **upright**.',
  retentionTime: ucum(3, 'd'),
  rejectionCriterion: [coded('lysed', 'Lysed'), CLOTTED],
  handling: [
    { temperatureRange: { low: ucum(18, 'Cel'), high: ucum(25, 'Cel') }, maxDuration: ucum(90, 'min') },
    { temperatureQualifier: { text: 'Chilled' }, maxDuration: ucum(8, 'h') },
  ],
  testingDestination: [{ text: 'Chemistry' }],
};

export const heparinTube = {
  preference: 'alternate',
  container: { type: HEPARIN, cap: { text: 'Green' }, capacity: ucum(3), minimumVolumeQuantity: ucum(500, 'uL') },
};

/** The alternate tube is listed first, as nothing says that the preferred one must be. */
export const definition = (changes = {}) => ({
  resourceType: 'SpecimenDefinition',
  title: 'Electrolytes',
  status: 'active',
  typeCollected: BLOOD,
  patientPreparation: [{ text: 'Seated for ten minutes' }],
  timeAspect: 'Before noon',
  collection: [coded('vein', 'From a vein')],
  typeTested: [heparinTube, gelTube],
  ...changes,
});

export const withContainer = (container) => definition({ typeTested: [{ preference: 'preferred', container }] });

export const specimen = (content = {}) => ({
  resourceType: 'Specimen',
  subject: { reference: 'Patient/1' },
  ...content,
});

export const specimenProfile = (elements, fhirVersion = '4.0.1') => ({
  resourceType: 'StructureDefinition',
  url: 'https://lab.example.org/StructureDefinition/bench',
  name: 'Bench',
  fhirVersion,
  kind: 'resource',
  type: 'Specimen',
  baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Specimen',
  derivation: 'constraint',
  differential: {
    element: Object.entries(elements).map(([id, rules]) => ({
      id: `Specimen.${id}`,
      path: `Specimen.${id.replace(/:\w+/g, '')}`,
      ...rules,
    })),
  },
});
