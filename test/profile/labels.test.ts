import { expect, it } from 'vitest';
import { constrain } from '../../demo/profiles/define.js';
import { loadProfile } from '../../src/core.js';
import { Draft } from '../../src/draft/index.js';
import { helpOf, humanize, labelOf } from '../../src/profile/labels.js';
import { member, specimenProfile } from '../draft/support.js';

const elementWith = async (id, definition) => member(Draft.open(await specimenProfile([[id, definition]])), id);

const slicing = { rules: 'open' };

it.each([
  ['extension:risk', { short: 'XY ColdChain Extension' }, 'Cold chain'],
  ['extension:freezeThawCycles', {}, 'Freeze thaw cycles'],
  ['extension:dnaYield', { short: 'How much was won from the specimen in all' }, 'DNA yield'],
  ['extension:a', { short: 'R5: Single use (new)' }, 'Single use'],
  ['extension:drawsite', { type: [{ code: 'Extension', profile: ['urn:lab/body-site'] }] }, 'Draw site'],
  ['type.coding:sct', { slicing }, 'SNOMED CT code'],
  ['type.coding:icd-o-3', { slicing }, 'ICD-O-3 code'],
  ['type.coding:localCode', { slicing }, 'Local code'],
  [
    'type.coding:Fixed_1234-5',
    { slicing, patternCoding: { system: 'http://loinc.org', code: '1234-5' } },
    'LOINC code',
  ],
  ['extension:ncitCode', {}, 'NCIt code'],
  ['extension:deviceR5', {}, 'Device'],
  ['extension:ext1', { type: [{ code: 'Extension', profile: ['https://lab.example/ice-extension'] }] }, 'Ice'],
  ['extension:rack', { short: 'https://lab.example/rack' }, 'Rack'],
  ['identifier:acsn', { slicing, patternIdentifier: { type: { text: 'Case number' } } }, 'Case number'],
  ['identifier:slice1', { slicing }, 'Specimen ID'],
  ['processing:p1234', { slicing, short: '1234-5' }, 'Processing'],
  ['extension:b', { short: 'Extension/cold-chain' }, 'Cold chain'],
  ['type', { short: 'sample_material' }, 'Sample material'],
  ['type', { short: 'Material {Organ}' }, 'Material'],
  ['subject', { short: 'Where the material came from' }, 'Subject'],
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

/** The labels of a profile's extensions, which are given as titles by the names of their slices. */
async function labelsInGuide(title, extensions) {
  const guide = 'https://guide.example/StructureDefinition/';
  const names = Object.keys(extensions);
  const definitions = names.map((name) => ({
    ...constrain('4.0.1', 'Extension', guide + name, [['url', { fixedUri: guide + name }]]),
    title: extensions[name],
  }));
  const slices = names.map((name) => [`extension:${name}`, { type: [{ code: 'Extension', profile: [guide + name] }] }]);
  const profile = { ...constrain('4.0.1', 'Specimen', `${guide}specimen`, slices), title };
  const draft = Draft.open(await loadProfile(profile, { definitions }));
  return names.map((name) => labelOf(member(draft, `extension:${name}`), 'en'));
}

it.each([
  ['XY Base Specimen', { kind: 'Extension XY Base Sample Kind' }, ['Sample Kind']],
  ['XY Base Specimen', { xyBaseRack: 'XY Base Rack' }, ['Rack']],
  [
    'NET PR Bank Specimen',
    { a: 'NET EX Bank Module Owning Organisation', b: 'NET EX Bank Module Diagnosis' },
    ['Owning Organisation', 'Diagnosis'],
  ],
  ['Probe', { a: 'Northern Tissue Bank - Rack', b: 'Northern Tissue Bank: Cold chain' }, ['Rack', 'Cold chain']],
  ['Lab Specimen', { tumorSize: 'Lab Tumor Size', tumorGrade: 'Lab Tumor Grade' }, ['Tumor Size', 'Tumor Grade']],
  ['Extract', { dnaYield: 'DNA Yield', dnaPurity: 'DNA Purity' }, ['DNA Yield', 'DNA Purity']],
  ['Specimen', { a: 'Storage Temperature', b: 'Custodian' }, ['Storage Temperature', 'Custodian']],
])('in a guide with the profile "%s", labels %j as %j', async (title, extensions, labels) => {
  expect(await labelsInGuide(title, extensions)).toEqual(labels);
});
