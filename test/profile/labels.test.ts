import { expect, it } from 'vitest';
import { Draft } from '../../src/draft/index.js';
import { helpOf, humanize, labelOf } from '../../src/profile/labels.js';
import { member, specimenProfile } from '../draft/support.js';

const elementWith = async (id, definition) => member(Draft.open(await specimenProfile([[id, definition]])), id);

it.each([
  ['extension:risk', { short: 'XY ColdChain Extension' }, 'Cold chain'],
  ['extension:freezeThawCycles', {}, 'Freeze thaw cycles'],
  ['extension:dnaYield', { short: 'How much was won from the specimen in all' }, 'Dna yield'],
  ['extension:a', { short: 'R5: Single use (new)' }, 'Single use'],
  ['extension:drawsite', { type: [{ code: 'Extension', profile: ['urn:lab/body-site'] }] }, 'Draw site'],
  ['type.coding:sct', { slicing: { rules: 'open' } }, 'Code (sct)'],
  ['status', { short: 'one | two | three' }, 'Status'],
  ['type', { short: '𝗘𝗫𝗧𝗥𝗔: Sample material' }, 'Sample material'],
  ['type', { short: '檢體種類。' }, '檢體種類'],
  ['type', { label: 'What is it?', short: 'Material' }, 'What is it?'],
  ['accessionIdentifier', {}, 'Accession number'],
])('labels %s with %j as "%s"', async (id, definition, label) => {
  expect(labelOf(await elementWith(id, definition), 'en')).toBe(label);
});

it.each([
  ['totalRNAYield2Day', 'Total RNA yield2 day'],
  ['größeÄußererBehälter', 'Größe äußerer behälter'],
  ['объёмДНКПробы', 'Объём ДНК пробы'],
])('parts the name %s into "%s"', (name, words) => {
  expect(humanize(name)).toBe(words);
});

it('uses a translation where there is one for the language', async () => {
  const extension = [
    { url: 'lang', valueCode: 'nl-NL' },
    { url: 'content', valueString: 'Materiaal' },
  ];
  const element = await elementWith('type', {
    short: 'Material',
    _short: { extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/translation', extension }] },
  });
  expect(['nl', 'nl-BE', 'en'].map((lang) => labelOf(element, lang))).toEqual(['Materiaal', 'Materiaal', 'Material']);
});

it('gives a text that is too long for a label as help', async () => {
  const short = 'The material that was taken from the donor';
  expect(helpOf(await elementWith('type', { short }), 'en')).toBe(short);
});
