import { configOf } from '../../config/index.js';
import { BOOKKEEPING } from '../../config/paths.js';
import { type Cursor, cursorsOf, hasContent, holdsProblem, strayKeys } from '../../draft/index.js';
import { type FieldSettings, settingsOf } from '../../profile/field-settings.js';
import type { ElementNode } from '../../profile/model.js';
import { isError } from '../../validation/issue.js';
import type { Scope } from '../host.js';
import { isFilled, isRequired, issuesOf, type Part, partsOf } from '../layout/parts.js';

/** `elsewhere` is in one of the config's sections. Undefined leaves it to the form, which may keep it a step away. */
export type Place = 'hidden' | 'elsewhere' | 'inSight' | undefined;

/** What is said of an element holds for its slices too. */
function settingsOfPart({ element, members }: Part): FieldSettings[] {
  return [...new Set([element, members[0]!])].map(settingsOf);
}

function settingsAround(cursor: Cursor | undefined): FieldSettings[] {
  const { element } = cursor?.entry ?? {};
  const sliced = cursor?.parent?.entry.shape.children.find(({ name }) => name === element!.name);
  return sliced ? [settingsOf(element!), settingsOf(sliced), ...settingsAround(cursor!.parent)] : [];
}

export function isHidden({ host }: Scope, part: Part): boolean {
  return [...settingsOfPart(part), ...settingsAround(part.parent)].some(
    ({ hidden, conditionalPath }) => hidden || (conditionalPath && host.state.concealed.includes(conditionalPath)),
  );
}

export function isLocked(part: Part): boolean {
  return [...settingsOfPart(part), ...settingsAround(part.parent)].some(({ locked }) => locked);
}

/** A group shows field by field. A datatype shows whole, unless the config names a part of it. */
function isGroup(element: ElementNode): boolean {
  return element.shapes[0]?.type === 'BackboneElement' || !!settingsOf(element).holdsListed;
}

/** Whether `show` chooses among this value's fields. A value that the config names as a whole keeps all of its own. */
export function isPruned({ host }: Scope, cursor: Cursor): boolean {
  const { show } = configOf(host.state.profile)!;
  const isWhole = settingsAround(cursor).some(
    ({ listed, placed, holdsListed }) => !holdsListed && (placed || (listed && show === 'listed')),
  );
  return show !== 'all' && !isWhole && (!cursor.parent || isGroup(cursor.entry.element));
}

function isAskedFor(part: Part): boolean {
  const isPresent = ({ parent, entry }: Cursor): boolean =>
    !parent ||
    hasContent(entry) ||
    ((isRequired(entry.element) || !!settingsOf(entry.element).holdsListed) && isPresent(parent));
  return part.members.some(isRequired) && isPresent(part.parent);
}

function hasVisibleError(scope: Scope, part: Part): boolean {
  return issuesOf(scope, part).some((issue) => isError(issue) && scope.host.state.shows(issue, scope.revealed));
}

function placeOfGroup(scope: Scope, part: Part): Place {
  const rows = part.cursors.length ? part.cursors : cursorsOf(part.parent, part.element, [part.members[0]!]);
  const places = rows.flatMap((row) => partsOf([row], undefined, false).map((inner) => placeOf(scope, inner)));
  if (places.includes('inSight') || rows.some(({ entry }) => strayKeys(entry).length)) return 'inSight';
  return places.includes('elsewhere') ? 'elsewhere' : isAskedFor(part) ? 'inSight' : 'hidden';
}

export function placeOf(scope: Scope, part: Part): Place {
  if (isHidden(scope, part)) return 'hidden';
  const own = settingsOfPart(part);
  const { show } = configOf(scope.host.state.profile)!;
  const isPlaced = own.some(({ placed }) => placed);
  if (isPlaced && scope.hasSections) return 'elsewhere';
  const isListed = isPlaced || own.some(({ listed }) => listed);
  if (!isPruned(scope, part.parent))
    return isListed || own.some(({ holdsListed }) => holdsListed) ? 'inSight' : undefined;
  if (isPlaced || (isListed && show === 'listed')) return 'inSight';
  if (part.members.every(isGroup)) return placeOfGroup(scope, part);
  // A field that has come into sight stays, also when it is emptied.
  const holdsData = isFilled(part) && !BOOKKEEPING.test(part.element.basePath);
  const needsUser = part.cursors.some(({ entry }) => holdsProblem(entry)) || hasVisibleError(scope, part);
  // A required group that asks for no field in particular offers them all.
  const isOnlyWay =
    isRequired(part.parent.entry.element) &&
    !!part.parent.parent &&
    !BOOKKEEPING.test(part.element.basePath) &&
    !part.element.name.endsWith('xtension') &&
    !settingsOf(part.parent.entry.element).holdsListed &&
    !part.parent.entry.shape.children.some(({ min }) => min);
  return scope.view.inSight.get(part.key) || isAskedFor(part) || holdsData || needsUser || isOnlyWay
    ? 'inSight'
    : 'hidden';
}
