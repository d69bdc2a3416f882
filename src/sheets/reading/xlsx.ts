import { cleanText } from '../../typing/text.js';
import type { Pace } from '../../fhir/pace.js';
import { Archive, unescapeXml } from './archive.js';
import { checkRowCount, type GridRow, HEAD_ROWS, MAX_CELLS, Refusal } from './grid.js';
import { type NumberFormat, numberFormat } from './number-formats.js';

export interface Worksheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Its rows, or at least the first `count` of them. */
  read(count?: number): Promise<GridRow[]>;
}

interface Lookups {
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[];
}

const GENERAL = numberFormat(0, undefined, false);

function placeOf(address: string): { column: number; row: number } {
  const [, letters, row] = /^([A-Z]{1,3})(\d*)$/.exec(address) ?? [];
  if (!letters) throw new Refusal('damaged');
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { column: column - 1, row: Number(row) };
}

/** The parts that a part points to. */
async function linksOf(archive: Archive, part: string): Promise<{ id?: string; kind?: string; path: string }[]> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const links: Awaited<ReturnType<typeof linksOf>> = [];
  await archive.visit(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id, Type: type, Target: target = '' } = attributes();
      const path = decodeURI(new URL(unescapeXml(target), `file:///${folder}`).pathname.slice(1));
      links.push({ id, kind: type?.split('/').at(-1), path });
    },
  });
  return links;
}

/** Gathers the text of one cell or shared string from its runs, and leaves out phonetic guides. */
class TextGatherer {
  #raw = '';
  #isText = false;
  #isGuide = false;

  mark(name: string, isOpen: boolean): void {
    if (name === 't' || name === 'v') this.#isText = isOpen;
    else if (name === 'rPh') this.#isGuide = isOpen;
  }

  add(raw: string): void {
    if (this.#isText && !this.#isGuide) this.#raw += raw;
  }

  take(): string {
    const text = this.#raw && cleanText(unescapeXml(this.#raw));
    this.#raw = '';
    return text;
  }
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await archive.visit(path, {
    open: (name) => gatherer.mark(name, true),
    text: (raw) => gatherer.add(raw),
    close: (name) => (name === 'si' ? strings.push(gatherer.take()) : gatherer.mark(name, false)),
  });
  return strings;
}

async function readFormats(archive: Archive, path: string, is1904: boolean): Promise<NumberFormat[]> {
  const codes = new Map<string, string>();
  const formats: NumberFormat[] = [];
  let list = '';
  await archive.visit(path, {
    open(name, attributes) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
      if (name !== 'numFmt' && name !== 'xf') return;
      const { numFmtId: id = '0', formatCode = '' } = attributes();
      if (list === 'numFmts') codes.set(id, unescapeXml(formatCode));
      if (list === 'cellXfs') formats.push(numberFormat(Number(id), codes.get(id), is1904));
    },
  });
  return formats;
}

function cellText(stored: string, type: string, style: number, { strings, formats }: Lookups): string {
  if (type === 'n') return (formats[style] ?? GENERAL)(stored);
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  // A workbook has no time zones, although some programs write one.
  if (type === 'd') return stored.replace(/(T00:00:00)?(\.0+)?Z?$/, '');
  const text = type === 's' ? strings[Number(stored)] : stored;
  if (text === undefined) throw new Refusal('damaged');
  return text;
}

/** A value that is merged down over several rows belongs to each of them. */
async function fillMerged(rows: readonly GridRow[], ranges: readonly string[], pace: Pace): Promise<void> {
  const indexes = new Map(ranges.length ? rows.map(({ number }, index) => [number, index]) : []);
  let filled = 0;
  await pace.each(ranges, 0.9, (range) => {
    const [from, to = from] = range.split(':').map(placeOf);
    const first = indexes.get(from!.row) ?? rows.length;
    const text = rows[first]?.cells[from!.column];
    for (let index = first + 1; text && index < rows.length && rows[index]!.number <= to!.row; index++) {
      rows[index]!.cells[from!.column] = text;
      if (++filled > MAX_CELLS) throw new Refusal('damaged');
    }
  });
}

async function readRows(
  archive: Archive,
  path: string,
  lookups: Lookups,
  pace: Pace,
  count = Infinity,
): Promise<GridRow[]> {
  const rows: GridRow[] = [];
  const merged: string[] = [];
  const gatherer = new TextGatherer();
  let row: GridRow = { number: 0, cells: [] };
  let cell = { column: -1, type: 'n', style: 0, isFormula: false };
  const open = (name: string, attributes: () => Record<string, string | undefined>): void => {
    if (name === 'c') {
      const { r, t = 'n', s = 0 } = attributes();
      cell = { column: r ? placeOf(r).column : cell.column + 1, type: t, style: Number(s), isFormula: false };
    } else if (name === 'row') {
      row = { number: Number(attributes().r) || row.number + 1, cells: [] };
      cell.column = -1;
    } else if (name === 'f') cell.isFormula = true;
    else if (name === 'mergeCell') merged.push(attributes().ref ?? '');
    else gatherer.mark(name, true);
  };
  const close = (name: string): void => {
    if (name === 'c') {
      const stored = gatherer.take();
      // A program that writes formulas may leave it to a spreadsheet to work them out.
      const unknown = cell.isFormula && cell.type === 'n' ? '#FORMULA!' : '';
      const text = stored ? cellText(stored, cell.type, cell.style, lookups) : unknown;
      if (text) row.cells[cell.column] = text;
    } else if (name === 'row' && row.cells.length) checkRowCount(rows.push(row) - HEAD_ROWS);
    else gatherer.mark(name, false);
  };
  const isDone = (): boolean => rows.length >= count;
  await archive.visit(path, { open, close, text: (raw) => gatherer.add(raw), isDone }, count === Infinity ? 0.9 : 0);
  await fillMerged(rows, merged, pace);
  return rows;
}

export async function openWorkbook(bytes: Uint8Array, pace: Pace): Promise<Worksheet[]> {
  const archive = await Archive.open(bytes, pace);
  const main = archive.has('_rels/.rels') ? await linksOf(archive, '') : [];
  const workbook = main.find(({ kind }) => kind === 'officeDocument')?.path;
  if (!workbook?.endsWith('.xml') || /^(word|ppt)\//.test(workbook)) throw new Refusal('notASheet');
  const links = await linksOf(archive, workbook);
  const listed: { name: string; isHidden: boolean; path: string }[] = [];
  let is1904 = false;
  await archive.visit(workbook, {
    open(tag, attributes) {
      if (tag === 'workbookPr') is1904 ||= /^(1|true)$/.test(attributes().date1904 ?? '');
      if (tag !== 'sheet') return;
      const { name = '', state = 'visible', ...others } = attributes();
      const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
      const link = links.find((item) => item.id === id && item.kind === 'worksheet');
      if (link) listed.push({ name: unescapeXml(name), isHidden: state !== 'visible', path: link.path });
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map(
    (wanted) => links.find(({ kind, path }) => kind === wanted && archive.has(path))?.path,
  );
  const lookups = {
    strings: strings ? await readStrings(archive, strings) : [],
    formats: styles ? await readFormats(archive, styles, is1904) : [],
  };
  return listed.map(({ path, ...sheet }) => ({
    ...sheet,
    read: (count) => readRows(archive, path, lookups, pace, count),
  }));
}
