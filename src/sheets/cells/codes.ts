import { type Edit, setText } from '../../draft/index.js';
import { oncePer } from '../../fhir/lazy.js';
import { isValidPrimitive } from '../../fhir/primitives.js';
import type { ElementNode, Shape } from '../../profile/model.js';
import { conceptName } from '../../terminology/search.js';
import type { Concept } from '../../terminology/terminology.js';
import { childOf, type CodeSource, codeSourceFor } from '../../typing/code-source.js';
import { plainText } from '../../typing/text.js';
import { writeCoding, writeConcept, writeWords } from '../../typing/value-edits.js';
import { foldWords } from '../../typing/words.js';
import type { Column } from '../columns.js';
import { LANGUAGES } from '../wording.js';
import { type Cell, type CellRules, quotedIn, splitToken, unreadable, warning } from './cell.js';
import { optionConcepts } from './options.js';

/** Among the words of a sheet, only a long number is safely a code, such as one of SNOMED CT or LOINC. */
const SURELY_A_CODE = /^(\d{6,18}|\d{3,7}-\d)$/;
const LIKE_A_CODE = /^(\S*\d\S*|[A-Z_-]+)$/;

export function isCoded({ type }: Shape): boolean {
  return /^(code|Coding|CodeableConcept)$/.test(type);
}

/** The codes or units that one type of a column offers. Lazy. */
export function sourceOf(column: Column, shape: Shape): CodeSource {
  const holder = column.steps.at(-2)?.shape;
  const source = codeSourceFor(shape, !shape.binding && holder?.type.startsWith('Codeable') ? holder : shape);
  const concepts = optionConcepts(shape);
  return concepts ? { ...source, concepts } : source;
}

/** The ways to name a concept, the surest first. */
const NAMINGS: readonly ((concept: Concept) => readonly string[])[] = [
  ({ code }) => [code],
  ({ display }) => (display ? [foldWords(display)] : []),
  (concept) => {
    const names = [...new Set(LANGUAGES.map((lang) => conceptName(concept, lang)))];
    const synonyms = concept.designations?.map(({ value }) => value) ?? [];
    return [...names, ...names.map((name) => `${name} (${concept.code})`), ...synonyms, concept.code].map(foldWords);
  },
];

const indexesOf = oncePer<readonly Concept[], Map<string, Concept[]>[]>(() => []);

/** The concepts that the text names. More than one means that it does not tell which. */
export function conceptsNamed(concepts: readonly Concept[], text: string): readonly Concept[] {
  const indexes = indexesOf(concepts);
  for (const [level, namesOf] of NAMINGS.entries()) {
    if (!indexes[level]) {
      const index = (indexes[level] = new Map<string, Concept[]>());
      for (const concept of concepts)
        for (const name of new Set(namesOf(concept))) if (!index.get(name)?.push(concept)) index.set(name, [concept]);
    }
    const found = indexes[level].get(level ? foldWords(text) : plainText(text));
    if (found) return found;
  }
  return [];
}

/** The text that names a concept of the list and no other. */
export function textOfConcept(concept: Concept, concepts: readonly Concept[], lang: string): string {
  const name = conceptName(concept, lang);
  const isClear = (text: string): boolean => conceptsNamed(concepts, text).every((other) => other === concept);
  return [name, `${name} (${concept.code})`].find(isClear) ?? `${concept.system}|${concept.code}`;
}

export function readCode(text: string, shape: Shape, source: CodeSource, rules: CellRules): Cell {
  const isPlain = shape.kind === 'primitive';
  // A config's option is no member of the profile's list, but belongs in the slice of its twin there.
  const sliceOf = ({ system, code }: Concept): ElementNode | undefined =>
    [...source.slices].find(([other]) => other.code === code && other.system === system)?.[1];
  const write =
    (concept: Concept, slice = source.slices.get(concept) ?? sliceOf(concept)): Edit =>
    (entry) =>
      isPlain
        ? setText(entry, concept.code)
        : shape.type === 'Coding'
          ? writeCoding(entry, concept)
          : writeConcept(entry, concept, slice);
  const takesWords =
    shape.type === 'CodeableConcept' &&
    !source.isRequired &&
    childOf(shape, 'text')!.max > 0 &&
    !childOf(shape, 'coding')!.min;
  const words = quotedIn(text);
  if (words && takesWords) return { edit: (entry) => writeWords(entry, words) };

  const token = splitToken(text);
  if (token?.system) {
    const [code = '', ...name] = token.value.split('|');
    const listed = conceptsNamed(source.concepts, code).find(({ system }) => system === token.system);
    const concept = { system: token.system, code, display: name.join('|') || undefined, version: listed?.version };
    return { edit: write(concept) };
  }

  const all = conceptsNamed(source.concepts, text);
  const ofSystem = all.filter(({ system }) => system === rules.system);
  const [match, ...rivals] = ofSystem.length || (rules.system && rules.isCode) ? ofSystem : all;
  if (match && rivals.every(({ code }) => isPlain && code === match.code)) return { edit: write(match) };

  const code = plainText(text);
  const isOpen =
    !match && (!source.isRequired || !!source.unlisted) && isValidPrimitive('code', code, shape.library.fhirVersion);
  const system = rules.system ?? (source.openSystems.length === 1 ? source.openSystems[0] : undefined);
  const seemsCode = (takesWords && !rules.system && !rules.isCode ? SURELY_A_CODE : LIKE_A_CODE).test(code);
  const isCode = rules.isCode ? seemsCode || (system && !code.includes(' ')) : seemsCode && system;
  if (isOpen && (isPlain || isCode)) return { edit: write({ system: system ?? '', code }) };

  const hasList = source.concepts.length > 0;
  if (!takesWords)
    return {
      ...unreadable(text, { id: hasList ? 'sheet.noSuchCode' : 'sheet.needsCode', args: { text } }),
      unmatched: text,
    };
  const remark = hasList ? warning('sheet.keptAsText', { text }, 'code-invalid') : undefined;
  return { edit: (entry) => writeWords(entry, text), unmatched: text, remark };
}
