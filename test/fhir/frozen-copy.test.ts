import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';

const nested = (levels: number) => (levels > 1 ? { extension: [nested(levels - 1)] } : {});

describe('frozenCopy', () => {
  it("freezes the copy throughout and leaves the host's object alone", () => {
    const host = { note: [{ text: 'a', author: undefined }] };
    const copy = frozenCopy(host);
    expect(copy).toStrictEqual({ note: [{ text: 'a' }] });
    expect([copy, copy.note, copy.note[0]].map(Object.isFrozen)).toEqual([true, true, true]);
    expect([host, host.note, host.note[0]].map(Object.isFrozen)).toEqual([false, false, false]);
  });

  it('takes proxies and objects from another realm', () => {
    expect(frozenCopy(new Proxy({ list: new Proxy([1], {}) }, {}))).toStrictEqual({ list: [1] });
    expect(frozenCopy(runInNewContext('({ list: [1] })'))).toStrictEqual({ list: [1] });
  });

  it('keeps __proto__ as data', () => {
    const copy = frozenCopy(JSON.parse('{"__proto__":{"status":"x"}}'));
    expect(Object.keys(copy)).toEqual(['__proto__']);
    expect(copy.status).toBeUndefined();
  });

  it.each([[new Date(0)], [NaN], [Infinity], [() => 1], [1n], [new Map()]])('names the place of %s', (time) => {
    expect(() => frozenCopy({ note: [{ time }] })).toThrow(/at note\.0\.time .* cannot be written as JSON/);
  });

  it('allows 100 levels, and refuses more or a cycle', () => {
    expect(frozenCopy(nested(100))).toEqual(nested(100));
    expect(() => frozenCopy(nested(101))).toThrow(/more than 100 levels/);
    const list = [];
    list.push(list);
    expect(() => frozenCopy({ list })).toThrow(/contains itself/);
  });

  it('refuses what is too large, also through shared parts', () => {
    let doubled = { text: 'x'.repeat(1000) };
    for (let level = 0; level < 60; level++) doubled = { a: doubled, b: doubled };
    expect(() => frozenCopy(doubled)).toThrow(/limit of 16 MB/);
  });
});
