import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJsonExactly } from '../../src/fhir/parse-json-exactly.js';
import { parseJson } from '../../src/fhir/parse-json.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { runs } from './property-runs.js';

const nested = (levels: number) => `${'{"a":['.repeat(levels - 1)}{}${']}'.repeat(levels - 1)}`;

describe('parseJson', () => {
  it.each(['2.50', '1.0', '-0', '0.000', '1E2', '1e-7', '0.0000001', '12345678901234567890.123456789', '1e999'])(
    'keeps %s as written',
    async (digits) => {
      const text = `{"a":"\\\\","value":${digits},"b":"\\":","list":[1,${digits}]}`;
      expect(serializeResource(await parseJson(text))).toBe(text);
    },
  );

  it.each([
    ['{\n  "a": 1,\n}', /trailing comma \(line 2, column 9\)/],
    ['{"a": [1,\r\n ]}', /trailing comma \(line 1, column 9\)/],
    ['{\r\n"a": 1,\r\n"a": 2}', /duplicate key "a" \(line 3, column 1\)/],
    ['{"a": {"b": 1, "\\u0062": 1}}', /duplicate key "b" \(line 1, column 16\)/],
    ['{"__proto__": 1, "__proto__": 2}', /duplicate key "__proto__"/],
    ['{"a": 1 "b": 2}', /comma is missing \(line 1, column 9\)/],
    ['{\r// why\r}', /comments are not allowed \(line 2, column 1\)/],
    ['{“a”: 1}', /wrong quotation mark \(line 1, column 2\)/],
    ['{"a": 007}', /leading zero \(line 1, column 7\)/],
    ['{"a": NaN}', /"NaN" is not expected/],
    ['{"a":\u00a01}', /<U\+00A0>/],
    ['{"a": "x\ty"}', /control character/],
    ['{"a": "C:\\lab"}', /backslash/],
    ['{"a": "x', /no closing quote/],
    ['{"a": [1', /ends too early/],
    ['{}\n{}', /more text after its end \(line 2, column 1\)/],
  ])('names the fault in %j', async (text, message) => {
    await expect(parseJson(text)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  it.each(['1', '1.0'])('keeps __proto__ as data, beside the number %s', async (number) => {
    const text = `{"__proto__":{"polluted":${number}},"constructor":{"prototype":{"polluted":1}}}`;
    const value = await parseJson(text);
    expect(serializeResource(value)).toBe(text);
    expect([value.polluted, {}.polluted]).toEqual([undefined, undefined]);
  });

  it('allows 100 levels and no more', async () => {
    expect(JSON.stringify(await parseJson(nested(100)))).toBe(nested(100));
    for (const text of [nested(101), nested(100_000), '['.repeat(101) + ']'.repeat(101)]) {
      await expect(parseJson(text)).rejects.toThrow(/more than 100 levels deep \(line 1/);
    }
  });

  it('agrees with JSON.parse on damaged text, on both of its paths', async () => {
    const damage = fc.constantFrom('', ...'"\\,:{}[]0-.e \n\t\f/\u2028\ufeff');
    const property = fc.asyncProperty(fc.json(), fc.nat(), fc.nat(2), damage, async (json, at, cut, piece) => {
      const text = json.slice(0, at % json.length) + piece + json.slice((at % json.length) + cut);
      const [native] = await Promise.allSettled([(async () => JSON.parse(text))()]);
      const results = await Promise.allSettled([parseJson(text), (async () => parseJsonExactly(text))()]);
      expect(results[0].status).toBe(results[1].status);
      for (const { status, value, reason } of results) {
        if (status === 'fulfilled') expect({ status, value }).toEqual(native);
        else
          expect(reason.message).toMatch(native.status === 'fulfilled' ? /duplicate key/ : /\(line \d+, column \d+\)/);
      }
    });
    await fc.assert(property, runs(1500));
  });
});
