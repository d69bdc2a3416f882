import { describe, expect, it } from 'vitest';
import { loadProfile } from '../../src/profile/load-profile.js';
import { validate } from '../../src/validation/validate.js';
import { BASE, checker, RELEASES, ucum } from './helpers.js';

const SINCE_R4 = ['R4', 'R4B', 'R5'];
const XHTML = 'http://www.w3.org/1999/xhtml';
const narrative = (inner) => ({ status: 'generated', div: `<div xmlns="${XHTML}">${inner}</div>` });
const repeat = (properties) => ({ repeat: properties });
const one = { value: 1 };
const sampled = { origin: one, intervalUnit: 's', dimensions: 1 };
const data = [{ type: 'Specimen' }];
const condition = { language: 'text/fhirpath', expression: 'true' };

// Key, type, a value that keeps the rule, one that breaks it, and the releases that have the rule.
const ON_DATATYPES = [
  ['age-1', 'Age', ucum(3, 'a'), ucum(0, 'a')],
  ['att-1', 'Attachment', { data: 'YQ==', contentType: 'text/plain' }, { data: 'YQ==' }],
  [
    'av-1',
    'Availability',
    { availableTime: [{ allDay: true }] },
    { availableTime: [{ allDay: true, availableEndTime: '10:00:00' }] },
    ['R5'],
  ],
  ['cnt-3', 'Count', ucum(2, '1'), ucum(2.5, '1')],
  ['cod-1', 'Coding', { system: BASE, code: 'a', display: 'A' }, { display: 'A' }, ['R5']],
  ['cpt-2', 'ContactPoint', { system: 'phone', value: '1' }, { value: '1' }],
  ['dis-1', 'Distance', ucum(1, 'm'), one],
  ['dos-1', 'Dosage', { asNeededFor: [{ text: 'a' }] }, { asNeeded: false, asNeededFor: [{ text: 'a' }] }, ['R5']],
  [
    'drq-1',
    'DataRequirement',
    { ...data[0], codeFilter: [{ path: 'a' }] },
    { ...data[0], codeFilter: [{ path: 'a', searchParam: 'b' }] },
    SINCE_R4,
  ],
  [
    'drq-2',
    'DataRequirement',
    { ...data[0], dateFilter: [{ path: 'a' }] },
    { ...data[0], dateFilter: [{ valueDateTime: '2020' }] },
    SINCE_R4,
  ],
  ['drt-1', 'Duration', ucum(1, 'h'), { value: 1, system: BASE, code: 'h' }],
  ['ele-1', 'Period', { start: '2020' }, { id: 'a' }],
  ['ele-1', 'Period', { id: 'a', start: '2020' }, {}],
  ['exp-1', 'Expression', condition, { language: 'text/fhirpath' }, SINCE_R4],
  ['exp-2', 'Expression', { ...condition, name: 'a' }, { ...condition, name: '1' }, ['R5']],
  ['ext-1', 'Extension', { url: BASE, _valueString: { extension: [{ url: BASE, valueCode: 'a' }] } }, { url: BASE }],
  [
    'ext-1',
    'Extension',
    { url: BASE, extension: [{ url: 'a', valueCode: 'a' }] },
    { url: BASE, valueCode: 'a', extension: [{ url: 'a', valueCode: 'a' }] },
  ],
  ['ident-1', 'Identifier', { value: '1' }, { system: BASE }, ['R5']],
  ['inv-1', 'RatioRange', { lowNumerator: one, denominator: one }, { lowNumerator: one }, ['R4B']],
  [
    'inv-2',
    'RatioRange',
    { lowNumerator: one, highNumerator: { value: 2 }, denominator: one },
    { lowNumerator: { value: 2 }, highNumerator: one, denominator: one },
    ['R4B'],
  ],
  ['mny-1', 'Money', { value: 1, system: 'urn:iso:std:iso:4217', code: 'EUR' }, one, ['STU3']],
  [
    'per-1',
    'Period',
    { start: '2020-01-01T10:00:00+02:00', end: '2020-01-01T09:00:00Z' },
    { start: '2020-01-02', end: '2020-01-01' },
  ],
  [
    'per-1',
    'Period',
    { start: '2020-01-01', end: '2020-01-03T09:00:00Z' },
    { start: '2020-01-01', end: '2020-01-01T12:00:00Z' },
    ['STU3', 'R4', 'R4B'],
  ],
  [
    'per-1',
    'Period',
    { start: '2020-01-01', end: '2020-01-01T12:00:00Z' },
    { start: '2021', end: '2020-01-01T12:00:00Z' },
    ['R5'],
  ],
  ...[
    ['mqty-1', ['R4', 'R4B']],
    ['mtqy-1', ['R5']],
  ].map(([key, releases]) => [
    key,
    'MoneyQuantity',
    { value: 1, system: 'urn:iso:std:iso:4217', code: 'EUR' },
    one,
    releases,
  ]),
  ['qty-3', 'Quantity', ucum(1, 'mL'), { value: 1, code: 'mL' }],
  ['rat-1', 'Ratio', { numerator: one, denominator: one }, { numerator: one }],
  ['ratrng-1', 'RatioRange', { lowNumerator: one, denominator: one }, { denominator: one }, ['R5']],
  [
    'ratrng-2',
    'RatioRange',
    { lowNumerator: one, highNumerator: { value: 5 }, denominator: one },
    { lowNumerator: { value: 5 }, highNumerator: one, denominator: one },
    ['R5'],
  ],
  ['ref-2', 'Reference', { display: 'a' }, { type: 'Patient' }, ['R5']],
  ['rng-2', 'Range', { low: ucum(500, 'mL'), high: ucum(2, 'L') }, { low: ucum(2, 'L'), high: ucum(500, 'mL') }],
  [
    'rng-2',
    'Range',
    { low: { value: 2, unit: 'drops' }, high: { value: 10, unit: 'drops' } },
    { low: { value: 10 }, high: { value: 2 } },
  ],
  ['rng-2', 'Range', { low: ucum(2, 'Cel') }, { low: ucum(8, 'Cel'), high: ucum(-20, 'Cel') }],
  ['sdd-1', 'SampledData', { ...sampled, interval: 1 }, sampled, ['R5']],
  ['sqty-1', 'Range', { low: one }, { low: { value: 1, comparator: '<' } }],
  ['tim-1', 'Timing', repeat({ duration: 1, durationUnit: 'h' }), repeat({ duration: 1 })],
  ['tim-2', 'Timing', repeat({ period: 1, periodUnit: 'h' }), repeat({ period: 1 })],
  ['tim-4', 'Timing', repeat({ duration: 0, durationUnit: 'h' }), repeat({ duration: -1, durationUnit: 'h' })],
  ['tim-5', 'Timing', repeat({ period: 0, periodUnit: 'h' }), repeat({ period: -1, periodUnit: 'h' })],
  ['tim-6', 'Timing', repeat({ period: 1, periodMax: 2, periodUnit: 'h' }), repeat({ periodMax: 2 })],
  ['tim-7', 'Timing', repeat({ duration: 1, durationMax: 2, durationUnit: 'h' }), repeat({ durationMax: 2 })],
  ['tim-8', 'Timing', repeat({ count: 1, countMax: 2 }), repeat({ countMax: 2 })],
  ['tim-9', 'Timing', repeat({ offset: 5, when: ['AC', 'PC'] }), repeat({ offset: 5, when: ['AC', 'C'] })],
  ['tim-10', 'Timing', repeat({ when: ['AC'] }), repeat({ when: ['AC'], timeOfDay: ['10:00:00'] })],
  [
    'trd-1',
    'TriggerDefinition',
    { type: 'data-added', data },
    { type: 'data-added', data, timingDate: '2020' },
    SINCE_R4,
  ],
  [
    'trd-2',
    'TriggerDefinition',
    { type: 'data-added', data, condition },
    { type: 'named-event', name: 'a', condition },
    SINCE_R4,
  ],
  ['trd-3', 'TriggerDefinition', { type: 'periodic', timingDate: '2020' }, { type: 'periodic' }, SINCE_R4],
  ['txt-1', 'Narrative', narrative('<p xml:lang="en">a&#160;<b>b</b></p>'), narrative('a<script>run()</script>')],
  [
    'txt-1',
    'Narrative',
    narrative('<a href="https://lab.test">a</a>'),
    narrative('<a href="java&#9;script:run()">a</a>'),
  ],
  ['txt-1', 'Narrative', narrative('<p class="a">a</p>'), narrative('<p onclick="run()">a</p>')],
  ['txt-1', 'Narrative', narrative('a<br/>'), narrative('a<br>')],
  ['txt-1', 'Narrative', narrative('<div><p>a</p></div>'), narrative('<p><div>a</div></p>')],
  ['txt-1', 'Narrative', narrative('a'), { status: 'generated', div: '<div>a</div>' }],
  ['txt-1', 'Narrative', narrative('a&amp;'), narrative('a&nbsp;')],
  ['txt-1', 'Narrative', narrative('<ul> <li>a</li> </ul>'), narrative('<li>a</li>')],
  [
    'txt-1',
    'Narrative',
    narrative('<table><tr><td><ul><li>a</li></ul></td></tr></table>'),
    narrative('<table>a</table>'),
  ],
  ['txt-2', 'Narrative', narrative('<img src="a.png"/>'), narrative('<p> </p>')],
];

const holding = (more) => ({ subject: { reference: '#d' }, contained: [{ resourceType: 'Device', id: 'd', ...more }] });
const device = (id, more) => ({ resourceType: 'Device', id, ...more });
const pointing = (reference) => ({ extension: [{ url: BASE, valueReference: { reference } }] });

const ON_SPECIMEN = [
  [
    'dev-1',
    holding({ name: [{ value: 'a', type: 'registered-name', display: true }] }),
    holding({ name: ['a', 'b'].map((value) => ({ value, type: 'registered-name', display: true })) }),
    ['R5'],
  ],
  ['dom-1', holding(), holding({ text: narrative('a') }), ['STU3']],
  ['dom-2', holding(), holding({ contained: [device('e')] })],
  ['dom-3', holding(), { contained: [device('d')], note: [{ text: '#d' }] }],
  ['dom-3', { contained: [device('d', pointing('#'))] }, { contained: [device('d', pointing('#d'))] }],
  [
    'dom-3',
    { ...pointing('#d'), contained: [device('d', pointing('#e')), device('e')] },
    { ...pointing('#e'), contained: [device('d', pointing('#e')), device('e')] },
  ],
  ['dom-4', holding({ meta: { tag: [{ system: BASE, code: 'a' }] } }), holding({ meta: { versionId: '1' } })],
  [
    'dom-5',
    { meta: { security: [{ system: BASE, code: 'a' }] } },
    holding({ meta: { security: [{ system: BASE, code: 'a' }] } }),
    SINCE_R4,
  ],
  ['ele-1', { status: 'available', _status: { id: 'a' } }, { _receivedTime: { id: 'a' } }],
  ['ref-1', { subject: { display: 'a' } }, { subject: { reference: '#d' } }],
  ['ref-1', holding(), { subject: { reference: '#' } }],
  ['sqty-1', { collection: { quantity: one } }, { collection: { quantity: { value: 1, comparator: '<' } } }],
];

describe.each(RELEASES)('the core invariants of %s', (fhirVersion) => {
  const inRelease = (rows, position) => rows.filter((row) => (row[position] ?? RELEASES).includes(fhirVersion));

  it.each(inRelease(ON_DATATYPES, 4))('%s on %s', async (key, type, good, bad) => {
    const profile = await loadProfile(type, { fhirVersion });
    const passed = await validate(good, profile);
    expect(passed.issues.filter((issue) => issue.key || issue.severity === 'error')).toEqual([]);
    const failed = (await validate(bad, profile)).issues.filter((issue) => issue.key);
    expect(failed).toMatchObject([{ key, code: 'invariant', messageId: expect.stringMatching(`${key}$`) }]);
  });

  it.each(inRelease(ON_SPECIMEN, 3))('%s in a Specimen', async (key, good, bad) => {
    const check = await checker({}, [], fhirVersion);
    const findings = async (properties) =>
      (await check(properties)).filter((issue) => !/^notChecked.extension|meta.security/.test(issue));
    expect(await findings(good)).toEqual([]);
    expect(await findings(bad)).toContainEqual(expect.stringMatching(`^${key} at `));
  });
});

it('warns of a contained resource that is new in R4B', async () => {
  const check = await checker({}, [], 'R4B');
  const contained = [{ resourceType: 'Citation', id: 'c', status: 'active' }];
  expect(await check({ ...pointing('#c'), contained })).toContain('warning: dom-r4b at contained[0]');
  expect(await check(holding())).toEqual([]);
});
