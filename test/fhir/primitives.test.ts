import { describe, expect, it } from 'vitest';
import { isValidPrimitive, jsonTypeOf } from '../../src/fhir/primitives.js';

const CASES = {
  boolean: [
    ['true', 'false'],
    ['True', '1'],
  ],
  integer: [
    ['0', '-2147483648', '2147483647'],
    ['2147483648', '1.0', '01', '+1', '-0', '1e3'],
  ],
  unsignedInt: [['0'], ['-1']],
  positiveInt: [['1'], ['0']],
  integer64: [
    ['9223372036854775807', '-9223372036854775808'],
    ['9223372036854775808', '1.5'],
  ],
  decimal: [
    ['2.50', '-0.1', '1e-7'],
    ['.5', '1.', '1.2.', '1,5', '01', 'NaN'],
  ],
  date: [
    ['2019', '2019-03', '2024-02-29', '2000-02-29'],
    ['2023-02-29', '1900-02-29', '2024-13', '2024-04-31', '0000', '2024-1-1'],
  ],
  dateTime: [
    ['2019', '2019-03-04T05:06:07.890+05:45', '2016-12-31T23:59:60Z'],
    [
      '2019-03-04T05:06:07',
      '2019-03-04T05:06Z',
      '2019-03-04T24:00:00Z',
      '2019-03-04T05:06:07+14:30',
      '2019-03T05:06:07Z',
    ],
  ],
  instant: [['2019-03-04T05:06:07Z'], ['2019-03-04', '2019-02-30T05:06:07Z']],
  time: [
    ['23:59:59', '00:00:00.5'],
    ['24:00:00', '12:30', '12:30:00Z'],
  ],
  code: [
    ['a', 'a b'],
    [' a', 'a ', 'a  b', 'a\tb', ''],
  ],
  id: [
    ['a-1.B', 'a'.repeat(64)],
    ['a_1', 'a'.repeat(65)],
  ],
  oid: [['urn:oid:2.16.840'], ['2.16.840', 'urn:oid:3.1', 'urn:oid:1.02']],
  uuid: [
    ['urn:uuid:0b7c5e52-64a1-4c0e-9d1f-3a5f7e2b8c90'],
    ['urn:uuid:0B7C5E52-64A1-4C0E-9D1F-3A5F7E2B8C90', 'urn:uuid:1'],
  ],
  uri: [
    ['a', 'https://lab.test/ü'],
    ['a b', 'a\n'],
  ],
  base64Binary: [
    ['YQ==', 'YWJj\nYWJj'],
    ['YQ=', 'Y*==', '====', ' '],
  ],
  string: [[' a '], ['']],
};

describe('isValidPrimitive', () => {
  it.each(Object.entries(CASES))('knows the format of %s', (type, [good, bad]) => {
    expect([...good, ...bad].filter((text) => isValidPrimitive(type, text, 'R4'))).toEqual(good);
  });

  it.each([
    ['decimal', '1e3', 'STU3'],
    ['decimal', `0.${'1'.repeat(18)}`, 'R5'],
    ['base64Binary', 'YWJj YWJj', 'R5'],
    ['instant', '2019-03-04T05:06:07.0123456789Z', 'R5'],
  ])('takes the %s %s in R4 and not in %s', (type, text, release) => {
    expect([isValidPrimitive(type, text, 'R4'), isValidPrimitive(type, text, release)]).toEqual([true, false]);
  });

  it('reads megabytes of base64', () => {
    expect(isValidPrimitive('base64Binary', 'YWJj'.repeat(3_000_000), 'R4')).toBe(true);
  });
});

it('knows how JSON writes each type', () => {
  expect(['boolean', 'decimal', 'positiveInt', 'integer64', 'date'].map(jsonTypeOf)).toEqual([
    'boolean',
    'number',
    'number',
    'string',
    'string',
  ]);
});
