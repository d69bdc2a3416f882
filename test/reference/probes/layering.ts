import type { JsonObject } from '../../../src/fhir/json.js';
import { BEFORE_R5, bound, coding, concept, core, extension, profiled, rule, SINCE_R4, sliced } from './probe.js';
import { targets, types, url, type Probe } from './probe.js';

const typed = (code: string, more: JsonObject = {}) => ({ type: concept(code), ...more });
const IDENTIFIERS = [
  [typed('blood')],
  [typed('blood', { value: 'a' })],
  [typed('blood', { value: 'a', system: url('lab') })],
  [typed('skin', { value: 'a' })],
  [{ type: { ...concept('skin', 'blood'), text: 'a' }, value: 'a' }],
  [typed('blood', { value: 'a' }), typed('blood', { value: 'b' })],
  [typed('blood', { value: 'a' }), { system: url('lab') }],
].map((identifier) => ({ identifier }));
const CONDITIONS = [['blood'], ['skin'], ['blood', 'skin'], ['blood', 'urine'], ['fluid']].map((codes) => ({
  condition: codes.map((code) => concept(code)),
}));
const stored = (...parts: JsonObject[]) => ({ extension: [extension('storage', { extension: parts })] });
const freezer = (valueString: string) => ({ url: 'freezer', valueString });
const STORED = [
  {},
  stored(freezer('F1')),
  stored(freezer('F2')),
  stored(freezer('F1'), { url: 'shelf', valuePositiveInt: 1 }),
];
const bloodType = { min: 1, patternCodeableConcept: concept('blood') };

/** Rules that reach a value from several places: a parent, the sliced element, a type's profile. */
export const LAYERING: Probe[] = [
  {
    name: 'slice-by-concept',
    releases: SINCE_R4,
    elements: {
      identifier: sliced(['value:type']),
      'identifier.value': { min: 1 },
      'identifier:blood': { min: 1, max: '1' },
      'identifier:blood.type': bloodType,
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'child-constrains-slice',
    parent: 'slice-by-concept',
    releases: SINCE_R4,
    elements: { 'identifier:blood': {}, 'identifier:blood.system': { min: 1 } },
    instances: IDENTIFIERS,
  },
  {
    name: 'child-closes-slicing',
    parent: 'slice-by-concept',
    releases: SINCE_R4,
    elements: { identifier: sliced(['value:type'], 'closed') },
    instances: IDENTIFIERS,
  },
  {
    name: 'slice-by-deep-path',
    elements: {
      identifier: sliced(['value:type.coding.code']),
      'identifier:blood': { min: 1, max: '1', ...rule('own-1', 'value.exists()') },
      'identifier:blood.type': { min: 1 },
      'identifier:blood.type.coding': { min: 1 },
      'identifier:blood.type.coding.code': { min: 1, fixedCode: 'blood' },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'slice-in-slice',
    releases: SINCE_R4,
    elements: {
      identifier: sliced(['pattern:type.coding']),
      'identifier:blood': { min: 1, max: '1' },
      'identifier:blood.type': { min: 1 },
      'identifier:blood.type.coding': { min: 1, ...sliced(['pattern:$this']) },
      'identifier:blood.type.coding:own': { min: 1, max: '1', patternCoding: coding('blood') },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'slice-without-discriminator',
    releases: SINCE_R4,
    elements: {
      identifier: sliced([]),
      'identifier:blood': { min: 1, max: '1' },
      'identifier:blood.type': bloodType,
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'concepts-by-pattern-or-binding',
    releases: SINCE_R4,
    elements: {
      condition: { max: '2', ...sliced(['pattern:$this']) },
      'condition:liquid': { min: 1, max: '1', ...bound('liquids') },
      'condition:skin': { max: '1', patternCodeableConcept: concept('skin') },
    },
    instances: CONDITIONS,
  },
  {
    name: 'references-by-type',
    releases: SINCE_R4,
    elements: {
      'note.author[x]': targets(core('Patient'), core('Organization')),
      request: sliced(['type:$this.resolve()']),
      'request:order': { min: 1, max: '1', ...targets(core('ServiceRequest')) },
    },
    instances: [
      { request: [{ reference: 'ServiceRequest/1' }] },
      { request: [{ display: 'a' }] },
      ...['Patient/1', 'Practitioner/1'].map((reference) => ({
        note: [{ text: 'a', authorReference: { reference } }],
      })),
    ],
  },
  {
    name: 'inside-an-extension',
    elements: {
      'extension:storage': { min: 1, max: '1', ...profiled('Extension', 'storage') },
      'extension:storage.extension:freezer': {},
      'extension:storage.extension:freezer.value[x]': { ...types('string'), fixedString: 'F1' },
      'extension:storage.extension:shelf': { min: 1 },
    },
    instances: STORED,
  },
  {
    name: 'extension-limit-from-definition',
    elements: { 'extension:once': profiled('Extension', 'once') },
    instances: [1, 2].map((length) => ({
      extension: Array.from({ length }, () => extension('once', { valueString: 'a' })),
    })),
  },
  {
    name: 'extension-required-on-primitive',
    elements: { 'receivedTime.extension:any': { min: 1, max: '1', ...profiled('Extension', 'any') } },
    instances: [
      {},
      { receivedTime: '2020' },
      { _receivedTime: { extension: [extension('any', { valueString: 'a' })] } },
    ],
  },
  {
    name: 'below-a-type-profile',
    elements: { identifier: profiled('Identifier', 'lab-id'), 'identifier.type': { min: 1, ...bound('liquids') } },
    instances: IDENTIFIERS,
  },
  {
    name: 'below-a-narrowed-choice',
    releases: BEFORE_R5,
    elements: {
      'container.additive[x]': { min: 1, ...types('CodeableConcept'), ...bound('liquids') },
      'container.additive[x].text': { min: 1 },
    },
    instances: [
      { additiveReference: { display: 'a' } },
      ...[concept('blood'), { ...concept('blood'), text: 'a' }, { ...concept('bone'), text: 'a' }].map(
        (additiveCodeableConcept) => ({ additiveCodeableConcept }),
      ),
    ].map((container) => ({ container: [container] })),
  },
  {
    name: 'binding-on-a-choice',
    releases: SINCE_R4,
    elements: { 'collection.fastingStatus[x]': bound('liquids') },
    instances: [
      ...['blood', 'bone'].map((code) => ({ fastingStatusCodeableConcept: concept(code) })),
      { fastingStatusDuration: { value: 8, system: 'http://unitsofmeasure.org', code: 'h' } },
    ].map((collection) => ({ collection })),
  },
  {
    name: 'codeable-reference',
    releases: ['R5'],
    elements: { 'collection.device': bound('liquids') },
    instances: [
      ...['blood', 'bone'].map((code) => ({ concept: concept(code) })),
      ...['Device/1', 'Patient/1'].map((reference) => ({ reference: { reference } })),
      { concept: { text: 'a' } },
    ].map((device) => ({ collection: { device } })),
  },
];
