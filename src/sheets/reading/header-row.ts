import { knownUnit } from '../../typing/units.js';
import { isUsualHeader } from '../header-names.js';
import { isNoTube, isPosition } from '../racks.js';
import { type GridRow, HEAD_ROWS } from './grid.js';

/** Enough columns to tell a header by. */
const HEAD_COLUMNS = 200;

/** `S-001` and `S-12` have the same outline. Words with no digit are like nothing but themselves. */
function outlineOf(text: string): string {
  return /\d/.test(text) ? text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0') : text;
}

function couldBeName(text: string): boolean {
  return /\p{L}/u.test(text) && !/^[\d<>+-]\S*\d|^\d+ ?\S{1,2}$/.test(text) && !isPosition(text) && !isNoTube(text);
}

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/**
 * The row that names the columns, if there is one. It is the row with the most names: words that laboratories use
 * as headers, or that are unlike the other cells of their column.
 */
export function findHeaderRow(all: readonly GridRow[]): GridRow | undefined {
  const rows = all
    .slice(0, HEAD_ROWS)
    .map(({ cells }) => cells.slice(0, HEAD_COLUMNS).flatMap((text, column) => (text ? { text, column } : [])));
  const keyOf = ({ text, column }: { text: string; column: number }): string => `${column} ${outlineOf(text)}`;
  const counts = new Map<string, number>();
  for (const key of rows.flat().map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  const usual = new Set([...new Set(rows.flat().map(({ text }) => text))].filter(couldBeName).filter(isUsualHeader));

  let best = { score: 0, index: -1 };
  let widestAbove = 0;
  rows.forEach((cells, index) => {
    const known = new Set(cells.map(({ text }) => text).filter((text) => usual.has(text))).size;
    const names = cells.filter(
      (cell) => usual.has(cell.text) || (couldBeName(cell.text) && counts.get(keyOf(cell)) === 1),
    ).length;
    const isTitle = cells.length * 2 <= median(rows.slice(index + 1, index + 11).map(({ length }) => length));
    // With no usual name, only the first row of its width can be told from a row of data.
    const isTold = known > 0 || (widestAbove < cells.length && names * 3 > cells.length * 2);
    const score = names + 2 * known - 2 * (cells.length - names);
    if (isTold && (!isTitle || known > 1) && score > best.score) best = { score, index };
    widestAbove = Math.max(widestAbove, cells.length);
  });
  return all[best.index];
}

const DATE_PATTERN = /^(([dmyhstja])\2{1,3}[ ./:-]?){2,}$/i;

/** What the first row below a header adds to each column's name, if all that it holds is units and date patterns. */
export function unitsBelowHeader([first, ...others]: readonly GridRow[]): (string | undefined)[] | undefined {
  const texts = first?.cells.map((text) => text?.replace(/^[([](.+)[)\]]$/, '$1'));
  const describes = (text: string | undefined, column: number): boolean => {
    if (!text) return true;
    const below = others.slice(0, HEAD_ROWS).find(({ cells }) => cells[column])?.cells[column];
    const isUnit = !!knownUnit(text) && !/^\d+$/.test(text);
    return (isUnit || DATE_PATTERN.test(text)) && /^[<>]?[\d.,]/.test(below ?? '0');
  };
  return others.length && texts?.every(describes) ? texts : undefined;
}
