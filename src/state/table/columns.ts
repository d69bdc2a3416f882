import { configOf } from '../../config/index.js';
import { InputError } from '../../fhir/errors.js';
import { whenLoaded } from '../../fhir/lazy.js';
import { settingsOf } from '../../profile/field-settings.js';
import type { Profile } from '../../profile/model.js';
import { entryOf } from '../../sheets/cells/place.js';
import { type Column, fieldPaths, findColumn, loadColumns } from '../../sheets/columns.js';
import { dataPaths, profilePaths, sectionPaths, templatePaths } from '../../sheets/data-columns.js';
import type { FormState } from '../form-state.js';
import type { Row } from './row.js';

/** A specimen with a rack of containers holds hundreds of values. The full form shows those beyond this many. */
const MAX_DATA_COLUMNS = 40;
/** The first paint waits for the columns of this many rows. Those of the others join as they are checked. */
const FIRST_ROWS = 20;
const TECHNICAL = /^(id|meta|implicitRules|language|contained|modifierExtension)\b/;

/** The same for `collectedDateTime` and `collected[x]`. */
function placeOf({ steps }: Column): string {
  return steps.map(({ element, named, index }) => `${element.name} ${named} ${index}`).join();
}

function isHidden({ steps }: Column): boolean {
  return steps.some(({ member }) => settingsOf(member).hidden);
}

/** Those of the paths that a column can hold, and that none of the known paths already shows. Lazy. */
export function newPaths(profile: Profile, known: readonly string[], paths: Iterable<string>): string[] {
  const columnsAt = (list: Iterable<string>): Column[] => [...list].flatMap((path) => findColumn(profile, path) ?? []);
  const places = new Set(columnsAt(known).map(placeOf));
  return columnsAt(paths)
    .filter((column) => !isHidden(column) && !places.has(placeOf(column)) && places.add(placeOf(column)))
    .map(({ path }) => path);
}

/** The paths of a row's values that a person would look at. Lazy. */
export function pathsWithData({ state }: Row): string[] {
  return dataPaths(state.draft.cursor.entry, state.profile).filter((path) => !TECHNICAL.test(path));
}

/** Whether a table shows whatever holds data. It does unless the host or the config has chosen its columns. */
export function followsData(profile: Profile, named: readonly string[] | null | undefined): boolean {
  return !named?.length && !configOf(profile)?.sections.length;
}

export function pathsOf(columns: readonly Column[]): string[] {
  return columns.map(({ path }) => path);
}

/** The columns that a table opens with. Rejects with an InputError for a path that the profile lacks. */
export async function firstColumns(
  profile: Profile,
  named: readonly string[] | null | undefined,
  rows: readonly Row[],
  lang: string,
): Promise<Column[]> {
  if (named && !(Array.isArray(named) && named.every((path) => typeof path === 'string')))
    throw new InputError('The columns must be a list of paths.');
  if (named?.length) return loadColumns(profile, [...new Set(named)], lang);
  const paths = await whenLoaded(() => {
    if (!followsData(profile, named))
      return newPaths(profile, [], [...sectionPaths(profile), ...templatePaths(profile)]);
    const held = rows.slice(0, FIRST_ROWS).flatMap(pathsWithData);
    if (!held.length) return templatePaths(profile);
    const asked = newPaths(profile, [], configOf(profile) ? templatePaths(profile) : profilePaths(profile));
    return namesFirst([...asked, ...newPaths(profile, asked, held).slice(0, MAX_DATA_COLUMNS)]);
  });
  return loadColumns(profile, paths, lang);
}

/** A row is known by its first cells, so identifiers lead. */
function namesFirst(paths: readonly string[]): string[] {
  const rank = (path: string): number => (/^(identifier|accessionIdentifier)\b/.test(path) ? 0 : 1);
  return paths.toSorted((a, b) => rank(a) - rank(b));
}

/** The columns, and after them one for each path that is new. The same list if none is. */
export async function withPaths(
  profile: Profile,
  columns: readonly Column[],
  paths: Iterable<string>,
  lang: string,
): Promise<readonly Column[]> {
  const news = await whenLoaded(() => newPaths(profile, pathsOf(columns), paths));
  return news.length ? loadColumns(profile, [...pathsOf(columns), ...news], lang) : columns;
}

/** As `withPaths`, while there is room for what holds data. */
export function withDataPaths(
  ...[profile, columns, paths, lang]: Parameters<typeof withPaths>
): ReturnType<typeof withPaths> {
  return withPaths(profile, columns, [...paths].slice(0, Math.max(0, MAX_DATA_COLUMNS - columns.length)), lang);
}

/** The columns after an import. In a table that had no rows and follows its data, the sheet's columns come first. */
export async function withImported(
  { profile, columns, replaces }: { profile: Profile; columns: readonly Column[]; replaces: boolean },
  paths: readonly string[],
  states: readonly FormState[],
  lang: string,
): Promise<readonly Column[]> {
  const own = replaces ? await whenLoaded(() => profilePaths(profile)) : pathsOf(columns);
  const order = await whenLoaded(() =>
    replaces ? newPaths(profile, [], [...paths, ...own]) : [...own, ...newPaths(profile, own, paths)],
  );
  // A sheet's `identifier` may have gone into a slice that has a column already.
  const isUsed = (column: Column): boolean =>
    own.includes(column.path) || states.some(({ draft }) => entryOf(draft.cursor.entry, column));
  const all = await loadColumns(profile, order, lang);
  const used = await whenLoaded(() => all.filter(isUsed));
  return used.length ? used : columns;
}

/** The fields that could be shown besides. Lazy. */
export function otherColumns(profile: Profile, columns: readonly Column[], lang: string): Column[] {
  return newPaths(profile, pathsOf(columns), fieldPaths(profile.root)).map((path) => findColumn(profile, path, lang)!);
}

/** Whether a config's `showWhen` hides the column's field in this record. */
export function isConcealed({ profile, concealed }: FormState, { steps }: Column): boolean {
  return concealed.some((hidden) =>
    configOf(profile)!
      .fields.find(({ path }) => path === hidden)!
      .links.every(({ member, addedUrl }, at) => {
        const step = steps[at];
        return addedUrl ? step?.named === addedUrl : step?.member.id === member.id || step?.element.id === member.id;
      }),
  );
}
