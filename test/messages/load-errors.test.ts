import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FormState, loadProfile } from '../../src/core.js';
import { loadErrors as de } from '../../src/messages/de/load-errors.js';
import { loadErrors as es } from '../../src/messages/es/load-errors.js';
import { loadErrors as fr } from '../../src/messages/fr/load-errors.js';
import { loadLanguage, translateError } from '../../src/messages/languages.js';

const source = readdirSync('src', { recursive: true })
  .filter((file) => /^(fhir|profile|draft|state)\b.*\.ts$/.test(file))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('\n');

it('lists the same sentences in each language, and only words that the engine still says', () => {
  expect([Object.keys(fr), Object.keys(es)]).toEqual([Object.keys(de), Object.keys(de)]);
  const pieces = Object.keys(de).flatMap((sentence) => sentence.split(/\$\d|[:,.] | has no | no | is a /));
  expect(pieces.map((piece) => piece.replace(/^\W+|\W+$/g, '')).filter((piece) => !source.includes(piece))).toEqual([]);
});

it.each([
  [
    () => loadProfile('https://example.org/p.v1/tube'),
    'Das Profil https://example.org/p.v1/tube fehlt in den Definitionen.',
  ],
  [() => loadProfile('{"a":1,}'), /Das JSON hat ein überzähliges Komma \(Zeile 1, Spalte \d\)\. Entfernen Sie es\.$/],
  [
    () => loadProfile({ resourceType: 'Patient' }),
    'Das Profil ist keine StructureDefinition, sondern vom Typ Patient.',
  ],
  [
    async () => FormState.create(await loadProfile(), { value: { resourceType: 'Bundle' } }),
    'Das Bundle enthält keine Ressource vom Typ Specimen. Das Formular braucht genau eine.',
  ],
])('translates a load error, and keeps the names in it: %#', async (load, expected) => {
  await loadLanguage('de');
  const { message } = await load().catch((error) => error);
  expect(translateError(message, 'de-CH')).toMatch(expected);
  expect(translateError(message, 'nl')).toBe(message);
});
