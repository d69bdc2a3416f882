import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadProfile, registerMessages, validate } from '../../src/core.js';
import { catalog as german } from '../../src/messages/de/german.js';
import { catalog as germanTable } from '../../src/messages/de/table.js';
import { catalog as spanish } from '../../src/messages/es/spanish.js';
import { catalog as spanishTable } from '../../src/messages/es/table.js';
import { catalog as french } from '../../src/messages/fr/french.js';
import { catalog as frenchTable } from '../../src/messages/fr/table.js';
import { constrain } from '../../demo/profiles/define.js';
import { boundCodeIds, labelIds, namesCoreExtension, requiredCodeIds, typeIds } from './core-names.js';

const de = { ...german, ...germanTable };
const es = { ...spanish, ...spanishTable };
const fr = { ...french, ...frenchTable };
const parts = await Promise.all(
  readdirSync('src/messages/en').map((file) => import(`../../src/messages/en/${file.replace('.ts', '')}.ts`)),
);
const english = Object.assign({}, ...parts.flatMap(Object.values));
const argumentsOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
// Only a dosing schedule uses these, and they are long.
const UNTRANSLATED_LISTS = /^code\.(event-timing|(v3-)?TimingEvent)\./;

describe.each(Object.entries({ de, es, fr }))('%s', (_lang, catalog) => {
  const lacks = (id) => !catalog[id];

  test('has every English message', () => {
    expect(Object.keys(english).filter(lacks)).toEqual([]);
  });

  test('uses the same arguments as English', () => {
    const differs = (id) => argumentsOf(catalog[id]) !== argumentsOf(english[id] ?? '');
    expect(Object.keys(catalog).filter(differs)).toEqual([]);
  });

  test('has no sentence that was left in English', () => {
    const isLeft = (id) => catalog[id] === english[id] && /[a-z]+ [a-z]+/.test(english[id]);
    expect(Object.keys(catalog).filter(isLeft)).toEqual([]);
  });

  test('names every core element, type and short list, in every release', () => {
    expect(labelIds.flat()).toEqual(expect.arrayContaining(['label.BodySite.qualifier', 'label.Specimen.feature']));
    expect(labelIds.filter((ids) => ids.every(lacks)).map(([id]) => id)).toEqual([]);
    expect(typeIds.filter(lacks)).toEqual([]);
    expect(requiredCodeIds.filter((id) => lacks(id) && !UNTRANSLATED_LISTS.test(id))).toEqual([]);
  });

  test('names every code of HL7’s lists of specimen types, additives and treatments', () => {
    const listed = boundCodeIds.filter((id) => /^code\.v2-0(487|371|373|493|916)\.\w/.test(id));
    expect(listed.length).toBeGreaterThan(350);
    expect(listed.filter(lacks)).toEqual([]);
  });

  test('has no id that nothing asks for', async () => {
    const asked = new Set([...Object.keys(english), ...labelIds.flat(), ...typeIds, ...boundCodeIds]);
    const stale = [];
    for (const id of Object.keys(catalog)) if (!asked.has(id) && !(await namesCoreExtension(id))) stale.push(id);
    expect(stale).toEqual([]);
  });

  test('gives letters for the year, the month, the day and the clock', () => {
    expect(catalog.dateLetters).toMatch(/^(\w)\1{3} (mm|MM) (\w)\3 hh:mm$/);
  });
});

describe('validate', () => {
  const message = async (lang) => {
    const profile = await loadProfile(constrain('4.0.1', 'Specimen', 'https://example.org/p', [['type', { min: 1 }]]));
    const { issues } = await validate({ resourceType: 'Specimen' }, profile, { lang });
    return issues.find(({ severity }) => severity === 'error').message;
  };

  test.each([
    ['de', '„Probenart“ ist ein Pflichtfeld.'],
    ['DE-ch', '„Probenart“ ist ein Pflichtfeld.'],
    ['fr', 'Le champ «\u00a0Nature de l’échantillon\u00a0» est obligatoire.'],
    ['es-MX', 'El campo «Tipo de muestra» es obligatorio.'],
    ['fi', 'Specimen type is required.'],
    ['constructor', 'Specimen type is required.'],
  ])('words its issues for %s', async (lang, expected) => {
    expect(await message(lang)).toBe(expected);
  });

  test('takes a host’s wording for one region alone', async () => {
    registerMessages('de-AT', { 'label.Specimen.type': 'Material' });
    expect(await message('de-AT')).toBe('„Material“ ist ein Pflichtfeld.');
    expect(await message('de')).toBe('„Probenart“ ist ein Pflichtfeld.');
  });
});
