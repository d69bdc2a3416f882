import type { JsonObject, Resource } from '../../src/core.js';

// An invented laboratory's catalogue. Its volumes and times are examples, not guidance.

const TERMS = 'http://terminology.hl7.org/CodeSystem';
const OWN = 'https://lab.example.org/fhir';

const coded = (system: string, code: string, display: string): JsonObject => ({ coding: [{ system, code, display }] });
const ucum = (value: number, code: string, unit = code): JsonObject => ({
  value,
  unit,
  system: 'http://unitsofmeasure.org',
  code,
});
const specimenType = (code: string, display: string): JsonObject => coded(`${TERMS}/v2-0487`, code, display);
const tubeType = (code: string, display: string): JsonObject => coded(`${OWN}/CodeSystem/containers`, code, display);
const cap = (code: string, text: string): JsonObject => ({
  coding: [{ system: `${TERMS}/container-cap`, code }],
  text,
});
const criterion = (code: string, text: string): JsonObject => ({
  coding: [{ system: `${TERMS}/rejection-criteria`, code }],
  text,
});
const keeps = (text: string, low: number, high: number, maxDuration: JsonObject): JsonObject => ({
  temperatureQualifier: { text },
  temperatureRange: { low: ucum(low, 'Cel', '°C'), high: ucum(high, 'Cel', '°C') },
  maxDuration,
});

const VENOUS_BLOOD = specimenType('BLDV', 'Blood venous');
const VENIPUNCTURE = { text: 'Venipuncture' };
const TOO_LITTLE = criterion('insufficient', 'Too little in the container');
const HAEMOLYSED = criterion('hemolized', 'Haemolysed');

const POTASSIUM = {
  retentionTime: ucum(7, 'd', 'days'),
  requirement: 'Centrifuge **within 1 hour**. Do not chill whole blood.',
  rejectionCriterion: [HAEMOLYSED, TOO_LITTLE],
  handling: [keeps('Room temperature', 18, 25, ucum(4, 'h', 'hours'))],
  testingDestination: [{ text: 'Clinical chemistry' }],
};

function test(id: string, title: string, content: JsonObject): Resource {
  return {
    resourceType: 'SpecimenDefinition',
    id,
    url: `${OWN}/SpecimenDefinition/${id}`,
    title,
    status: 'active',
    ...content,
  };
}

/** R5 definitions. The form that uses them may be of any release. */
export const CATALOGUE: readonly Resource[] = [
  test('potassium', 'Potassium', {
    typeCollected: VENOUS_BLOOD,
    patientPreparation: [{ text: 'No fist clenching during the draw' }],
    collection: [VENIPUNCTURE],
    typeTested: [
      {
        type: specimenType('SER', 'Serum'),
        preference: 'preferred',
        container: {
          type: tubeType('serum-gel', 'Serum tube with gel'),
          cap: cap('dark-yellow', 'gold'),
          capacity: ucum(5, 'mL'),
          minimumVolumeQuantity: ucum(2, 'mL'),
          additive: [{ additiveCodeableConcept: { text: 'Clot activator' } }],
          preparation: 'Invert *5 times*, then let it stand upright for 30 minutes.',
        },
        ...POTASSIUM,
      },
      {
        type: specimenType('PLAS', 'Plasma'),
        preference: 'alternate',
        container: {
          type: tubeType('heparin', 'Lithium heparin tube'),
          cap: cap('green', 'green'),
          capacity: ucum(4, 'mL'),
          minimumVolumeQuantity: ucum(1, 'mL'),
          additive: [{ additiveCodeableConcept: { text: 'Lithium heparin' } }],
          preparation: 'Invert *8 times*.',
        },
        ...POTASSIUM,
      },
    ],
  }),
  test('prothrombin-time', 'Prothrombin time', {
    typeCollected: VENOUS_BLOOD,
    timeAspect: 'Before the day’s dose of anticoagulant',
    collection: [VENIPUNCTURE],
    typeTested: [
      {
        type: specimenType('PLAS', 'Plasma'),
        preference: 'preferred',
        container: {
          type: tubeType('citrate', 'Sodium citrate tube'),
          cap: cap('light-blue', 'light blue'),
          capacity: ucum(3, 'mL'),
          minimumVolumeQuantity: ucum(2700, 'uL', 'µL'),
          additive: [{ additiveCodeableConcept: { text: 'Sodium citrate 3.2%' } }],
        },
        requirement: '1. Fill the tube **to the mark**.\n2. Invert it 4 times.\n3. Send it unopened.',
        singleUse: true,
        rejectionCriterion: [TOO_LITTLE, criterion('clotted', 'Clotted'), HAEMOLYSED],
        handling: [keeps('Room temperature', 18, 25, ucum(24, 'h', 'hours'))],
        testingDestination: [{ text: 'Coagulation' }],
      },
    ],
  }),
  test('urine-culture', 'Urine culture', {
    typeCollected: specimenType('UR', 'Urine'),
    patientPreparation: [{ text: 'Wash first' }, { text: 'Collect before antibiotics are started' }],
    timeAspect: 'First urine of the morning, if possible',
    collection: [{ text: 'Midstream' }],
    typeTested: [
      {
        preference: 'preferred',
        container: {
          type: tubeType('sterile-cup', 'Sterile cup'),
          cap: cap('yellow', 'yellow'),
          capacity: ucum(100, 'mL'),
          minimumVolumeQuantity: ucum(5, 'mL'),
        },
        retentionTime: ucum(2, 'd', 'days'),
        rejectionCriterion: [criterion('broken', 'Leaking or broken'), TOO_LITTLE],
        handling: [
          keeps('Room temperature', 18, 25, ucum(2, 'h', 'hours')),
          keeps('Refrigerated', 2, 8, ucum(24, 'h', 'hours')),
        ],
        testingDestination: [{ text: 'Microbiology' }],
      },
    ],
  }),
];
