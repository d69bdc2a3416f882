import { UCUM } from '../../../src/fhir/canonical.js';
import type { Json, JsonObject } from '../../../src/fhir/json.js';
import { coding, core, extension, KINDS, quantity, SINCE_R4, url, type Probe } from './probe.js';

const UUID = 'urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e';
const TIMES = ['2020-01-02T03:04:05', '2020-01-02T03:04Z', '2020-01-02T24:00:00Z', '2020-01-02T23:59:60Z'];
const ZONES = ['Z', '+14:00', '+14:30', '-00:00', '.123Z', '.1234567890Z'].map((end) => `2020-01-02T03:04:05${end}`);
const DATES = ['2020', '2020-13', '2020-02-29', '2021-02-29', '2020-1-2', '0000', '0001', '9999-12-31', '20200102'];
const URIS = ['a', 'a b', 'oid:1.2.3', 'uuid:1', 'urn:oid:1.2.3.4.5', 'urn:oid:1.2', 'urn:oid:x', 'urn:uuid:1', UUID];
const ADDRESSES = ['http://lab.test/a', 'http://example.org/a', 'mailto:a@lab.test', '#a', UUID.toUpperCase()];
const NUMBERS = [-1, 0, 1, 1.5, 2147483647, 2147483648, -2147483649, '1'];
const repeat = (...all: JsonObject[]) => all.map((content) => ({ repeat: content }));

/** Values for an extension that takes any type, by the type's name as it stands in `value[x]`. */
const VALUES: Record<string, Json[]> = {
  Boolean: [false, 'true', 0],
  Integer: NUMBERS,
  PositiveInt: NUMBERS,
  UnsignedInt: NUMBERS,
  Integer64: ['1', 1, '9223372036854775808', '1.5'],
  Decimal: [1.5, 1e-7, 1e21, 0.1234567890123456, '1.5'],
  String: [' a ', ' ', 'a\nb', '\u00a0', 'a\u0001', '<b>a</b>', 'a\u202e'],
  Markdown: ['*a*', ' ', '<script>a</script>'],
  Code: ['a b', 'a  b', ' a', 'a\tb', 'a\u00a0b', 'a\nb'],
  Id: ['a-1.B', 'a_b', 'a'.repeat(64), 'a'.repeat(65)],
  Oid: ['urn:oid:1.2.3.4.5', 'urn:oid:1.2.3', 'urn:oid:3.1.1.1.1', 'urn:oid:1.02.3.4.5', '1.2.3.4.5'],
  Uuid: [UUID, UUID.slice(9), 'urn:uuid:1', UUID.replace('f8fad', 'F8FAD')],
  Uri: [...URIS, ...ADDRESSES],
  Url: [...URIS, ...ADDRESSES],
  Canonical: [...URIS, ...ADDRESSES, `${url('fluids')}|1`],
  Base64Binary: ['YQ==', 'YQ', 'YWJj ZGVm', 'YWJj\nZGVm', '!!!!', 'Y=Q=', '===='],
  Date: [...DATES, ZONES[0]!],
  DateTime: [...DATES, ...TIMES, ...ZONES, '2020-01-02Z', '2020-01-02+01:00'],
  Instant: ['2020-01-02', ...TIMES, ...ZONES],
  Time: ['03:04:05', '03:04', '24:00:00', '03:04:05.678', '03:04:05Z'],
  Coding: [
    ...[coding('air'), coding('a', 'local'), coding('a', url('fluids')), coding('a', `${KINDS}|1`), { code: 'a' }],
    ...[
      { system: KINDS },
      { display: 'a' },
      coding('mL', UCUM),
      coding('millilitre', UCUM),
      coding('a', 'urn:oid:1.2'),
    ],
    ...['en-GB', 'xx-yy-zz'].map((code) => coding(code, 'urn:ietf:bcp:47')),
    ...['DE', 'DEU', 'XQZ'].map((code) => coding(code, 'urn:iso:std:iso:3166')),
    ...['male', 'MALE'].map((code) => coding(code, 'http://hl7.org/fhir/administrative-gender')),
    ...['BLD', 'NONE?'].map((code) => coding(code, 'http://terminology.hl7.org/CodeSystem/v2-0487')),
    ...['119297000', 'blood'].map((code) => coding(code, 'http://snomed.info/sct')),
    coding('a', 'http://hl7.org/fhir/no-such-system'),
    coding('available', 'http://hl7.org/fhir/ValueSet/specimen-status'),
  ],
  Identifier: [
    ...['local', '1.2.3', 'urn:oid:1.2.3.4.5', 'ldap://a', 'x:y'].map((system) => ({ system, value: 'a' })),
    ...['a', UUID].map((value) => ({ system: 'urn:ietf:rfc:3986', value })),
    ...[{ use: 'old' }, { use: 'new' }, { system: url('lab') }, { assigner: { reference: 'Patient/1' } }],
  ],
  Quantity: [
    ...[quantity(1, 'ml'), quantity(1, 'cc'), quantity(1, '{cells}/uL'), quantity(1, 'm L'), { code: 'mL' }],
    ...[
      { system: UCUM },
      { value: 1, comparator: 'ad' },
      { value: 1, comparator: '=' },
      { ...coding('air'), value: 1 },
    ],
  ],
  Age: [quantity(1, 'a'), quantity(0, 'a'), quantity(1), { value: 1 }, { unit: 'a' }],
  Count: [quantity(1, '1'), quantity(1.5, '1'), quantity(1), { value: 1 }],
  Distance: [quantity(1, 'm'), quantity(1), { value: 1 }],
  Duration: [quantity(1, 'h'), quantity(1), { value: 1 }, { value: 1, unit: 'h' }, { system: UCUM, code: 'h' }],
  Money: [{ value: 1, currency: 'EUR' }, { value: 1, currency: 'EURO' }, { value: 1 }],
  Range: [
    ...[quantity(1), quantity(3), quantity(1, 'L'), quantity(1, 'uL'), quantity(1, 'g'), { value: 1 }, { unit: 'mL' }],
    { ...quantity(1), comparator: '<' },
  ].map((low) => ({ low, high: quantity(2) })),
  Ratio: [{ numerator: quantity(1) }, { numerator: quantity(1), denominator: quantity(0) }],
  Period: ['2019', '2020', '2020-06', '2020-06-01', '2020-06-01T11:00:00+02:00', '2020-06-02'].flatMap((date) => [
    { start: date, end: '2020-06-01T10:00:00Z' },
    { start: '2020-06-01', end: date },
  ]),
  Attachment: [
    ...[{}, { size: 1 }, { size: 2 }, { contentType: 'text' }, { language: 'xx-yy-zz' }, { hash: 'YQ==' }].map(
      (more) => ({ contentType: 'text/plain', data: 'YQ==', ...more }),
    ),
    ...[{ data: 'YQ==' }, { title: 'a' }, { url: 'a.pdf' }],
  ],
  ContactPoint: [{ value: '1' }, { system: 'phone', value: '1' }, { system: 'pigeon' }, { rank: 0 }],
  HumanName: [
    ...[
      { given: ['a', null] },
      { given: 'a' },
      { given: ['a'], _given: [null] },
      { given: ['a'], _given: { id: 'a' } },
    ],
    { given: ['a', null], _given: [null, { extension: [extension('any', { valueCode: 'a' })] }] },
    { given: ['a'], _given: [null, { extension: [extension('any', { valueCode: 'a' })] }] },
    ...[{ _family: { id: 'a' } }, { family: 'a', _family: {} }, { family: 'a', _family: { value: 'a' } }],
  ],
  Address: [{ line: ['a'], type: 'both' }, { use: 'holiday' }],
  Annotation: [{ authorString: 'a' }, { text: 'a', authorReference: { reference: 'Device/1' } }],
  Timing: repeat(
    ...[{ duration: 1 }, { duration: -1, durationUnit: 'h' }, { period: 1, periodUnit: 'h' }, { periodMax: 2 }],
    ...[{ countMax: 2 }, { offset: 5 }, { offset: 5, when: ['C'] }, { offset: 5, when: ['AC', 'PC'] }],
    ...[{ timeOfDay: ['08:00:00'], when: ['AC'] }, { dayOfWeek: ['mon', 'moon'] }, { frequency: 0 }],
  ),
  SampledData: [{ origin: quantity(0), period: 1, dimensions: 1, data: '1 E' }, { dimensions: 1 }],
  Signature: [{ when: ZONES[0] }],
  Expression: [{ language: 'text/fhirpath' }, { language: 'text/fhirpath', expression: 'true' }],
  CodeableReference: [{ concept: { text: 'a' } }, { reference: { reference: '#absent' } }],
};

const REFERENCES = [
  ...['Patient/1/_history/2', 'Observation/1', 'Unknown/1', 'patient/1', '1', 'Patient/', 'Patient/a b', 'Patient/a_b'],
  ...['Patient?identifier=1', 'Patient?', 'http://lab.test/Observation/1', 'http://lab.test/a', UUID, '#', '#absent'],
];
const XHTML = ['a', ' ', '<script>a</script>', '<p onclick="a">a</p>', '<p>a', '&nbsp;a', '<img src="a.png"/>'];
const LINKS = ['javascript:a', '#absent', 'a b', 'http://lab.test'].map((href) => `<a href="${href}">a</a>`);
const NESTING = [
  '<p><p>a</p></p>',
  '<p><div>a</div></p>',
  '<li>a</li>',
  '<ul>a</ul>',
  '<u>a</u>',
  '<p id="a" x="a">a</p>',
];
const narrative = (div: string) => ({ text: { status: 'generated', div } });
const patient = (more: JsonObject = {}) => ({ resourceType: 'Patient', id: 'p', ...more });
const holding = (...contained: JsonObject[]) => ({ subject: { reference: '#p' }, contained });
const text = (name: string) => extension(name, { valueString: 'a' });
const freezer = { url: 'freezer', valueString: 'F1' };
const box = (valueInteger: number) => ({ url: 'box', extension: [{ url: 'row', valueInteger }] });

export const BASE: Probe[] = [
  ...Object.entries(VALUES).map(([type, values]) => ({
    name: `type-${type}`,
    instances: values.map((value) => ({ extension: [extension('any', { [`value${type}`]: value })] })),
  })),
  { name: 'references', instances: REFERENCES.map((reference) => ({ subject: { reference } })) },
  {
    name: 'reference-types',
    releases: SINCE_R4,
    instances: ['Patient', 'Group', 'Observation', 'Unknown', core('Patient')].flatMap((type) => [
      { subject: { type, reference: 'Patient/1' } },
      { subject: { type, display: 'a' } },
      { subject: { type } },
      { ...holding(patient()), subject: { type, reference: '#p' } },
    ]),
  },
  {
    name: 'narratives',
    instances: [
      ...[...XHTML, ...LINKS, ...NESTING].map((inner) => `<div xmlns="http://www.w3.org/1999/xhtml">${inner}</div>`),
      ...['<div>a</div>', 'a', '<p xmlns="http://www.w3.org/1999/xhtml">a</p>'],
    ].map(narrative),
  },
  {
    name: 'contained',
    instances: [
      ...[holding(patient()), holding(patient(), patient()), { contained: [patient()] }],
      ...[holding(patient(), { resourceType: 'Patient' }), holding(patient({ resourceType: 'Unknown' }))],
      ...[{ versionId: '1' }, { security: [coding('blood')] }, { tag: [coding('blood')] }].map((meta) =>
        holding(patient({ meta })),
      ),
      holding(patient({ contained: [patient({ id: 'q' })] })),
      holding(patient(narrative('<div xmlns="http://www.w3.org/1999/xhtml">a</div>'))),
      { contained: [{ resourceType: 'Specimen', id: 's', subject: { display: 'a' }, parent: [{ reference: '#' }] }] },
      { contained: [patient()], extension: [extension('any', { valueUri: '#p' })] },
      { contained: [{ resourceType: 'Substance', id: 'p' }], subject: { reference: '#p' } },
    ],
  },
  {
    name: 'resource-parts',
    instances: [
      ...['a', 'a b', 'a'.repeat(65)].flatMap((id) => [{ id }, { note: [{ id, text: 'a' }] }]),
      { note: ['a', 'b'].map((value) => ({ id: 'same', text: value })) },
      { note: [{ id: 'a', _id: { extension: [text('any')] }, text: 'a' }] },
      ...['de', 'de-CH', 'tlh', 'german', 'de_CH', 'xx'].map((language) => ({ language })),
      ...[url('available'), url('lab-id'), core('Patient'), core('Specimen'), 'a'].map((name) => ({
        meta: { profile: [name] },
      })),
      ...[
        { implicitRules: url('rules') },
        { fhir_comments: ['a'] },
        { _subject: { id: 'a' } },
        { Status: 'available' },
      ],
      ...[{ note: [{ resourceType: 'Annotation', text: 'a' }] }, { note: [[{ text: 'a' }]] }],
      { meta: { tag: [coding('blood'), coding('blood')], security: [coding('blood'), coding('blood')] } },
    ],
  },
  {
    name: 'extension-use',
    instances: [
      ...['on-quantity', 'on-string', 'on-collection', 'once'].flatMap((name) => {
        const holder = { extension: [text(name)] };
        return [
          holder,
          { collection: holder },
          { collection: { quantity: holder } },
          { status: 'available', _status: holder },
          { note: [{ text: 'a', _text: holder }] },
        ];
      }),
      ...['void', 'flag'].flatMap((name) =>
        ['extension', 'modifierExtension'].map((key) => ({ [key]: [extension(name, { valueBoolean: true })] })),
      ),
      ...[
        [text('once'), text('once')],
        [text('flag')],
        [text('lab-id')],
        [{ url: 'relative', valueString: 'a' }],
        [{ url: `${url('once')}|1`, valueString: 'a' }],
        [{ valueString: 'a' }],
        [extension('any', {})],
        [{ ...text('any'), extension: [text('any')] }],
        [{ ...text('any'), valueCode: 'a' }],
        ...[
          ...[[freezer], [freezer, freezer], [box(1)], [freezer, box(1)], [freezer, box(10)]],
          ...[
            [freezer, { url: 'door', valueString: 'a' }],
            [freezer, text('any')],
          ],
          [
            { ...freezer, valueString: 'none' },
            { url: 'shelf', valuePositiveInt: 1 },
          ],
        ].map((parts) => [extension('storage', { extension: parts })]),
      ].map((list) => ({ extension: list })),
    ],
  },
];
