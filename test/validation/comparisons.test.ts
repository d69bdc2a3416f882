import { describe, expect, it } from 'vitest';
import { parseResource, validate } from '../../src/core.js';
import { BASE, checker, colour, CORE, extension, profileOf, rule, ucum } from './helpers.js';

const FAILS = ['lab-1 at Specimen'];
const notChecked = (why) => [`notChecked.invariant.${why} at Specimen`];
const verdict = async (expression, record = {}) =>
  (await checker({ '': rule(expression) }, [extension('x', {})]))(record);
const text = (value, unit) => ({ value, unit });
const extended = (...values) => ({ extension: values.map((value) => ({ url: `${BASE}x`, ...value })) });

describe('decimals in an invariant', () => {
  it.each([
    ['value mod 0.1 = 0', '0.7', '0.75'],
    ['value div 0.1 = 7', '0.7', '0.69'],
    ['(value * 100).floor() = 29', '0.29', '0.28'],
    ['value.round(2) = 1.01', '1.005', '1.004'],
    ["value.toString() = '2.50'", '2.50', '2.5'],
    ['value > 9007199254740992', '9007199254740993', '9007199254740992'],
  ])('%s', async (expression, good, bad) => {
    const check = await checker({ 'collection.quantity': rule(expression) });
    const holding = (digits) =>
      parseResource(`{"resourceType":"Specimen","collection":{"quantity":{"value":${digits}}}}`);
    expect(await check(await holding(good))).toEqual([]);
    expect(await check(await holding(bad))).toEqual(['lab-1 at collection.quantity']);
  });
});

describe('quantities with no UCUM code', () => {
  const tube = (specimenQuantity, capacity) => ({ container: [{ specimenQuantity, capacity }] });
  const local = (value, system) => ({ value, system: BASE + system, code: 'drop' });

  it.each([
    [text(6, 'mL'), text(5, 'mL'), FAILS],
    [text(4, 'mL'), text(5, 'mL'), []],
    [{ value: 10 }, { value: 9 }, FAILS],
    [text(6, 'mL'), ucum(5, 'mL'), FAILS],
    [ucum(4, 'mL'), text(5, 'mL'), []],
    [local(6, 'a'), local(5, 'a'), FAILS],
    [local(4, 'a'), local(5, 'b'), notChecked('units')],
    [text(4, 'L'), text(5, 'mL'), notChecked('units')],
    [ucum(6, 'mL'), text(5, 'ML'), notChecked('units')],
    [{ value: 4 }, text(5, 'mL'), notChecked('units')],
    [{ unit: 'mL' }, text(5, 'mL'), notChecked('units')],
  ])('%j in a tube of %j', async (amount, capacity, expected) => {
    expect(await verdict('container.all(specimenQuantity <= capacity)', tube(amount, capacity))).toEqual(expected);
    expect(await verdict('container.where(specimenQuantity > capacity).empty()', tube(amount, capacity))).toEqual(
      expected,
    );
  });

  it.each([
    ["container.specimenQuantity = 6 'mL'", []],
    ["container.specimenQuantity != 6 'mL'", FAILS],
    ["container.specimenQuantity != 0.006 'L'", notChecked('units')],
    ["5 'mL' >= container.specimenQuantity", FAILS],
    ["container.children().max().toString().startsWith('6')", []],
    ['container.specimenQuantity + container.capacity > container.capacity', notChecked('failed')],
    ['container.all(specimenQuantity.comparable(capacity) implies specimenQuantity <= capacity)', FAILS],
    ["container.capacity.comparable(1 'L')", notChecked('units')],
    ["(1 'mL').comparable(1 'L') and (1 'mL').comparable(1 'g').not() and (1 '%').comparable(2)", []],
    ['repeat(children()).count() > 3', []],
  ])('%s', async (expression, expected) => {
    expect(await verdict(expression, tube(text(6, 'mL'), text(5, 'mL')))).toEqual(expected);
  });

  it('does not take two values that have no order for equal', async () => {
    const record = extended(...[6, 5].map((value) => ({ valueMoney: { value, currency: 'EUR' } })));
    expect(await verdict('extension[0].value <= extension[1].value', record)).toEqual(notChecked('failed'));
  });
});

describe('a function of one value, given several', () => {
  const record = {
    identifier: [{ value: 'S1' }, { value: 'oops' }],
    processing: [{ procedure: colour('red') }, { procedure: colour('blue') }],
  };

  it.each([
    "identifier.value.matches('^S')",
    "identifier.value.matchesFull('S1')",
    "identifier.value.replaceMatches('S', '').exists()",
    "identifier.value.startsWith('S')",
    "identifier.select(value.startsWith('S'))",
    'identifier.value.convertsToInteger() implies false',
    'identifier.value.toInteger().empty()',
    `processing.procedure.memberOf('${BASE}warm')`,
    `identifier.conformsTo('${CORE}Identifier')`,
  ])('%s is not checked, and says why', async (expression) => {
    expect(await verdict(expression, record)).toEqual(notChecked('several'));
  });
});

describe('a limit that is given as an expression', () => {
  const formula = (expression, language = 'text/fhirpath', name = 'cqf-expression') => ({
    extension: [{ url: CORE + name, valueExpression: { language, expression } }],
  });
  const received = (receivedTime) => ({ receivedTime, collection: { collectedDateTime: '2020-05-05' } });
  const amount = (value) => ({ collection: { quantity: ucum(value, 'mL') }, container: [{ capacity: ucum(5, 'mL') }] });

  it.each([
    ['receivedTime', { _maxValueDateTime: formula('now()') }, received('2020'), received('2999-01-01'), 'tooLate'],
    ['receivedTime', { _minValueDate: formula('today() - 900 years') }, received('2020'), received('1000'), 'tooEarly'],
    [
      'receivedTime',
      { _minValueDateTime: formula('%resource.collection.collected') },
      received('2020-05-05'),
      received('2020-05-04'),
      'tooEarly',
    ],
    [
      'collection.quantity',
      { maxValueQuantity: formula('%resource.container.capacity') },
      amount(5),
      amount(6),
      'tooHigh',
    ],
    ['collection.quantity', { minValueQuantity: formula("0.002 'L'") }, amount(2), amount(1), 'tooLow'],
    [
      'collection.quantity',
      { maxValueQuantity: { ...ucum(undefined, 'uL'), _value: formula('2 * 1000') } },
      amount(2),
      amount(3),
      'tooHigh',
    ],
    [
      'collection.quantity.value',
      { _maxValueDecimal: formula('0.1 + 0.2', undefined, 'cqf-calculatedValue') },
      amount(0.3),
      amount(0.31),
      'tooHigh',
    ],
  ])('on %s: %j', async (id, limit, good, bad, message) => {
    const check = await checker({ [id]: limit });
    expect(await check(good)).toEqual([]);
    expect(await check(bad)).toEqual([`${message} at ${id}`]);
  });

  it.each([formula('Now()', 'text/cql'), formula('now('), formula('%resource.note.time')])(
    'is not checked: %j',
    async (limit) => {
      const check = await checker({ receivedTime: { _maxValueDateTime: limit } });
      expect(await check(received('2020'))).toEqual(['notChecked.limitExpression at receivedTime']);
    },
  );
});

describe('an end that has only an extension', () => {
  const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };

  it.each([absent, { ...ucum(undefined, 'L'), _value: absent }, { ...ucum(undefined, 'mL'), _value: absent }])(
    'is not said to be out of order: %j',
    async (high) => {
      const record = extended({ valueRange: { low: ucum(1, 'mL'), high } });
      const issuesIn = async (release) =>
        (await validate({ resourceType: 'Specimen', ...record }, await profileOf({}, [extension('x', {})], release)))
          .issues;
      expect(await issuesIn('R4')).toMatchObject([
        { key: 'rng-2', message: expect.stringContaining('one end has no value') },
      ]);
      expect(await issuesIn('R5')).toEqual([]);
    },
  );
});
