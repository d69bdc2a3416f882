import { nextTask } from '../fhir/next-task.js';
import type { Concept } from './model.js';

/** A concept's texts, folded. */
interface Entry {
  readonly concept: Concept;
  readonly code: string;
  readonly display: string;
  /** The display, designations and code, with a space before each word. */
  readonly words: string;
  readonly translations?: ReadonlyMap<string, string>;
}

/** Each mask has a bit for each letter, so most concepts are ruled out or ranked without a look at their texts. */
interface Index {
  readonly entries: Entry[];
  readonly letters: Int32Array;
  /** The letters that start a word. */
  readonly initials: Int32Array;
  /** The letters that start the code or a name. */
  readonly leads: Int32Array;
}

const PREPARE_BATCH = 2000;
const SEPARATORS = /[^\p{L}\p{N}]+/gu;
const UNDECOMPOSED: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', μ: 'u' };
const indexes = new WeakMap<readonly Concept[], Index>();

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036fßæœøłđıμ]/g, (letter) => UNDECOMPOSED[letter] ?? '');
}

function primaryOf(language: string): string {
  return language.toLowerCase().split('-')[0]!;
}

function entryOf(concept: Concept): Entry {
  const { code, display = '', designations = [] } = concept;
  const translations = designations.flatMap(({ language, value }) =>
    language && primaryOf(language) !== 'en' ? [[primaryOf(language), fold(value)] as const] : [],
  );
  return {
    concept,
    code: fold(code),
    display: fold(display),
    words: fold(['', display, ...designations.map(({ value }) => value), code].join(' ')).replace(SEPARATORS, ' '),
    translations: translations.length ? new Map(translations.reverse()) : undefined,
  };
}

/** `a` to `z` have a bit each, and all other characters share five. */
function maskOf(text: string): number {
  let mask = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    mask |= 1 << (code >= 97 && code <= 122 ? code - 97 : 26 + (code % 5));
  }
  return mask;
}

function initialsOf(texts: Iterable<string>): number {
  let mask = 0;
  for (const text of texts) mask |= maskOf(text.charAt(0));
  return mask;
}

function indexUpTo(concepts: readonly Concept[], count: number): Index {
  const masks = (): Int32Array => new Int32Array(concepts.length);
  const index = indexes.get(concepts) ?? { entries: [], letters: masks(), initials: masks(), leads: masks() };
  indexes.set(concepts, index);
  for (let at = index.entries.length; at < Math.min(count, concepts.length); at++) {
    const entry = entryOf(concepts[at]!);
    index.entries.push(entry);
    index.letters[at] = maskOf(entry.words);
    index.initials[at] = initialsOf(entry.words.split(' '));
    index.leads[at] = initialsOf([entry.code, entry.display, ...(entry.translations?.values() ?? [])]);
  }
  return index;
}

/** Indexes a long list in short tasks, so that the first search does not hold up the page. */
export async function prepareSearch(concepts: readonly Concept[]): Promise<void> {
  for (let count = PREPARE_BATCH; count < concepts.length; count += PREPARE_BATCH) {
    if ((indexes.get(concepts)?.entries.length ?? 0) >= count) continue;
    const index = indexUpTo(concepts, count);
    // Trial searches get the loop compiled, which otherwise slows the first real one.
    const { code, display } = index.entries[count - 1]!;
    for (const trial of ['s', 'e', display.slice(0, 2), display, code])
      ranked(concepts, index, trial, 'en', count - PREPARE_BATCH);
    await nextTask();
  }
  indexUpTo(concepts, Infinity);
}

/**
 * The concepts whose names or code hold every word of the text, ignoring case and accents. First comes the exact
 * code, then the exact name, names and codes that start with the text, matches at the start of words, and the rest.
 */
export function searchConcepts(concepts: readonly Concept[], text: string, lang: string): readonly Concept[] {
  const typed = text.trim();
  return typed ? ranked(concepts, indexUpTo(concepts, Infinity), typed, lang, 0) : concepts;
}

function ranked(concepts: readonly Concept[], index: Index, typed: string, lang: string, from: number): Concept[] {
  const { entries, letters, initials, leads } = index;
  const query = fold(typed);
  const words = query.split(SEPARATORS).filter(Boolean);
  const wordStarts = words.map((word) => ` ${word}`);
  const [neededLetters, neededInitials, lead] = [maskOf(words.join('')), initialsOf(words), initialsOf([query])];
  const masksDecide = words.every((word) => /^[a-z]$/.test(word));
  const language = primaryOf(lang);
  const ranks: Concept[][] = [[], [], [], [], [], [], []];

  for (let at = from; at < entries.length; at++) {
    if ((letters[at]! & neededLetters) !== neededLetters) continue;
    const entry = entries[at]!;
    // Text such as `%` has no words.
    if (words.length ? !masksDecide && !hasAll(entry.words, words) : !(entry.code + entry.display).includes(query))
      continue;
    let rank = leads[at]! & lead ? rankByStart(entry, typed, query, language) : undefined;
    rank ??=
      (initials[at]! & neededInitials) === neededInitials && (masksDecide || hasAll(entry.words, wordStarts)) ? 5 : 6;
    ranks[rank]!.push(concepts[at]!);
  }
  return ([] as Concept[]).concat(...ranks);
}

function rankByStart(entry: Entry, typed: string, query: string, language: string): number | undefined {
  if (entry.code === query) return entry.concept.code === typed ? 0 : 1;
  const name = entry.translations?.get(language) ?? entry.display;
  if (name.startsWith(query)) return name.length === query.length ? 2 : 3;
  return entry.code.startsWith(query) ? 4 : undefined;
}

function hasAll(text: string, parts: readonly string[]): boolean {
  for (const part of parts) if (!text.includes(part)) return false;
  return true;
}

/** The concept's name in this language if it has one, else its display, else its code. */
export function displayOf({ code, display, designations = [] }: Concept, lang: string): string {
  const primary = primaryOf(lang);
  // English designations are synonyms and formal names; the display is the one meant for people.
  if (display && primary === 'en') return display;
  const designation =
    designations.find(({ language }) => language?.toLowerCase() === lang.toLowerCase()) ??
    designations.find(({ language }) => language && primaryOf(language) === primary);
  return designation?.value ?? display ?? code;
}
