import type { JsonObject, Resource } from '../../src/core.js';
import { anywhere, constrain, extensionOf } from './define.js';

// A made-up biobank's R4 profile, with each kind of slice that real ones use, and an invariant.
const OWN = 'https://example.org/fhir/';
const CODES = `${OWN}CodeSystem/biobank`;
const STORAGE = `${OWN}StructureDefinition/storage`;
const HAZARD = `${OWN}StructureDefinition/hazard`;

const sliced = (type: string, path: string): JsonObject => ({
  slicing: { discriminator: [{ type, path }], rules: 'open' },
});
const step = (code: string, display: string): JsonObject => ({
  min: 1,
  patternCodeableConcept: { coding: [{ system: CODES, code, display }] },
});
const only = (code: string): JsonObject => ({ type: [{ code }] });
const extension = (url: string): JsonObject => ({ type: [{ code: 'Extension', profile: [url] }] });

const materials: Resource = {
  resourceType: 'ValueSet',
  url: `${OWN}ValueSet/materials`,
  status: 'active',
  compose: {
    include: [
      {
        system: CODES,
        concept: [
          { code: 'serum', display: 'Serum', designation: [{ language: 'fr', value: 'Sérum' }] },
          { code: 'plasma', display: 'Plasma' },
          { code: 'buffy', display: 'Buffy coat', designation: [{ language: 'de', value: 'Leukozytenfilm' }] },
        ],
      },
    ],
  },
};

const storage = constrain(
  '4.0.1',
  'Extension',
  STORAGE,
  [
    ['', { short: 'Storage' }],
    ['extension:freezer', { min: 1, max: '1' }],
    ['extension:freezer.url', { fixedUri: 'freezer' }],
    ['extension:freezer.value[x]', { min: 1, ...only('string') }],
    ['extension:temperature', { max: '1' }],
    ['extension:temperature.url', { fixedUri: 'temperature' }],
    ['extension:temperature.value[x]', { min: 1, ...only('Quantity') }],
    ['url', { fixedUri: STORAGE }],
    ['value[x]', { max: '0' }],
  ],
  anywhere('4.0.1'),
);

export const profile = constrain('4.0.1', 'Specimen', `${OWN}StructureDefinition/biobank-specimen`, [
  [
    '',
    {
      constraint: [
        {
          key: 'bank-1',
          severity: 'error',
          human: 'Say in a note why the specimen is unsatisfactory.',
          expression: "status.where($this = 'unsatisfactory').exists() implies note.exists()",
        },
      ],
    },
  ],
  ['extension:hazard', { short: 'Infectious', max: '1', ...extension(HAZARD) }],
  ['extension:storage', { max: '1', ...extension(STORAGE) }],
  ['identifier', sliced('value', 'system')],
  ['identifier:bank', { short: 'Biobank number', min: 1, max: '1' }],
  ['identifier:bank.system', { min: 1, fixedUri: `${OWN}sid/biobank` }],
  ['identifier:bank.value', { min: 1, maxLength: 12 }],
  ['status', { min: 1 }],
  ['type', { short: 'Material', min: 1, binding: { strength: 'required', valueSet: materials.url! } }],
  [
    'subject',
    {
      short: 'Donor',
      min: 1,
      type: [{ code: 'Reference', targetProfile: ['http://hl7.org/fhir/StructureDefinition/Patient'] }],
    },
  ],
  ['collection.collected[x]', only('dateTime')],
  ['processing', sliced('pattern', 'procedure')],
  ['processing:spin', { short: 'Centrifugation', max: '2' }],
  ['processing:spin.procedure', step('spin', 'Centrifugation')],
  ['processing:spin.additive', { max: '0' }],
  ['processing:freeze', { short: 'Freezing', max: '1' }],
  ['processing:freeze.procedure', step('freeze', 'Freezing')],
  ['processing:freeze.time[x]', { min: 1, ...only('dateTime') }],
]);

export const definitions = [materials, storage, extensionOf('4.0.1', HAZARD, only('boolean'))];
