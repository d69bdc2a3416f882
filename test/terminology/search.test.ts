import fc from 'fast-check';
import { expect, it } from 'vitest';
import { displayOf, prepareSearch, searchConcepts } from '../../src/terminology/search.js';
import { runs } from '../fhir/property-runs.js';

const concept = (code, display?, designations?) => ({
  system: 'http://example.org/types',
  code,
  display,
  designations,
});
const find = (concepts, text, lang = 'en') => searchConcepts(concepts, text, lang).map(({ code }) => code);
const abscess = concept('ABS', 'Abscess', [
  { language: 'de', value: 'Abszeß' },
  { language: 'de-CH', value: 'Abszess' },
  { language: 'fr', value: 'Abcès' },
  { language: 'en', value: 'Abscess (disorder)' },
]);

it('puts the best matches first', () => {
  const concepts = [
    concept('1', 'Preserved'),
    concept('2', 'Fluid, serous'),
    concept('SERX', 'Other'),
    concept('3', 'Serum'),
    concept('4', 'Ser'),
    concept('SER', 'Upper'),
    concept('ser', 'Lower'),
    concept('5', 'Plasma'),
  ];
  expect(find(concepts, ' ser ')).toEqual(['ser', 'SER', '4', '3', 'SERX', '2', '1']);
  expect(searchConcepts(concepts, ' ', 'en')).toBe(concepts);
});

it.each(['ABCES', 'abcès', 'abszess', 'disorder absc'])('finds by %s', (text) => {
  expect(find([concept('X', 'Other'), abscess], text)).toEqual(['ABS']);
});

it('finds signs, codes with punctuation and other scripts', () => {
  const concepts = [concept('%', 'percent'), concept('1234-5'), concept('B', '全血檢體'), concept('uL', 'µL')];
  expect(['%', '1234-5', '檢體', 'μl', '(['].map((text) => find(concepts, text))).toEqual([
    ['%'],
    ['1234-5'],
    ['B'],
    ['uL'],
    [],
  ]);
});

it("ranks by the name in the user's language", () => {
  const concepts = [concept('1', 'Old abcess'), abscess];
  expect([find(concepts, 'abc', 'fr-CA'), find(concepts, 'abc')]).toEqual([
    ['ABS', '1'],
    ['1', 'ABS'],
  ]);
});

it('searches a long list in full, while it is being prepared and after', async () => {
  const concepts = Array.from({ length: 50_000 }, (_, index) => concept(`c${index}`, `Tube ${index}`));
  const prepared = prepareSearch(concepts, 'en');
  expect(find(concepts, 'tube 49999')).toEqual(['c49999']);
  await prepared;
  expect(find(concepts, 'tube')).toHaveLength(50_000);
});

it('ranks across the whole of a long list', () => {
  const concepts = Array.from({ length: 3500 }, (_, index) => concept(`c${index}`, 'Other'));
  Object.assign(concepts, { 0: concept('1', 'Preserved'), 2000: concept('2', 'Serum'), 3499: concept('ser') });
  expect(find(concepts, 'ser')).toEqual(['ser', '2', '1']);
});

it('finds and ranks as reading every concept would', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom(...'aab1 -'), minLength: 1, maxLength });
  const wordsOf = (value) => value.split(/[ -]/).filter(Boolean);
  const rankOf = ({ code, display }, typed) => {
    const words = wordsOf(`${code} ${display}`);
    const has = (method) => wordsOf(typed).every((piece) => words.some((word) => word[method](piece)));
    const starts = [display.startsWith(typed), code.startsWith(typed)];
    return [code === typed, display === typed, ...starts, has('startsWith'), has('includes')].indexOf(true);
  };
  const lists = fc.array(fc.record({ code: text(3), display: text(8) }), { maxLength: 40, size: 'max' });
  const property = fc.property(lists, text(4), (concepts, query) => {
    fc.pre(wordsOf(query).length > 0);
    const rank = (item) => rankOf(item, query.trim());
    const expected = concepts.filter((item) => rank(item) >= 0).sort((a, b) => rank(a) - rank(b));
    expect(searchConcepts(concepts, query, 'en')).toEqual(expected);
  });
  fc.assert(property, runs(300));
});

it('names a concept in the nearest language', () => {
  expect(['de-CH', 'de-AT', 'en', 'ja'].map((lang) => displayOf(abscess, lang))).toEqual([
    'Abszess',
    'Abszeß',
    'Abscess',
    'Abscess',
  ]);
  expect(displayOf(concept('X'), 'en')).toBe('X');
});
