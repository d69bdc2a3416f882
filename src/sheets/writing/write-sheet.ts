import { applyConfig } from '../../config/index.js';
import { Draft, type Entry } from '../../draft/index.js';
import { InputError } from '../../fhir/errors.js';
import { type GivenResource, isObject, type JsonObject } from '../../fhir/json.js';
import { whenLoaded } from '../../fhir/lazy.js';
import type { Profile } from '../../profile/model.js';
import { isError, type Issue } from '../../validation/issue.js';
import { exactText, optionsOf } from '../cells/cell-text.js';
import { isCoded, sourceOf } from '../cells/codes.js';
import { holdsAmounts, holdsDates } from '../cells/column-rules.js';
import { type Column, findColumn, loadColumns } from '../columns.js';
import { dataPaths, templatePaths } from '../data-columns.js';
import { rowNumberOf, type ProfileOptions, type Sheet, type SheetIssue, type WorkOptions } from '../model.js';
import { Pace } from '../../fhir/pace.js';
import { FieldNames } from '../suggest.js';
import { loadLanguages, sheetMessage } from '../wording.js';
import type { Table, TableColumn } from './table.js';

export interface SheetFileOptions extends WorkOptions {
  /** Default: `xlsx`. */
  readonly format?: 'xlsx' | 'csv';
}

export interface WriteSheetOptions extends SheetFileOptions, ProfileOptions {
  /** Field paths. Default: whatever holds data; for a template, what the profile and the config ask for. */
  readonly columns?: readonly string[];
  /** With no `columns`, these fields come first, whether or not they hold data. */
  readonly firstColumns?: readonly string[];
  /** Writes only the specimens that have an error among these, with their messages. `row` is the specimen's index. */
  readonly issues?: readonly (Issue & { readonly row: number })[];
}

type Bytes = Uint8Array<ArrayBuffer>;

async function start(options: SheetFileOptions): Promise<Pace> {
  if (!/^(xlsx|csv)$/.test(options.format ?? 'xlsx')) throw new InputError('The format must be xlsx or csv.');
  await loadLanguages();
  return new Pace(options);
}

async function encode(table: Omit<Table, 'name'>, { format, lang }: SheetFileOptions, pace: Pace): Promise<Bytes> {
  const write = format === 'csv' ? (await import('./csv.js')).writeCsv : (await import('./xlsx.js')).writeXlsx;
  const bytes = await write({ ...table, name: sheetMessage('name', {}, lang) }, pace);
  pace.finish();
  return bytes;
}

/** All that is said about each row that has an error. */
function messagesByRow(issues: readonly (Issue & Pick<SheetIssue, 'row' | 'column'>)[]): Map<number, string> {
  const messages = new Map(issues.filter(isError).map(({ row }) => [row, '']));
  for (const { row, column, message } of issues) {
    if (messages.has(row)) messages.set(row, `${messages.get(row)}\n${column ? `${column}: ` : ''}${message}`.trim());
  }
  return messages;
}

/** A column is headed by its label. Where an import could not tell the field from that, the path follows. */
function tableColumn(column: Column, names: FieldNames, lang: string | undefined): TableColumn {
  const isClear = names.matches(column.label)[0]?.column.id === column.id;
  const [shape] = column.shapes;
  const source = isCoded(shape!) && column.shapes.length === 1 ? sourceOf(column, shape!) : undefined;
  return {
    header: isClear ? column.label : `${column.label} [${column.path}]`,
    options: optionsOf(column, lang),
    isClosed: source?.isRequired && !source.unlisted,
    isNumeric: holdsDates(column) || holdsAmounts(column),
  };
}

/** The specimens may be `FormState`s, whose unfinished text is then written too. */
export async function writeSheet(
  specimens: readonly (GivenResource | { readonly resource: GivenResource })[],
  given: Profile,
  options: WriteSheetOptions = {},
): Promise<Bytes> {
  const { lang, issues } = options;
  if (!Array.isArray(specimens) || !specimens.every(isObject))
    throw new InputError('A sheet needs a list of Specimens.');
  if (!given?.root) throw new InputError('A sheet needs a profile, as `loadProfile` gives it.');
  const pace = await start(options);
  const profile = await applyConfig(given, options.config);
  const messages = issues && messagesByRow(issues);
  const chosen = [...specimens.keys()].filter((index) => !messages || messages.has(index));
  // A record is opened again for its cells, since 100,000 open ones would fill the memory.
  const open = (index: number): Entry => {
    const item = specimens[index] as { draft?: unknown };
    return (item.draft instanceof Draft ? item.draft : Draft.open(profile, item as JsonObject)).cursor.entry;
  };
  const held = new Set<string>();
  for (const [at, index] of options.columns ? [] : chosen.entries()) {
    for (const path of await whenLoaded(() => dataPaths(open(index), profile))) held.add(path);
    if (pace.isDue) await pace.rest((0.3 * at) / chosen.length);
  }
  const paths = options.columns ?? (await whenLoaded(() => defaultPaths(held, profile, options.firstColumns)));
  if (!paths.length) throw new InputError('A sheet needs at least one column.');
  const columns = await loadColumns(profile, paths, lang);
  const rows: string[][] = [];
  const known = columns.map(() => new Map<string, string>());
  for (const [at, row] of chosen.entries()) {
    const root = open(row);
    const cells = await whenLoaded(() => columns.map((column, index) => exactText(root, column, lang, known[index])));
    rows.push(messages ? [...cells, messages.get(row)!] : cells);
    if (pace.isDue) await pace.rest(0.3 + (0.5 * at) / chosen.length);
  }
  const headed = await whenLoaded(() => {
    const names = new FieldNames(profile, lang);
    return columns.map((column) => tableColumn(column, names, lang));
  });
  if (messages) headed.push({ header: sheetMessage('messages', {}, lang) });
  return encode({ columns: headed, rows }, options, pace);
}

function defaultPaths(held: ReadonlySet<string>, profile: Profile, first: readonly string[] = []): string[] {
  const idOf = (path: string): string => findColumn(profile, path)?.id ?? path;
  const taken = new Set(first.map(idOf));
  const rest = held.size ? inProfileOrder(held, profile) : templatePaths(profile);
  return [...first, ...rest.filter((path) => !taken.has(idOf(path)))];
}

function inProfileOrder(paths: ReadonlySet<string>, profile: Profile): string[] {
  const rank = (path: string): number => {
    const first = findColumn(profile, path)?.steps[0]?.element;
    if (!first)
      throw new InputError(`A specimen holds ${path}, which its profile does not allow. Name the columns to write.`);
    // What the server and the extensions add comes after the specimen's own fields.
    return profile.root.children.indexOf(first) + (first.basePath.startsWith(`${profile.type}.`) ? 0 : 1000);
  };
  return [...paths]
    .map((path) => ({ path, rank: rank(path) }))
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ path }) => path);
}

export async function writeFaultyRows(
  sheet: Sheet,
  issues: readonly SheetIssue[],
  options: SheetFileOptions = {},
): Promise<Bytes> {
  const pace = await start(options);
  const messages = messagesByRow(issues);
  const added = ['row', 'messages'].map((id) => sheetMessage(id, {}, options.lang));
  // A sheet that comes back has these columns already.
  const kept = [...sheet.headers.keys()].filter((index) => !added.includes(sheet.headers[index]!));
  const rows: string[][] = [];
  await pace.each(sheet.rows, 0.3, (row, index) => {
    const number = rowNumberOf(sheet, index);
    if (messages.has(number)) rows.push([...kept.map((at) => row[at] ?? ''), String(number), messages.get(number)!]);
  });
  const columns = [...kept.map((at) => sheet.headers[at]!), ...added].map((header) => ({ header }));
  return encode({ columns, rows }, options, pace);
}
