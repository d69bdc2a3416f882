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

const PREPARE_BATCH = 2000;
const SEPARATORS = /[^\p{L}\p{N}]+/gu;
const UNDECOMPOSED: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', μ: 'u' };
const indexes = new WeakMap<readonly Concept[], Entry[]>();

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

function indexUpTo(concepts: readonly Concept[], count: number): Entry[] {
  const index = indexes.get(concepts) ?? [];
  indexes.set(concepts, index);
  while (index.length < Math.min(count, concepts.length)) index.push(entryOf(concepts[index.length]!));
  return index;
}

/** Indexes a long list in short tasks, so that the first search does not hold up the page. */
export async function prepareSearch(concepts: readonly Concept[]): Promise<void> {
  for (let count = PREPARE_BATCH; count < concepts.length; count += PREPARE_BATCH) {
    if ((indexes.get(concepts)?.length ?? 0) >= count) continue;
    // A trial search gets the loop compiled, which otherwise slows the first real one.
    ranked(indexUpTo(concepts, count).slice(-PREPARE_BATCH), 's', 'en');
    await new Promise((resolve) => setTimeout(resolve));
  }
  indexUpTo(concepts, Infinity);
}

/**
 * The concepts whose names or code hold every word of the text, ignoring case and accents. First comes the exact
 * code, then the exact name, names and codes that start with the text, matches at the start of words, and the rest.
 */
export function searchConcepts(concepts: readonly Concept[], text: string, lang: string): readonly Concept[] {
  const typed = text.trim();
  return typed ? ranked(indexUpTo(concepts, Infinity), typed, lang) : concepts;
}

function ranked(index: readonly Entry[], typed: string, lang: string): Concept[] {
  const query = fold(typed);
  const words = query.split(SEPARATORS).filter(Boolean);
  const wordStarts = words.map((word) => ` ${word}`);
  const language = primaryOf(lang);
  const ranks: Concept[][] = [[], [], [], [], [], [], []];

  for (const entry of index) {
    // Text such as `%` has no words.
    if (words.length ? !hasAll(entry.words, words) : !(entry.code + entry.display).includes(query)) continue;
    const { concept } = entry;
    const name = entry.translations?.get(language) ?? entry.display;
    let rank: number;
    if (entry.code === query) rank = concept.code === typed ? 0 : 1;
    else if (name.startsWith(query)) rank = name.length === query.length ? 2 : 3;
    else if (entry.code.startsWith(query)) rank = 4;
    else rank = hasAll(entry.words, wordStarts) ? 5 : 6;
    ranks[rank]!.push(concept);
  }
  return ([] as Concept[]).concat(...ranks);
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
