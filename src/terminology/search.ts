import { oncePer } from '../fhir/lazy.js';
import { nextTask } from '../fhir/next-task.js';
import { findText, primaryLanguage } from '../messages/wording.js';
import type { Concept } from './model.js';
import { PrefixIndex, WordIndex } from './text-index.js';

/** As many concepts as one short task can index. */
const BATCH_SIZE = 2000;
const WORDS = /[\p{L}\p{N}]+/gu;
const SIGNS = /[^\p{L}\p{N}\s]+/gu;
const UNDECOMPOSED: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', μ: 'u' };
/** How well a concept matches. Zero is no match. */
const SCORE = { inside: 1, wordStarts: 2, codeStart: 3, nameStart: 4, name: 5, foldedCode: 6, code: 7 };
const batchesOf = oncePer<readonly Concept[], Batch[]>(() => []);

interface Query {
  readonly typed: string;
  readonly folded: string;
  readonly words: readonly string[];
  readonly wordStarts: readonly string[];
  readonly language: string;
}

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036fßæœøłđıμ]/g, (letter) => UNDECOMPOSED[letter] ?? '');
}

function wordsOf(folded: string): string[] {
  return folded.match(WORDS) ?? [];
}

function signsOf(folded: string): string[] {
  return folded.match(SIGNS) ?? [];
}

function queryOf(typed: string, lang: string): Query {
  const folded = fold(typed);
  const words = [...new Set(wordsOf(folded))];
  return { typed, folded, words, wordStarts: words.map((word) => ` ${word}`), language: primaryLanguage(lang) };
}

function nameIn(language: string, { display = '', designations }: Concept): string {
  if (language === 'en') return display;
  return designations?.find((item) => item.language && primaryLanguage(item.language) === language)?.value ?? display;
}

function give(score: number, places: Uint32Array, scores: Uint8Array): void {
  for (let at = 0; at < places.length; at++) scores[places[at]!] = score;
}

/** A stretch of a list of concepts, indexed so that a search reads few of their texts. */
class Batch {
  readonly concepts: readonly Concept[];
  readonly #words: WordIndex;
  readonly #codes: PrefixIndex;
  readonly #names = new Map<string, PrefixIndex>();
  readonly #signs: WordIndex;
  readonly #scores: Uint8Array;

  constructor(concepts: readonly Concept[]) {
    this.concepts = concepts;
    this.#scores = new Uint8Array(concepts.length);
    this.#codes = new PrefixIndex(concepts.map(({ code }) => fold(code)));
    const texts = concepts.map(({ code, display, designations = [] }) =>
      fold([code, display, ...designations.map(({ value }) => value)].join(' ')),
    );
    this.#words = new WordIndex(texts.map(wordsOf));
    this.#signs = new WordIndex(texts.map(signsOf));
  }

  knows(language: string): boolean {
    return this.#names.has(language);
  }

  /** The scores hold until the next call. */
  score({ typed, folded, words, wordStarts, language }: Query): Uint8Array {
    const scores = this.#scores.fill(0);
    const names = this.#namesIn(language);
    // Text such as `%` has no words.
    if (words.length) this.#words.markHolders(words, scores, SCORE.inside);
    else this.#signs.markHolders(signsOf(folded), scores, SCORE.inside);
    this.#words.markHolders(wordStarts, scores, SCORE.wordStarts);
    give(SCORE.codeStart, this.#codes.startingWith(folded), scores);
    give(SCORE.nameStart, names.startingWith(folded), scores);
    give(SCORE.name, names.equalTo(folded), scores);
    for (const at of this.#codes.equalTo(folded))
      scores[at] = this.concepts[at]!.code === typed ? SCORE.code : SCORE.foldedCode;
    return scores;
  }

  #namesIn(language: string): PrefixIndex {
    if (!this.#names.has(language))
      this.#names.set(language, new PrefixIndex(this.concepts.map((concept) => fold(nameIn(language, concept)))));
    return this.#names.get(language)!;
  }
}

function batchAt(concepts: readonly Concept[], start: number): Batch {
  return (batchesOf(concepts)[start / BATCH_SIZE] ??= new Batch(concepts.slice(start, start + BATCH_SIZE)));
}

/** Indexes a long list in short tasks, so that the first search does not hold up the page. */
export async function prepareSearch(concepts: readonly Concept[], lang: string): Promise<void> {
  if (concepts.length <= BATCH_SIZE) return;
  for (let start = 0; start < concepts.length; start += BATCH_SIZE) {
    const batch = batchAt(concepts, start);
    if (batch.knows(primaryLanguage(lang))) continue;
    // Trial searches index the names and get the code compiled, which otherwise slows the first real one.
    const { code, display = code } = concepts[start]!;
    for (const trial of ['e', display.slice(0, 2), display, code]) ranked([batch], queryOf(trial, lang));
    await nextTask();
  }
}

/**
 * The concepts whose names or code hold every word of the text, ignoring case and accents. First comes the exact
 * code, then the exact name, names and codes that start with the text, matches at the start of words, and the rest.
 */
export function searchConcepts(concepts: readonly Concept[], text: string, lang: string): readonly Concept[] {
  const typed = text.trim();
  if (!typed) return concepts;
  const count = Math.ceil(concepts.length / BATCH_SIZE);
  const batches = Array.from({ length: count }, (_, index) => batchAt(concepts, index * BATCH_SIZE));
  return ranked(batches, queryOf(typed, lang));
}

/** A counting sort, which allocates the result once. */
function ranked(batches: readonly Batch[], query: Query): Concept[] {
  const scores = batches.map((batch) => batch.score(query));
  const counts = new Uint32Array(SCORE.code + 1);
  for (const list of scores) tally(list, counts);
  const next = new Uint32Array(counts.length);
  for (let score = SCORE.code; score > 0; score--) next[score - 1] = next[score]! + counts[score]!;
  const found = new Array<Concept>(next[0]!);
  batches.forEach(({ concepts }, index) => place(concepts, scores[index]!, next, found));
  return found;
}

function tally(scores: Uint8Array, counts: Uint32Array): void {
  for (let at = 0; at < scores.length; at++) if (scores[at]) counts[scores[at]!]!++;
}

/** `next` has, for each score, the place of the next concept with it. */
function place(concepts: readonly Concept[], scores: Uint8Array, next: Uint32Array, found: Concept[]): void {
  for (let at = 0; at < scores.length; at++) if (scores[at]) found[next[scores[at]!]!++] = concepts[at]!;
}

/** The concept's name in this language if it has one, else its display, else its code. */
export function displayOf({ code, display, designations = [] }: Concept, lang: string): string {
  const primary = primaryLanguage(lang);
  // English designations are synonyms and formal names; the display is the one meant for people.
  if (display && primary === 'en') return display;
  const designation =
    designations.find(({ language }) => language?.toLowerCase() === lang.toLowerCase()) ??
    designations.find(({ language }) => language && primaryLanguage(language) === primary);
  return designation?.value ?? display ?? code;
}

/** A concept's name in a language: that of a `code.` message, else its own. STU3 writes `v2-0487` as `v2/0487`. */
export function conceptName(concept: Concept, lang: string): string {
  const list = concept.system.replace('/v2/', '/v2-').split('/').at(-1);
  return findText(`code.${list}.${concept.code}`, lang) ?? displayOf(concept, lang);
}
