import { applyConfig } from '../config/index.js';
import { InputError } from '../fhir/errors.js';
import { whenLoaded } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import { columnRules, holdsAmounts, holdsDates, unitInHeader } from './cells/column-rules.js';
import { unitNamed } from './cells/quantities.js';
import { readCell } from './cells/read-cell.js';
import { type Column, fieldPaths, findColumn } from './columns.js';
import { headerWords, isOwnId, matchName, unitColumnOf } from './header-names.js';
import type { ColumnMapping, Mapping, MappingOptions, Sheet } from './model.js';
import { Pace } from '../fhir/pace.js';
import { matchPlaces } from './place-columns.js';
import { isNoTube, isPosition } from './racks.js';
import { LANGUAGES, loadLanguages } from './wording.js';

/** How sure a match is. The usual names of `matchName` have up to 9. */
const BY_PATH = 30;
const BY_LABEL = 10;
const SURE = 9;
const BY_PART = 6;
const LAST_RESORT = 2;
const MOSTLY_DISTINCT = 0.7;
/** The problems which show that a text is of another kind than the field, and not just open to doubt. */
const FOREIGN = /^(typed\.|sheet\.(amount|noSuchCode|yesOrNo))/;
const SAMPLE_ROWS = 200;
const SAMPLE_TEXTS = 12;

interface Heading {
  readonly header: string;
  readonly index: number;
  readonly words: string;
  /** The cells of its first rows that hold something. */
  readonly texts: readonly string[];
}

interface Match {
  readonly heading: Heading;
  readonly column: Column;
  readonly weight: number;
}

/** Whether it is a time of day with no date. */
export function isClock(text: string): boolean {
  return /^\d\d?([:h]\d\d(:[\d.]+)?|\.\d\d| ?[ap]m)( ?[ap]m)?$|^([01]?\d|2[0-3])[0-5]\d$/i.test(text);
}

export function checkInputs(sheet: Sheet, profile: Profile): void {
  if (!Array.isArray(sheet?.headers) || !Array.isArray(sheet.rows))
    throw new InputError('This needs a sheet, as `readSheet` gives it.');
  if (!profile?.root) throw new InputError('This needs a profile, as `loadProfile` gives it.');
}

function mostly(texts: readonly string[], test: (text: string) => boolean): boolean {
  return texts.filter(test).length * 2 > texts.length;
}

/** Finds a profile's fields by what a header calls them. Lazy: see `whenLoaded`. */
export class FieldNames {
  readonly #profile: Profile;
  readonly #byWords = new Map<string, { column: Column; weight: number }>();

  constructor(profile: Profile, lang = 'en') {
    this.#profile = profile;
    const add = (name: string, column: Column, weight: number): void => {
      const words = headerWords(name);
      if (words && (this.#byWords.get(words)?.weight ?? 0) < weight) this.#byWords.set(words, { column, weight });
    };
    for (const path of fieldPaths(profile.root)) {
      for (const column of [...new Set([lang, ...LANGUAGES])].flatMap((one) => findColumn(profile, path, one) ?? [])) {
        add(column.label, column, BY_LABEL);
        add(path.replace(/extension:/g, ''), column, BY_PART + 2);
        const named = column.steps.findLast((step) => step.named)?.member.sliceName;
        if (named) add(column.label.split(': ').at(-1)!, column, BY_PART);
      }
    }
  }

  /** The fields that a header may mean, the likeliest first. A header may name its path, as in `Note [note.text]`. */
  matches(header: string): { column: Column; weight: number }[] {
    const find = (path: string): Column | undefined => findColumn(this.#profile, path);
    const suffix = / \[([a-z]\S*)\]$/.exec(header)?.[1];
    // A lone `id` or `text` is a laboratory's word, not the resource's own field.
    const byPath =
      (suffix && find(suffix)) || (/^(id|text|language|meta|extension)$/.test(header) ? undefined : find(header));
    if (byPath) return [{ column: byPath, weight: suffix || header.includes('.') ? BY_PATH : BY_LABEL }];
    const unit = unitInHeader(header);
    const words = headerWords(unit && header.endsWith(unit) ? header.slice(0, -unit.length) : header);
    const usual = matchName(words);
    const column = usual?.paths.map(find).find(Boolean);
    const labelled = this.#byWords.get(headerWords(header)) ?? this.#byWords.get(words);
    return [labelled ?? [], column ? { column, weight: usual!.weight } : []]
      .flat()
      .toSorted((a, b) => b.weight - a.weight);
  }
}

function isTimes({ texts, words }: Heading): boolean {
  return texts.length > 0 && mostly(texts, isClock) && (!/^\d+$/.test(texts[0]!) || /time|zeit|heure|hora/.test(words));
}

/** Takes the values into account: a column whose values do not suit the field is no match, unless it names the field. */
function weigh({ heading, column, weight }: Match, hasRows: boolean): number {
  const { texts } = heading;
  if (weight >= BY_PATH || !hasRows) return weight;
  if (!texts.length) return weight / BY_PATH;
  const samples = [...new Set(texts)].slice(0, SAMPLE_TEXTS);
  const rules = columnRules(column, samples, { header: heading.header });
  const isRead = (text: string): boolean => !FOREIGN.test(readCell(column, text, rules).problem?.id ?? '');
  // A laboratory has its own words for concepts, and is asked what they mean.
  const { type } = column.shapes[0]!;
  if ((weight < SURE || type === 'code') && type !== 'CodeableConcept' && !samples.some(isRead)) return 0;
  const distinct = new Set(texts).size / texts.length;
  if (column.id === 'identifier' && distinct < MOSTLY_DISTINCT) return LAST_RESORT / 2;
  return weight + (type === 'Identifier' ? 2 * distinct : 0);
}

/** A project's own name for its specimens, such as `Biobank ID`, shows in that each row has another. */
function matchOwnId(heading: Heading, profile: Profile): Match[] {
  const { words, texts } = heading;
  const column =
    isOwnId(words) && texts.length > 1 && new Set(texts).size === texts.length && findColumn(profile, 'identifier');
  return column ? [{ heading, column, weight: LAST_RESORT }] : [];
}

function isRackScan(headings: readonly Heading[]): boolean {
  return headings.some(
    ({ texts }) => mostly(texts, isPosition) || texts.some((text) => /^no/i.test(text) && isNoTube(text)),
  );
}

/** With no header to go by, a column of different labels holds identifiers: those of tubes, if it stands beside places. */
function matchByValues(headings: readonly Heading[], profile: Profile): Match[] {
  const heading = headings.find(({ texts }) => {
    const labels = texts.filter((text) => !isNoTube(text));
    const isLabel = (text: string): boolean => /^(?=.*\d)[\w.-]{4,}$/.test(text) && !/^\d{1,4}[.-]\d/.test(text);
    return mostly(labels, isLabel) && new Set(labels).size >= labels.length * MOSTLY_DISTINCT;
  });
  const paths = isRackScan(headings) ? ['container.identifier', 'container.device'] : ['identifier'];
  const column = paths.map((path) => findColumn(profile, path)).find(Boolean);
  return heading && column ? [{ heading, column, weight: LAST_RESORT }] : [];
}

/** The column of units for an amount: one that is named after it, the next one, or one that belongs to no other. */
function unitsFor(amount: Heading, headings: readonly Heading[]): Heading | undefined {
  const holdsUnits = ({ texts }: Heading): boolean => mostly(texts, (text) => text !== '1' && !!unitNamed(text));
  const isBare = ({ words }: Heading): boolean => unitColumnOf(words) === '';
  const followsNumbers = ({ index }: Heading): boolean =>
    mostly(headings[index - 1]?.texts ?? [], (text) => /^[\d.,]+$/.test(text));
  return (
    headings.find(({ words }) => unitColumnOf(words) === amount.words) ??
    headings.find((other) => other.index === amount.index + 1 && (isBare(other) || holdsUnits(other))) ??
    headings.find((other) => isBare(other) && holdsUnits(other) && !followsNumbers(other))
  );
}

/** `collectedDateTime` and `collected[x]` are one place. */
function placeOf({ steps }: Column): string {
  return steps.map(({ member, named, index }) => `${member.id} ${named} ${index}`).join();
}

/** The column of times for a date: one that is named after its field, or else an unspecific one to its right. */
function timesFor(date: Match, times: readonly Match[]): Heading | undefined {
  return times.find(({ heading, column, weight }) =>
    weight < BY_PART ? heading.index === date.heading.index + 1 : placeOf(column) === placeOf(date.column),
  )?.heading;
}

export async function suggestMapping(sheet: Sheet, given: Profile, options: MappingOptions = {}): Promise<Mapping> {
  checkInputs(sheet, given);
  const profile = await applyConfig(given, options.config);
  const pace = new Pace(options);
  await loadLanguages();
  const sample = sheet.rows.slice(0, SAMPLE_ROWS);
  const headings = sheet.headers.map((header, index) => ({
    header,
    index,
    words: headerWords(header),
    texts: sample.flatMap((row) => row[index] || []),
  }));
  const names = await whenLoaded(() => new FieldNames(profile, options.lang));
  const matches: Match[] = sheet.headerRow === 0 ? await whenLoaded(() => matchByValues(headings, profile)) : [];
  const times: Match[] = [];
  const isScan = isRackScan(headings);
  for (const heading of sheet.headerRow === 0 ? [] : headings) {
    const byName = await whenLoaded(() => names.matches(heading.header));
    if (!byName.length) matches.push(...(await whenLoaded(() => matchOwnId(heading, profile))));
    for (const named of byName) {
      const match = { ...named, heading };
      if (holdsDates(match.column) && isTimes(heading)) times.push(match);
      // A bare `Date` in a rack's file is that of the scan.
      else if (!(isScan && holdsDates(match.column) && match.weight < BY_PART))
        matches.push({ ...match, weight: await whenLoaded(() => weigh(match, sample.length > 0)) });
    }
    if (pace.isDue) await pace.rest(heading.index / headings.length);
  }

  const places = await whenLoaded(() => matchPlaces(headings, profile, options));
  const chosen = new Map<Heading, string | ColumnMapping>(places.map(([heading, { path }]) => [heading, path]));
  const filled = new Set(places.map(([, column]) => placeOf(column)));
  for (const match of matches.toSorted((a, b) => b.weight - a.weight)) {
    const { heading, column, weight } = match;
    if (!weight || chosen.has(heading) || (filled.has(placeOf(column)) && weight < BY_PATH)) continue;
    filled.add(placeOf(column));
    const unit = holdsAmounts(column) ? unitInHeader(heading.header) : undefined;
    chosen.set(heading, unit ? { path: column.path, unit } : column.path);
    const units = isQuantity(column.shapes[0]!.type) ? unitsFor(heading, headings) : undefined;
    if (units && !chosen.has(units)) chosen.set(units, `${column.path}.unit`);
    const clock = holdsDates(column) ? timesFor(match, times) : undefined;
    if (clock && !chosen.has(clock)) chosen.set(clock, column.path);
  }
  pace.finish();
  return Object.fromEntries(
    headings.flatMap((heading) => (chosen.has(heading) ? [[heading.header, chosen.get(heading)!]] : [])),
  );
}
