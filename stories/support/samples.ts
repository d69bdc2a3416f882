import * as bank from '../../demo/profiles/biobank.js';
import { constrain, type Rule } from '../../demo/profiles/define.js';
import type { JsonObject, Resource } from '../../src/core.js';

export const OWN = 'https://example.org/fhir/';
export const CODES = `${OWN}CodeSystem/biobank`;

export const specimen = (parts: JsonObject = {}): Resource => ({ resourceType: 'Specimen', ...parts });
export const concept = (code: string, display: string): JsonObject => ({ coding: [{ system: CODES, code, display }] });
export const only = (...codes: string[]): JsonObject => ({ type: codes.map((code) => ({ code })) });
export const ucum = (value: number, code = 'mL'): JsonObject => ({
  value,
  unit: code,
  system: 'http://unitsofmeasure.org',
  code,
});

export function profileOf(rules: readonly Rule[], fhirVersion = '4.0.1'): Resource {
  return constrain(fhirVersion, 'Specimen', `${OWN}StructureDefinition/story`, rules);
}

export function valueSetOf(name: string, displays: Record<string, string>): Resource {
  const concepts = Object.entries(displays).map(([code, display]) => ({ code, display }));
  return {
    resourceType: 'ValueSet',
    url: `${OWN}ValueSet/${name}`,
    status: 'active',
    compose: { include: [{ system: CODES, concept: concepts }] },
  };
}

export function boundTo({ url }: Resource, strength = 'required'): JsonObject {
  return { binding: { strength, valueSet: url! } };
}

export const serum = specimen({
  identifier: [{ system: `${OWN}sid/specimens`, value: 'S-0042' }],
  accessionIdentifier: { value: 'A24-1187' },
  status: 'available',
  type: { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0487', code: 'SER', display: 'Serum' }] },
  subject: { reference: 'Patient/example', display: 'Example Patient' },
  receivedTime: '2024-03-04T09:06:00+01:00',
  collection: {
    collectedDateTime: '2024-03-04T08:20:00+01:00',
    quantity: ucum(6),
    method: { text: 'Venepuncture' },
    bodySite: { text: 'Left arm' },
  },
  processing: [{ description: 'Spun for ten minutes', timeDateTime: '2024-03-04T09:30:00+01:00' }],
  container: ['T-1', 'T-2'].map((value) => ({
    identifier: [{ value }],
    type: { text: 'Serum tube' },
    capacity: ucum(5),
    specimenQuantity: ucum(2.5),
  })),
  note: [{ text: 'Slightly cloudy.' }],
});

export const biobank = { profile: bank.profile, definitions: bank.definitions };

export const banked = specimen({
  extension: [
    { url: `${OWN}StructureDefinition/hazard`, valueBoolean: false },
    {
      url: `${OWN}StructureDefinition/storage`,
      extension: [
        { url: 'freezer', valueString: 'F3, rack 12' },
        { url: 'temperature', valueQuantity: { ...ucum(-80, 'Cel'), unit: '°C' } },
      ],
    },
  ],
  identifier: [{ system: `${OWN}sid/biobank`, value: 'B-20417' }],
  status: 'available',
  type: concept('buffy', 'Buffy coat'),
  subject: { reference: 'Patient/example', display: 'Example Donor' },
  collection: { collectedDateTime: '2024-03-04T08:20:00+01:00' },
  processing: [{ procedure: concept('freeze', 'Freezing'), timeDateTime: '2024-03-04T10:00:00+01:00' }],
});
