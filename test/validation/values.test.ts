import { describe, expect, it } from 'vitest';
import { BASE, checker, colour, COLOURS, CORE, extension, structure, ucum } from './helpers.js';

/** One row: a profile's elements, properties that pass, properties that fail, and what is said of those. */
function rows(table, definitions = [], release = 'R4') {
  it.each(table)('%j', async (elements, good, bad, expected) => {
    const check = await checker(elements, definitions, release);
    expect(await check(good)).toEqual([]);
    expect(await check(bad)).toEqual([expected].flat());
  });
}

const text = (value) => ({ type: { text: value } });
const amount = (quantity) => ({ collection: { quantity } });
const withExtension = (name, value) => ({ extension: [{ url: CORE + name, ...value }] });
const why = { extension: [{ url: `${BASE}why`, valueString: 'lost' }] };
const other = { extension: [{ url: `${BASE}other`, valueString: 'lost' }] };
const definitions = [extension('why', {}), extension('other', {})];

describe('fixed and pattern values', () => {
  const both = { coding: [...colour('blue').coding, { system: COLOURS, code: 'red', display: 'Red' }], text: 'a' };
  rows(
    [
      [{ status: { fixedCode: 'available' } }, { status: 'available' }, { status: 'unavailable' }, 'fixed at status'],
      [{ status: { fixedCode: 'available' } }, {}, { status: 'available', _status: why }, 'fixedExtended at status'],
      [
        { type: { fixedCodeableConcept: colour('red') } },
        { type: { id: 'a', ...colour('red') } },
        { type: { ...colour('red'), text: 'a' } },
        'fixed at type',
      ],
      [
        { type: { patternCodeableConcept: colour('red') } },
        { type: both },
        { type: colour('blue') },
        'pattern at type',
      ],
    ],
    definitions,
  );
});

describe('limits', () => {
  const volume = { 'collection.quantity': { minValueQuantity: ucum(1, 'mL'), maxValueQuantity: ucum(300, 'mL') } };
  const regex = (pattern) => ({ 'type.text': withExtension('regex', { valueString: pattern }) });
  const daysAgo = (days) => ({ receivedTime: new Date(Date.now() - days * 86_400_000).toISOString() });
  rows([
    [volume, amount(ucum(1, 'mL')), amount(ucum(0.5, 'mL')), 'tooLow at collection.quantity'],
    [volume, amount(ucum(0.3, 'L')), amount(ucum(0.31, 'L')), 'tooHigh at collection.quantity'],
    [volume, amount(ucum(1000, 'uL')), amount(ucum(5, 'g')), 'unitKind at collection.quantity'],
    [volume, amount({ unit: 'drops' }), amount({ value: 5, unit: 'drops' }), 'notChecked.limit at collection.quantity'],
    [
      { 'collection.quantity.value': { minValueDecimal: 0 } },
      amount({ value: 0 }),
      amount({ value: -1 }),
      'tooLow at collection.quantity.value',
    ],
    [
      { receivedTime: { minValueDateTime: '2020-06-01' } },
      { receivedTime: '2020' },
      { receivedTime: '2020-05' },
      'tooEarly at receivedTime',
    ],
    [
      { receivedTime: { maxValueDateTime: '2020-06-01T12:00:00Z' } },
      { receivedTime: '2020-06-01T13:00:00+02:00' },
      { receivedTime: '2020-06-01T11:00:00-02:00' },
      'tooLate at receivedTime',
    ],
    [{ receivedTime: { minValueQuantity: ucum(7, 'd') } }, daysAgo(6), daysAgo(8), 'tooLongAgo at receivedTime'],
    [{ 'type.text': { maxLength: 3 } }, text('abc'), text('abcd'), 'tooLong at type.text'],
    [
      { 'type.text': withExtension('minLength', { valueInteger: 3 }) },
      text('abc'),
      text('ab'),
      'tooShort at type.text',
    ],
    [
      { 'collection.quantity': withExtension('maxDecimalPlaces', { valueInteger: 1 }) },
      amount({ value: 1.5 }),
      amount({ value: 1.25 }),
      'decimalPlaces at collection.quantity',
    ],
    [regex('[A-Z]\\d+|none'), text('A12'), text('A12b'), 'regex at type.text'],
    [regex('(?!0)\\d+'), text('12'), text('012'), 'regex at type.text'],
    [regex('(a+)+'), text('a'.repeat(5000)), text(`${'a'.repeat(5000)}!`), 'regex at type.text'],
    [regex('(?=a)(a+)+'), {}, text(`${'a'.repeat(5000)}!`), 'notChecked.regex at type.text'],
    [regex('[a'), {}, text('a'), 'notChecked.regex at type.text'],
  ]);

  it('holds an attachment to a largest size', async () => {
    const file = extension('file', { 'value[x]': withExtension('maxSize', { valueDecimal: 3 }) });
    const check = await checker({}, [file]);
    const data = (valueBase64Binary) => ({ extension: [{ url: file.url, valueBase64Binary }] });
    expect(await check(data('YWJj'))).toEqual([]);
    expect(await check(data('YWJjZA=='))).toEqual(['tooLarge at extension[0].valueBase64Binary']);
  });
});

describe('a primitive with no value', () => {
  rows(
    [
      [
        { receivedTime: { mustHaveValue: true } },
        { receivedTime: '2020' },
        { _receivedTime: why },
        'valueRequired at receivedTime',
      ],
      [
        { receivedTime: { valueAlternatives: [`${BASE}why`] } },
        { _receivedTime: why },
        { _receivedTime: other },
        'valueAlternatives at receivedTime',
      ],
      [
        { 'receivedTime.extension': { min: 1 } },
        { _receivedTime: why },
        { receivedTime: '2020' },
        'required at receivedTime.extension',
      ],
    ],
    definitions,
    'R5',
  );
});

describe('profiles on a type', () => {
  const profiled = (...names) => ({
    accessionIdentifier: { type: [{ code: 'Identifier', profile: names.map((name) => BASE + name) }] },
  });
  const id = (more) => ({ accessionIdentifier: { value: '1', ...more } });
  const identifiers = [
    structure('issued', 'Identifier', { system: { min: 1 } }),
    structure('used', 'Identifier', { use: { min: 1 }, period: { min: 1 } }),
    structure('orphan', 'Identifier', {}, { baseDefinition: `${BASE}absent` }),
  ];
  const used = id({ use: 'usual', period: { start: '2020' } });
  rows(
    [
      [profiled('issued'), id({ system: BASE }), id(), 'required at accessionIdentifier.system'],
      [
        profiled('issued', 'used'),
        used,
        id(),
        ['noProfileFits at accessionIdentifier', 'required at accessionIdentifier.system'],
      ],
      [profiled('used', 'absent'), used, id(), 'notChecked.profile at accessionIdentifier'],
      [
        profiled('absent'),
        {},
        id({ use: 'odd' }),
        ['binding.error at accessionIdentifier.use', 'notChecked.profile at accessionIdentifier'],
      ],
      [profiled('orphan'), {}, id(), 'notChecked.profile at accessionIdentifier'],
    ],
    identifiers,
  );
});
