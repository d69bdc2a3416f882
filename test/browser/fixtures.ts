import { constrain } from '../../demo/profiles/define.js';

export * as biobank from '../../demo/profiles/biobank.js';
export * as breastCancer from '../../demo/profiles/breast-cancer.js';
export { anywhere, constrain, extensionOf } from '../../demo/profiles/define.js';

export const OWN = 'https://example.org/fhir/';
export const PROFILE_URL = `${OWN}StructureDefinition/test`;

export const specimenProfile = (rules, fhirVersion = '4.0.1') => constrain(fhirVersion, 'Specimen', PROFILE_URL, rules);
export const specimen = (parts = {}) => ({ resourceType: 'Specimen', ...parts });
export const millilitres = (value) => ({ value, unit: 'mL', system: 'http://unitsofmeasure.org', code: 'mL' });
export const slicedBy = (type, path, more) => ({
  slicing: { discriminator: [{ type, path }], rules: 'open', ...more },
});
export const bound = (valueSet, strength = 'required') => ({
  binding: { strength, valueSet: valueSet.url ?? valueSet },
});
export const extensionSlice = (url, more) => ({ type: [{ code: 'Extension', profile: [url] }], ...more });

/** `systems` maps a system to its codes and their names. */
export function valueSet(name, systems) {
  const include = Object.entries(systems).map(([system, codes]) => ({
    system,
    concept: Object.entries(codes).map(([code, display]) => ({ code, display })),
  }));
  return { resourceType: 'ValueSet', url: `${OWN}ValueSet/${name}`, status: 'active', compose: { include } };
}

export const tubes = (...descriptions) => specimen({ container: descriptions.map((description) => ({ description })) });

export const filled = specimen({
  id: 'filled',
  identifier: [{ system: `${OWN}sid/specimens`, value: 'S-0042' }],
  accessionIdentifier: { value: 'A26-1187' },
  status: 'available',
  type: { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0487', code: 'SER', display: 'Serum' }] },
  subject: { reference: 'Patient/1', display: 'Test patient' },
  receivedTime: '2024-03-04T09:06:00+01:00',
  collection: {
    collector: { reference: 'Practitioner/2' },
    collectedDateTime: '2024-03-04T08:20:00+01:00',
    quantity: millilitres(6),
    method: { text: 'Venepuncture' },
    bodySite: { text: 'Left arm' },
  },
  processing: [{ description: 'Spun for ten minutes', timeDateTime: '2024-03-04T09:30:00+01:00' }],
  container: [1, 2].map((number) => ({
    identifier: [{ value: `T-${number}` }],
    description: 'Gold top',
    type: { text: 'Serum tube' },
    capacity: millilitres(5),
    specimenQuantity: millilitres(2.5),
  })),
  note: [{ text: 'Slightly cloudy.' }],
});

/** The resource without what every edited one has. */
export function content({ value }) {
  return Object.fromEntries(Object.entries(value).filter(([key]) => key !== 'resourceType' && key !== 'meta'));
}
