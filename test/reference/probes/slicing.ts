import type { JsonObject } from '../../../src/fhir/json.js';
import { BEFORE_R5, bound, coding, concept, core, extension, KINDS, profiled, quantity, SINCE_R4 } from './probe.js';
import { sliced, targets, types, url, type Probe } from './probe.js';

const lab = { system: url('lab'), value: 'L1' };
const bank = { system: url('bank'), value: 'B1' };
const other = { system: url('other'), value: 'X' };
const lists = (name: string, ...all: JsonObject[][]) => all.map((list) => (list.length ? { [name]: list } : {}));
const IDENTIFIERS = lists(
  'identifier',
  ...[[], [lab], [bank], [other], [lab, bank], [bank, lab], [lab, lab], [lab, other], [other, lab], [lab, other, bank]],
  ...[[lab, bank, bank], [{ system: lab.system }], [lab, { ...bank, value: 'x' }], [{ ...lab, use: 'official' }]],
  [{ ...lab, use: 'official' }, { ...lab, use: 'temp' }, lab],
);
const TYPES = [['blood'], ['skin'], ['blood', 'skin'], ['blood', 'urine'], ['fluid'], ['blood', 'fluid']].map(
  (codes) => ({ type: concept(...codes) }),
);
const period = { start: '2020-01-01', end: '2020-01-02' };
const contain = (resource: JsonObject) => ({ contained: [{ id: 'c', ...resource }], parent: [{ reference: '#c' }] });
const PARENTS = [
  {},
  { parent: [{ reference: 'Specimen/1' }] },
  ...['available', 'unavailable', 'unsatisfactory'].map((status) =>
    contain({ resourceType: 'Specimen', status, subject: { reference: 'Patient/1' } }),
  ),
];
const COLLECTED = [
  {},
  ...[{ collectedDateTime: '2020' }, { collectedPeriod: period }, { collectedPeriod: { end: '2020' } }].map(
    (collection) => ({ collection }),
  ),
];

const bySystem = (rules: string, ordered: boolean): Probe => ({
  name: `by-value-${rules}${ordered ? '-ordered' : ''}`,
  elements: {
    identifier: sliced(['value:system'], rules, ordered),
    'identifier:lab': { min: 1, max: '3' },
    'identifier:lab.system': { min: 1, fixedUri: lab.system },
    'identifier:lab.value': { min: 1 },
    'identifier:bank': { max: '1' },
    'identifier:bank.system': { min: 1, fixedUri: bank.system },
  },
  instances: IDENTIFIERS,
});

export const SLICING: Probe[] = [
  bySystem('open', false),
  bySystem('open', true),
  bySystem('closed', false),
  bySystem('openAtEnd', true),
  {
    name: 'reslice',
    releases: SINCE_R4,
    elements: {
      identifier: sliced(['value:system']),
      'identifier:lab': { min: 1, max: '2', ...sliced(['value:use']) },
      'identifier:lab.system': { min: 1, fixedUri: lab.system },
      'identifier:lab/official': { min: 1, max: '1' },
      'identifier:lab/official.use': { min: 1, fixedCode: 'official' },
      'identifier:lab/official.system': { min: 1, fixedUri: lab.system },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'slice-added-by-child',
    parent: 'by-value-open',
    elements: {
      'identifier:bank': { min: 1 },
      'identifier:other': { max: '0' },
      'identifier:other.system': { min: 1, fixedUri: other.system },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'two-discriminators',
    elements: {
      identifier: sliced(['value:system', 'value:use']),
      'identifier:official': { min: 1, max: '1' },
      'identifier:official.use': { min: 1, fixedCode: 'official' },
      'identifier:official.system': { min: 1, fixedUri: lab.system },
      'identifier:temp': { max: '1' },
      'identifier:temp.use': { min: 1, fixedCode: 'temp' },
      'identifier:temp.system': { min: 1, fixedUri: lab.system },
      'identifier:temp.period': { min: 1 },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'pattern-on-this',
    releases: SINCE_R4,
    elements: {
      identifier: sliced(['pattern:$this'], 'closed'),
      'identifier:lab': { min: 1, max: '1', patternIdentifier: { system: lab.system } },
      'identifier:bank': { patternIdentifier: { system: bank.system } },
    },
    instances: IDENTIFIERS,
  },
  ...['profile:$this', 'value:system'].map((discriminator) => ({
    name: `type-profiles-by-${discriminator.split(':')[0]}`,
    elements: {
      identifier: sliced([discriminator], 'closed'),
      'identifier:lab': { min: 1, max: '1', ...profiled('Identifier', 'lab-id') },
      'identifier:bank': profiled('Identifier', 'bank-id'),
    },
    instances: IDENTIFIERS,
  })),
  {
    name: 'by-exists',
    elements: {
      identifier: sliced(['exists:use'], 'closed'),
      'identifier:used': { max: '1' },
      'identifier:used.use': { min: 1 },
      'identifier:plain': { min: 1, max: '2' },
      'identifier:plain.use': { max: '0' },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'by-position',
    releases: ['R5'],
    elements: {
      identifier: sliced(['position:$this']),
      'identifier:first': { min: 1, max: '1' },
      'identifier:first.system': { fixedUri: lab.system },
      'identifier:second': { max: '1' },
      'identifier:second.system': { fixedUri: bank.system },
    },
    instances: IDENTIFIERS,
  },
  {
    name: 'codings-by-binding',
    releases: SINCE_R4,
    elements: {
      'type.coding': sliced(['value:$this'], 'closed'),
      'type.coding:liquid': { min: 1, max: '1', ...bound('liquids') },
      'type.coding:solid': bound('solids'),
    },
    instances: TYPES,
  },
  {
    name: 'codings-by-code',
    elements: {
      'type.coding': sliced(['value:system', 'value:code']),
      'type.coding:blood': { min: 1, max: '1' },
      'type.coding:blood.system': { min: 1, fixedUri: KINDS },
      'type.coding:blood.code': { min: 1, fixedCode: 'blood' },
    },
    instances: [...TYPES, { type: { text: 'blood' } }, { type: concept('blood', 'blood') }],
  },
  {
    name: 'steps-by-pattern',
    releases: BEFORE_R5,
    elements: {
      processing: sliced(['pattern:procedure']),
      'processing:blood': { min: 1, max: '1' },
      'processing:blood.description': { min: 1 },
      'processing:blood.procedure': { min: 1, patternCodeableConcept: concept('blood') },
    },
    instances: TYPES.flatMap(({ type }) =>
      lists('processing', [{ procedure: type }], [{ description: 'a' }, { procedure: type, description: 'b' }]),
    ),
  },
  {
    name: 'steps-by-type',
    releases: SINCE_R4,
    elements: {
      processing: sliced(['type:time'], 'closed'),
      'processing:instant': { max: '1' },
      'processing:instant.time[x]': { min: 1, ...types('dateTime') },
      'processing:span': { min: 1 },
      'processing:span.description': { min: 1 },
      'processing:span.time[x]': { min: 1, ...types('Period') },
    },
    instances: [[], [{ timeDateTime: '2020' }], [{ timePeriod: period }], [{ description: 'a' }]].flatMap((steps) =>
      lists('processing', steps, [...steps, { timePeriod: period, description: 'a' }]),
    ),
  },
  {
    name: 'steps-by-extension',
    releases: SINCE_R4,
    elements: {
      processing: sliced([`value:extension('${url('flag')}').value.ofType(boolean)`]),
      'processing:flagged': { min: 1, max: '1' },
      'processing:flagged.extension': sliced(['value:url']),
      'processing:flagged.extension:flag': { min: 1, max: '1', ...profiled('Extension', 'flag') },
      'processing:flagged.extension:flag.value[x]': { ...types('boolean'), fixedBoolean: true },
    },
    instances: [[true], [false], [true, false], [true, true]].map((flags) => ({
      processing: flags.map((valueBoolean) => ({ extension: [extension('flag', { valueBoolean })] })),
    })),
  },
  ...['profile:resolve()', 'value:resolve().status'].map((discriminator) => ({
    name: `parents-by-${discriminator.split(':')[0]}`,
    releases: SINCE_R4,
    elements: {
      parent: sliced([discriminator], 'closed'),
      'parent:available': targets(url('available')),
      'parent:unavailable': targets(url('unavailable')),
      'parent:unavailable.display': { min: 1 },
    },
    instances: PARENTS,
  })),
  { name: 'target-profile', elements: { parent: targets(url('available')) }, instances: PARENTS },
  {
    name: 'either-target-profile',
    elements: { parent: targets(url('available'), url('unavailable')) },
    instances: PARENTS,
  },
  {
    name: 'contained-only',
    elements: {
      parent: { type: [{ code: 'Reference', targetProfile: [core('Specimen')], aggregation: ['contained'] }] },
    },
    instances: PARENTS,
  },
  {
    name: 'referenced-only',
    elements: {
      parent: { type: [{ code: 'Reference', targetProfile: [core('Specimen')], aggregation: ['referenced'] }] },
    },
    instances: PARENTS,
  },
  {
    name: 'contained-by-type',
    releases: SINCE_R4,
    elements: {
      contained: sliced(['type:$this'], 'closed'),
      'contained:parent': { max: '1', ...profiled('Specimen', 'available') },
    },
    instances: [...PARENTS, { contained: [{ resourceType: 'Device', id: 'd' }], subject: { reference: '#d' } }],
  },
  ...['open', 'closed'].flatMap((rules) =>
    [0, 1].map((min) => ({
      name: `choice-${rules}-${min}`,
      releases: SINCE_R4,
      elements: {
        'collection.collected[x]': sliced(['type:$this'], rules),
        'collection.collected[x]:collectedPeriod': { min, ...types('Period') },
        'collection.collected[x]:collectedPeriod.start': { min: 1 },
      },
      instances: [...COLLECTED, { collection: { quantity: quantity(1) } }],
    })),
  ),
  ...[0, 1].map((min) => ({
    name: `choice-renamed-${min}`,
    elements: {
      'collection.collectedPeriod': { min, ...types('Period') },
      'collection.collectedPeriod.start': { min: 1 },
    },
    instances: COLLECTED,
  })),
  {
    name: 'extension-slices',
    elements: {
      extension: sliced(['value:url'], 'closed'),
      'extension:flag': { min: 1, max: '1', ...profiled('Extension', 'flag') },
      'extension:kind': profiled('Extension', 'kind'),
      'extension:storage': { max: '1', ...profiled('Extension', 'storage') },
      modifierExtension: sliced(['value:url']),
      'modifierExtension:void': { max: '1', ...profiled('Extension', 'void') },
    },
    instances: [
      [],
      [extension('flag', { valueBoolean: false })],
      [extension('once', { valueString: 'a' })],
      ...['blood', 'skin'].flatMap((code) => [
        [extension('kind', { valueCode: code })],
        [extension('kind', { valueCoding: coding(code) })],
      ]),
    ].flatMap((list) => lists('extension', list, [extension('flag', { valueBoolean: true }), ...list])),
  },
];
