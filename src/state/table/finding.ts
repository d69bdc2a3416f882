import { emit, holdsProblem } from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { entryOf } from '../../sheets/cells/place.js';
import type { Column } from '../../sheets/columns.js';
import type { Pace } from '../../fhir/pace.js';
import { type Amount, amountOf, valueIn } from '../../specimen/amounts.js';
import { looseCode, type ScanReading } from '../../specimen/scans.js';
import { isMoment } from '../../typing/dates.js';
import { textOf } from './cell-edits.js';
import { mapPaced } from './map-paced.js';
import type { Row } from './row.js';
import { codesOf } from './row-names.js';

// Sorting, searching, and finding a scanned tube.

const RUN_LENGTH = 500;

export interface Language {
  readonly lang: string;
  readonly locale: string;
}

/** A stable merge sort, in short tasks. */
async function sortPaced<Item>(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number,
  pace: Pace,
): Promise<Item[]> {
  if (items.length <= RUN_LENGTH) return items.toSorted(compare);
  const half = items.length >> 1;
  const first = await sortPaced(items.slice(0, half), compare, pace);
  const second = await sortPaced(items.slice(half), compare, pace);
  const merged: Item[] = [];
  for (let [a, b] = [0, 0]; merged.length < items.length;) {
    const takesFirst = b === second.length || (a < first.length && compare(first[a]!, second[b]!) <= 0);
    merged.push(takesFirst ? first[a++]! : second[b++]!);
    if (merged.length % RUN_LENGTH === 0 && pace.isDue) await pace.rest();
  }
  return merged;
}

/** The rows' keys by a column: times and amounts by size, then text with `S-2` before `S-10`. Empty cells come last. */
export async function sortedKeys(
  rows: readonly Row[],
  column: Column,
  descending: boolean,
  { lang, locale }: Language,
  pace: Pace,
): Promise<number[]> {
  let unit: Amount | undefined;
  const sizeOf = ({ state }: Row): number => {
    const entry = entryOf(state.draft.cursor.entry, column);
    if (!entry || holdsProblem(entry)) return NaN;
    const { value } = emit(entry);
    const amount = amountOf(value);
    if (amount)
      return valueIn({ ...amount, comparator: undefined }, (unit ??= { ...amount, comparator: undefined })) ?? NaN;
    if (isMoment(entry.shape.type) || entry.shape.type === 'Period')
      return Date.parse(String(objectOf(value)?.start ?? value));
    return typeof value === 'number' ? value : NaN;
  };
  const cells = await mapPaced(rows, pace, (row) => ({ row, size: sizeOf(row), text: textOf(row, column, lang) }));
  const collator = new Intl.Collator(locale, { numeric: true });
  const sorted = await sortPaced(
    cells,
    (a, b) =>
      +!a.text - +!b.text ||
      +isNaN(a.size) - +isNaN(b.size) ||
      (descending ? -1 : 1) * (isNaN(a.size) ? collator.compare(a.text, b.text) : a.size - b.size),
    pace,
  );
  return sorted.map(({ row }) => row.key);
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A test of whether a row's cells hold each word of the search. */
export function searchFor(search: string): (texts: readonly string[]) => boolean {
  const words = fold(search).split(/\s+/);
  return (texts) => {
    const all = fold(texts.join('\n'));
    return words.every((word) => all.includes(word));
  };
}

/** The row that has a scanned code. Failing that, one whose code, `other`, differs only in how it was scanned. */
export async function findScanned(
  rows: readonly Row[],
  { code, fullCode = code }: ScanReading,
  pace: Pace,
): Promise<{ row: Row; other?: string } | undefined> {
  const codes: string[][] = [];
  await pace.each(rows, 0, ({ outline }) => codes.push(codesOf(outline)));
  const exact = rows[codes.findIndex((own) => own.includes(fullCode))];
  if (exact) return { row: exact };
  const loose = looseCode(code);
  let likely: { row: Row; other: string } | undefined;
  await pace.each(codes, 0, (own, index) => {
    const other = likely ? undefined : own.find((known) => looseCode(known) === loose);
    if (other) likely = { row: rows[index]!, other };
  });
  return likely;
}
