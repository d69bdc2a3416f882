import type { Json, JsonObject } from '../../../src/fhir/json.js';
import { bound, coding, concept, core, extension, KINDS, profiled, quantity, rule, SINCE_R4 } from './probe.js';
import { sliced, targets, types, url, type Probe } from './probe.js';

const ABSENT = { extension: [{ url: core('data-absent-reason'), valueCode: 'unknown' }] };
const each = (name: string, values: Json[]) => values.map((value) => ({ [name]: value }));
const collected = (name: string, values: Json[]) => each('collection', each(name, values));
const CONCEPTS = each('type', [
  ...['fluid', 'blood', 'serum', 'tissue', 'bone', 'Blood', 'air'].map((code) => concept(code)),
  concept('blood', 'bone'),
  concept('blood', 'air'),
  { ...concept('blood'), text: 'Blood' },
  { ...concept('blood'), id: 'a' },
  { ...concept('blood'), extension: [extension('any', { valueString: 'a' })] },
  { coding: [{ ...coding('blood'), userSelected: true }] },
  { coding: [{ ...coding('fluid'), display: 'Something else' }] },
  { coding: [coding('blood', url('unknown-system'))] },
  { coding: [coding('blood'), coding('x', url('unknown-system'))] },
  { coding: [{ code: 'blood' }] },
  { coding: [{ system: KINDS }] },
  { text: 'blood' },
  ABSENT,
]);
const STATUSES = [
  {},
  { status: 'available' },
  { status: 'unavailable' },
  { _status: ABSENT },
  { status: 'available', _status: ABSENT },
];
const VOLUMES = collected('quantity', [
  ...[0.5, 1, 10, 10.5].map((value) => quantity(value)),
  ...[
    quantity(0.005, 'L'),
    quantity(1, 'L'),
    quantity(5, 'g'),
    { value: 5 },
    { value: 50, unit: 'mL' },
    { unit: 'mL' },
  ],
]);
const TEXTS = each('accessionIdentifier', each('value', ['A1', 'A1234', 'A12345', 'xA1', 'äöüäö', '𝒜𝒜𝒜']));
const IDENTIFIERS = each('accessionIdentifier', [
  ...['lab', 'bank', 'other'].flatMap((name) => [{ system: url(name), value: 'B1' }, { system: url(name) }]),
  { system: url('bank'), value: 'x' },
]);

const invariant = (name: string, expression: string, instances: JsonObject[], releases = SINCE_R4): Probe => ({
  name: `invariant-${name}`,
  releases,
  elements: { '': rule('own-1', expression) },
  instances,
});
const additional = (purpose: string): Probe => ({
  name: `additional-${purpose}`,
  releases: ['R5'],
  elements: {
    type: {
      binding: { ...bound('all-kinds', 'preferred').binding, additional: [{ purpose, valueSet: url('liquids') }] },
    },
  },
  instances: CONCEPTS,
});
const onExtension = (name: string, type: string, limits: JsonObject, values: Json[]): Probe => ({
  name,
  releases: SINCE_R4,
  elements: {
    extension: sliced(['value:url']),
    'extension:any': profiled('Extension', 'any'),
    'extension:any.value[x]': { ...types(type), ...limits },
  },
  instances: each(`value${type[0]!.toUpperCase()}${type.slice(1)}`, values).map((value) => ({
    extension: [extension('any', value)],
  })),
});

export const CONSTRAINTS: Probe[] = [
  ...['all-kinds', 'fluids', 'below-tissue', 'liquids', 'not-bone', 'imported'].map((name) => ({
    name: `required-${name}`,
    elements: { type: bound(name) },
    instances: CONCEPTS,
  })),
  { name: 'extensible', elements: { type: bound('liquids', 'extensible') }, instances: CONCEPTS },
  { name: 'required-on-coding', elements: { 'type.coding': bound('liquids') }, instances: CONCEPTS },
  { name: 'required-on-code', elements: { 'type.coding.code': bound('liquids') }, instances: CONCEPTS },
  { name: 'required-on-quantity', elements: { 'collection.quantity': bound('volumes') }, instances: VOLUMES },
  {
    name: 'required-on-string',
    elements: { 'type.text': bound('liquids') },
    instances: CONCEPTS,
  },
  {
    name: 'maximum-binding',
    releases: SINCE_R4,
    elements: {
      type: {
        binding: {
          ...bound('liquids', 'extensible').binding,
          extension: [{ url: core('elementdefinition-maxValueSet'), valueCanonical: url('fluids') }],
        },
      },
    },
    instances: CONCEPTS,
  },
  ...['required', 'maximum', 'extensible', 'current'].map(additional),
  { name: 'fixed-concept', elements: { type: { fixedCodeableConcept: concept('blood') } }, instances: CONCEPTS },
  { name: 'pattern-concept', elements: { type: { patternCodeableConcept: concept('blood') } }, instances: CONCEPTS },
  {
    name: 'pattern-two-codings',
    elements: { type: { min: 1, patternCodeableConcept: concept('bone', 'blood') } },
    instances: CONCEPTS,
  },
  { name: 'pattern-on-list', elements: { 'type.coding': { patternCoding: coding('blood') } }, instances: CONCEPTS },
  { name: 'profiled-concept', elements: { type: profiled('CodeableConcept', 'liquid-concept') }, instances: CONCEPTS },
  { name: 'required-primitive', elements: { status: { min: 1 } }, instances: STATUSES },
  { name: 'fixed-primitive', elements: { status: { fixedCode: 'available' } }, instances: STATUSES },
  { name: 'pattern-primitive', elements: { status: { patternCode: 'available' } }, instances: STATUSES },
  { name: 'no-extension-on-primitive', elements: { 'status.extension': { max: '0' } }, instances: STATUSES },
  { name: 'extension-on-primitive', elements: { 'status.extension': { min: 1 } }, instances: STATUSES },
  { name: 'primitive-value', releases: SINCE_R4, elements: { 'status.value': { min: 1 } }, instances: STATUSES },
  { name: 'must-have-value', releases: ['R5'], elements: { status: { mustHaveValue: true } }, instances: STATUSES },
  ...['data-absent-reason', 'iso21090-nullFlavor'].map((name): Probe => ({
    name: `alternative-${name}`,
    releases: ['R5'],
    elements: { status: { valueAlternatives: [core(name)] } },
    instances: STATUSES,
  })),
  { name: 'max-length', elements: { 'accessionIdentifier.value': { maxLength: 5 } }, instances: TEXTS },
  {
    name: 'regex',
    releases: SINCE_R4,
    elements: { 'accessionIdentifier.value': { extension: [{ url: core('regex'), valueString: 'A\\d{1,4}' }] } },
    instances: TEXTS,
  },
  {
    name: 'type-profile',
    elements: { accessionIdentifier: profiled('Identifier', 'bank-id') },
    instances: IDENTIFIERS,
  },
  {
    name: 'either-type-profile',
    elements: { accessionIdentifier: profiled('Identifier', 'lab-id', 'bank-id') },
    instances: IDENTIFIERS,
  },
  {
    name: 'quantity-limits',
    elements: { 'collection.quantity': { minValueQuantity: quantity(1), maxValueQuantity: quantity(10) } },
    instances: VOLUMES,
  },
  {
    name: 'decimal-limits',
    elements: { 'collection.quantity.value': { minValueDecimal: 1, maxValueDecimal: 10 } },
    instances: VOLUMES,
  },
  {
    name: 'quantity-pattern',
    elements: { 'collection.quantity': { patternQuantity: { system: quantity(1).system, code: 'mL' } } },
    instances: VOLUMES,
  },
  {
    name: 'date-limits',
    elements: { receivedTime: { minValueDateTime: '2020-01-01', maxValueDateTime: '2020-12-31' } },
    instances: each('receivedTime', [
      '2019',
      '2019-12-31',
      '2020-06',
      '2020-01-01',
      '2020-06-01T10:00:00Z',
      '2021-01-02',
    ]),
  },
  onExtension('integer-limits', 'integer', { minValueInteger: 0, maxValueInteger: 5 }, [-1, 0, 5, 6]),
  onExtension('profiled-quantity', 'Quantity', profiled('Quantity', 'millilitres'), [quantity(1), quantity(1, 'L')]),
  onExtension('bound-uri', 'uri', bound('liquids'), ['blood', 'bone']),
  onExtension('fixed-decimal', 'decimal', { fixedDecimal: 1.5 }, [1.5, 2]),
  {
    name: 'narrow-targets',
    elements: { subject: targets(core('Patient'), core('Group')) },
    instances: [
      ...each(
        'subject',
        each('reference', ['Group/1', 'Device/1', 'http://lab.test/fhir/Device/1', 'Device/1/_history/2']),
      ),
      { subject: { reference: '#d' }, contained: [{ resourceType: 'Device', id: 'd' }] },
      { subject: { reference: '#p' }, contained: [{ resourceType: 'Patient', id: 'p' }] },
    ],
  },
  {
    name: 'cardinalities',
    elements: { collection: { min: 1 }, 'collection.method': { max: '0' }, note: { min: 2, max: '3' } },
    instances: [1, 2, 4].flatMap((length) =>
      [{ quantity: quantity(1) }, { method: concept('skin') }].map((collection) => ({
        collection,
        note: Array.from({ length }, () => ({ text: 'a' })),
      })),
    ),
  },
  invariant('empty-result', "status = 'available'", STATUSES),
  invariant('has-value', 'status.hasValue()', STATUSES),
  invariant('not-boolean', 'status', STATUSES),
  invariant(
    'extension',
    `status.extension('${core('data-absent-reason')}').value = 'unknown' or status.empty()`,
    STATUSES,
  ),
  invariant('member-of', `type.memberOf('${url('liquids')}')`, CONCEPTS),
  invariant('coding-member-of', `type.coding.all(memberOf('${url('liquids')}'))`, CONCEPTS),
  invariant('distinct', 'type.coding.system.isDistinct()', CONCEPTS),
  invariant('conforms-to', `conformsTo('${url('available')}')`, STATUSES),
  invariant('matches', "accessionIdentifier.value.matches('A[0-9]{4}')", TEXTS),
  invariant('length', 'accessionIdentifier.value.length() < 5', TEXTS),
  invariant('quantity', "collection.quantity.where(code = 'mL').all($this <= 10 'mL')", VOLUMES),
  invariant('ucum-variable', 'collection.quantity.system = %ucum', VOLUMES),
  invariant('resolve', 'subject.resolve().all($this is Patient)', [
    { subject: { reference: '#d' }, contained: [{ resourceType: 'Device', id: 'd' }] },
    { subject: { reference: '#p' }, contained: [{ resourceType: 'Patient', id: 'p' }] },
  ]),
  ...[
    'collection.collected.ofType(dateTime) <= receivedTime',
    '(collection.collected as dateTime) <= receivedTime',
  ].map((expression, index) =>
    invariant(
      `dates-${index}`,
      expression,
      collected('collectedDateTime', ['2019', '2020', '2020-06-01T11:00:00+02:00', '2021-01-01']).map((specimen) => ({
        ...specimen,
        receivedTime: '2020-06-01T10:00:00Z',
      })),
    ),
  ),
  {
    name: 'invariants-below-root',
    elements: {
      status: rule('own-1', "$this != 'unavailable' or %resource.note.exists()"),
      'collection.collected[x]': rule('own-2', '$this is Period or toString().length() >= 10'),
    },
    instances: [
      { status: 'unavailable' },
      { status: 'unavailable', note: [{ text: 'a' }] },
      ...collected('collectedDateTime', ['2020', '2020-01-01']),
    ],
  },
];
