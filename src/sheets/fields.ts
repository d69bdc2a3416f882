import { clear, type Edit, emit, hasContent, setProblem } from '../draft/index.js';
import { InputError } from '../fhir/errors.js';
import { isObject, type JsonObject, matchesPattern } from '../fhir/json.js';
import { whenLoaded } from '../fhir/lazy.js';
import { serializeResource } from '../fhir/serialize.js';
import type { Profile } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import type { CheckLevels } from '../specimen/levels.js';
import { timeZoneNamed } from '../typing/time-zones.js';
import { foldWords } from '../typing/words.js';
import type { Cell, CellRules } from './cells/cell.js';
import { isCoded } from './cells/codes.js';
import { columnRules, holdsAmounts, holdsDates } from './cells/column-rules.js';
import { readCell } from './cells/read-cell.js';
import { type Column, findColumn, loadColumns } from './columns.js';
import type { ColumnMapping, Mapping, MappingOptions, Sheet } from './model.js';
import type { Pace } from '../fhir/pace.js';
import { isPosition, isRowLetter, joinPlace } from './racks.js';
import { isClock, suggestMapping } from './suggest.js';
import { loadLanguages, sheetMessage } from './wording.js';

export interface ImportOptions extends MappingOptions {
  /** Default: what `suggestMapping` gives. */
  readonly mapping?: Mapping;
  /** Such as `en-GB`. It decides a column of dates or numbers that its values leave open. Without it, that is asked. */
  readonly locale?: string;
  /** Such as `Europe/Berlin`, for times with no offset. Default: the local one. */
  readonly timeZone?: string;
  /** What the plausibility checks count as, as on the form. */
  readonly checks?: CheckLevels;
}

/** A mapped column of the sheet. */
export interface Source extends ColumnMapping {
  readonly header: string;
  readonly index: number;
}

/** A field, and the columns of the sheet that fill it. */
export interface Field {
  readonly column: Column;
  readonly source: Source;
  /** The column with its units, with the time of its dates, or with the rest of its places. */
  readonly companion?: Source;
  readonly rules: CellRules;
  /** Whether it says where a tube stands, which an empty place does too. */
  readonly isPlace: boolean;
  /** The different texts of its column, and how often each occurs. */
  readonly texts: ReadonlyMap<string, number>;
}

export interface Plan {
  readonly fields: readonly Field[];
  /** The headers of the columns that hold something and go to no field. */
  readonly unmapped: readonly string[];
  /** The headers that the mapping names and the sheet lacks. */
  readonly missing: readonly string[];
}

type Row = readonly string[];

const SETTINGS: Readonly<Record<string, (value: unknown) => boolean>> = {
  path: (value) => typeof value === 'string',
  unit: (value) => typeof value === 'string',
  system: (value) => typeof value === 'string',
  values: (value) => isObject(value) && Object.values(value).every((item) => /^(string|object)$/.test(typeof item)),
  dateOrder: (value) => value === 'dmy' || value === 'mdy',
  decimalMark: (value) => value === '.' || value === ',',
};

function checkedEntry(header: string, given: string | ColumnMapping): ColumnMapping {
  const entry = isObject(given) ? (given as ColumnMapping) : { path: given as string };
  const wrong = Object.entries({ ...entry, path: entry.path ?? null }).find(
    ([name, value]) => value !== undefined && !(Object.hasOwn(SETTINGS, name) && SETTINGS[name]!(value)),
  );
  if (!wrong) return entry;
  throw new InputError(
    `The mapping of "${header}" has a wrong "${wrong[0]}". It takes a path, and may have a unit, values, a system, a dateOrder (dmy or mdy) and a decimalMark.`,
  );
}

/** The next shipment may spell a header with other capitals or spaces. */
function indexOfHeader({ headers }: Sheet, header: string): number {
  const exact = headers.indexOf(header);
  return exact >= 0 ? exact : headers.findIndex((other) => foldWords(other) === foldWords(header));
}

function holdsSomething({ rows }: Sheet, index: number): boolean {
  return rows.some((row) => row[index]);
}

type Pairing = { source: Source; companion?: Source };

/** Of two columns that make a position, the one that comes first: a rack before its place, a row before its column. */
function inPlaceOrder({ rows }: Sheet, sources: readonly Source[]): Pairing {
  const rank = ({ index }: Source): number => {
    const text = rows.find((row) => row[index])?.[index] ?? '';
    return isPosition(text) ? 2 : +(!isRowLetter(text) && /^\d{1,3}$/.test(text));
  };
  const [source, companion] = sources.toSorted((a, b) => rank(a) - rank(b));
  return { source: source!, companion };
}

/** Joins an amount with its units, a date with its times, and a rack with its places. A list takes further columns in turn. */
function pairSources(sheet: Sheet, profile: Profile, sources: readonly Source[], options: ImportOptions): Pairing[] {
  const { positionField, lang } = options;
  const positions = positionField && findColumn(profile, positionField);
  const columnOf = ({ header, path }: Source): Column => {
    const column = findColumn(profile, path);
    if (column) return column;
    throw new InputError(
      `The mapping sends "${header}" to "${path}", which is no field of this profile that a column can hold.`,
    );
  };
  const partOfAmount = (source: Source, name: string): string | undefined => {
    const { steps } = columnOf(source);
    const isPart = steps.at(-1)!.element.name === name && isQuantity(steps.at(-2)?.shape.type ?? '');
    return isPart ? source.path.replace(/\.\w+$/, '') : undefined;
  };
  const isTimes = ({ index }: Source): boolean =>
    sheet.rows.slice(0, 200).every((row) => !row[index] || isClock(row[index]));
  const pairings = new Map<string, Pairing>();
  const unitsLast = sources.toSorted((a, b) => +!!partOfAmount(a, 'unit') - +!!partOfAmount(b, 'unit'));
  for (let source of unitsLast) {
    source = { ...source, path: partOfAmount(source, 'value') ?? source.path };
    const amountPath = partOfAmount(source, 'unit');
    const column = columnOf(amountPath ? { ...source, path: amountPath } : source);
    const earlier = pairings.get(column.id);
    const unitIndex = source.unit && holdsAmounts(column) ? indexOfHeader(sheet, source.unit) : -1;
    // A column may be called `L` or `G` only because it has no header.
    const units = unitIndex >= 0 && unitIndex !== source.index && (!sheet.headerRow || source.unit!.length > 2);
    if (earlier && amountPath) earlier.companion = source;
    else if (units && !earlier) {
      const companion = { header: sheet.headers[unitIndex]!, index: unitIndex, path: `${source.path}.unit` };
      pairings.set(column.id, { source: { ...source, unit: undefined }, companion });
    } else if (!earlier) pairings.set(columnOf(source).id, { source });
    else if (positions && positions.id === column.id && !earlier.companion)
      pairings.set(column.id, inPlaceOrder(sheet, [earlier.source, source]));
    else if (holdsDates(column) && !earlier.companion && [source, earlier.source].some(isTimes))
      pairings.set(
        column.id,
        isTimes(source) ? { ...earlier, companion: source } : { source, companion: earlier.source },
      );
    else {
      const places = sources.map((_, index) => findColumn(profile, `${source.path}[${index}]`));
      const free = places.find((place) => place && !pairings.has(place.id));
      if (!free)
        throw new InputError(sheetMessage('oneValue', { first: earlier.source.header, second: source.header }, lang));
      pairings.set(free.id, { source: { ...source, path: free.path } });
    }
  }
  return [...pairings.values()];
}

/** Resolves a mapping once for a whole sheet, under a profile that has its config. Rejects with an InputError if the mapping cannot be used. */
export async function planImport(sheet: Sheet, profile: Profile, options: ImportOptions, pace: Pace): Promise<Plan> {
  const { lang, locale, timeZone, signal, positionField, rackField } = options;
  const { mapping = await suggestMapping(sheet, profile, { lang, signal, positionField, rackField }) } = options;
  if (!isObject(mapping)) throw new InputError('A mapping is an object that gives a path for each header.');
  if (timeZone !== undefined) timeZoneNamed(timeZone);
  await loadLanguages();
  const named = Object.entries(mapping as Mapping)
    .filter(([, entry]) => entry !== null && entry !== undefined && entry !== '')
    .map(([header, entry]) => ({ ...checkedEntry(header, entry), header, index: indexOfHeader(sheet, header) }));
  const sources = named.flatMap((source) =>
    source.index < 0 ? [] : { ...source, header: sheet.headers[source.index]! },
  );
  const pairings = await whenLoaded(() => pairSources(sheet, profile, sources, options));
  const columns = await loadColumns(
    profile,
    pairings.map(({ source }) => source.path),
    lang,
  );
  const hasDecimalDots = sheet.delimiter === ',' || sheet.sheets?.length > 0 || (!locale && sheet.delimiter !== ';');
  const places = await whenLoaded(() =>
    [positionField, rackField].map((path) => path && findColumn(profile, path)?.id),
  );
  const fields: Field[] = [];
  for (const [at, { source, companion }] of pairings.entries()) {
    const column = columns[at]!;
    const texts = new Map<string, number>();
    await pace.each(sheet.rows, 0, ({ [source.index]: text }) => text && texts.set(text, (texts.get(text) ?? 0) + 1));
    const telling = new Set<string>();
    // Texts that differ only in digits beyond the first few tell the same about the column.
    await pace.each([...texts.keys()], 0, (text) =>
      telling.add(text.replace(/^(\d\d?[./-] ?\d\d?[./-] ?\d+)[T, ].*|^\d{4}-.*|^\d+$/s, '$1')),
    );
    fields.push({
      column,
      source,
      companion,
      texts,
      isPlace: places.includes(column.id),
      rules: columnRules(column, telling, { ...source, locale, timeZone, hasDecimalDots }),
    });
  }
  const used = new Set(fields.flatMap(({ source, companion }) => [source.index, companion?.index]));
  const unmapped: string[] = [];
  await pace.each(
    sheet.headers,
    0,
    (header, index) => used.has(index) || !holdsSomething(sheet, index) || unmapped.push(header),
  );
  return {
    // A whole value is written before its parts, which would otherwise be overwritten.
    fields: fields.toSorted((a, b) => +isPartOf(a, fields) - +isPartOf(b, fields)),
    unmapped,
    missing: named.flatMap(({ header, index }) => (index < 0 ? header : [])),
  };
}

function isPartOf({ column }: Field, fields: readonly Field[]): boolean {
  return fields.some((other) => column.id.startsWith(`${other.column.id}.`));
}

/** A cell's text, or what the mapping's `values` put in its place. */
function mappedText({ index, values = {} }: Source, row: Row): { text: string; isMapped: boolean } {
  const text = row[index] ?? '';
  const word =
    !text || Object.hasOwn(values, text) ? text : Object.keys(values).find((key) => foldWords(key) === foldWords(text));
  const value = word ? values[word] : undefined;
  if (value === undefined) return { text, isMapped: false };
  return { text: isObject(value) ? codingText(value) : (value ?? ''), isMapped: true };
}

function codingText(value: JsonObject): string {
  const { system, code, display } = value;
  return system && code && !('value' in value)
    ? [system, code, display].filter(Boolean).join('|')
    : serializeResource(value);
}

/** What a row says about a field, or nothing if its cell is empty. Lazy: see `whenLoaded`. */
export function readField(field: Field, row: Row): Cell | undefined {
  const cell = readTexts(field, row);
  return cell && { ...cell, edit: overDefault(cell.edit, field.column, row[field.source.index] ?? '') };
}

/** A cell takes the place of a default, unless the config has locked that. */
function overDefault(edit: Edit, { isLocked }: Column, text: string): Edit {
  return (entry) => {
    if ((entry.value === undefined && !entry.changed?.size) || !hasContent(entry)) return edit(entry);
    const next = edit(isCoded(entry.shape) ? clear(entry) : entry);
    if (!isLocked) return next;
    const isSame = hasContent(next) && matchesPattern(emit(entry).value, emit(next).value);
    return isSame ? entry : setProblem(entry, text, { id: 'sheet.locked', args: { text } });
  };
}

function readTexts({ column, source, companion, rules, isPlace }: Field, row: Row): Cell | undefined {
  const { text, isMapped } = mappedText(source, row);
  const more = companion ? mappedText(companion, row).text : '';
  if (isPlace && more) return readCell(column, joinPlace(text, more), rules);
  if (more && !holdsAmounts(column)) {
    const day = text.replace(/[T ]0?0:00(:00)?$/, '');
    return readCell(column, `${day} ${more.replace(/^(\d\d?)(\d\d)$/, '$1:$2')}`, rules);
  }
  return text
    ? readCell(column, text, more || isMapped ? { ...rules, unit: more || rules.unit, isCode: isMapped } : rules)
    : undefined;
}

/** The same for all rows that say the same about a field. */
export function keyOf({ source, companion }: Field, row: Row): string {
  const text = row[source.index] ?? '';
  return companion ? `${text}\0${row[companion.index] ?? ''}` : text;
}
