import { expect, it } from 'vitest';
import { displayOf, prepareSearch, searchConcepts } from '../../src/terminology/search.js';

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
  const prepared = prepareSearch(concepts);
  expect(find(concepts, 'tube 49999')).toEqual(['c49999']);
  await prepared;
  expect(find(concepts, 'tube')).toHaveLength(50_000);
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
