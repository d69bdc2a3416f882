import {
  type Cursor,
  cursorsOf,
  entriesOf,
  hasContent,
  holderOf,
  holdsProblem,
  isWithin,
  orderCounts,
  withSlices,
} from '../../draft/index.js';
import type { ElementNode, Shape } from '../../profile/model.js';
import { isError, type Issue } from '../../validation/issue.js';
import { prescribedValue } from '../editors/fixed.js';
import { editorOf, isCompact } from '../editors/index.js';
import type { Editor, Scope } from '../host.js';
import { settingsOf } from '../../profile/field-settings.js';
import { configured } from '../configured/lazy.js';

/** One field or list in a group: an element, one slice of it, or a list whose rows are in several slices. */
export interface Part {
  readonly key: string;
  readonly parent: Cursor;
  readonly element: ElementNode;
  readonly members: readonly ElementNode[];
  readonly cursors: readonly Cursor[];
  /** Whether its values are rows that fold. */
  readonly folds: boolean;
}

// A step away even when they are filled.
const TECHNICAL = /^(id|meta|implicitRules|language|contained|extension|modifierExtension)$|^DomainResource\.text$/;
// A step away until they are filled.
const SELDOM =
  /^(Specimen\.(parent|combined|role|feature|collection\.(device|procedure|duration)|container\.location)|SpecimenDefinition\.(url|version\w*|name|derived\w+|experimental|date|\w+Date|publisher|contact|useContext|jurisdiction|purpose|copyright\w*|effectivePeriod)|Coding\.(version|userSelected)|(HumanName|Address|ContactPoint)\.(period|text|rank|type|district|prefix|suffix)|SampledData\.(factor|\w+Limit)|Timing\.repeat\.(\w+Max|count|offset|timeOfDay|dayOfWeek|bounds))$/;

// A definition may contain itself, and its empty fields would then never end.
const MAX_EMPTY_DEPTH = 8;

function emptyDepth(cursor: Cursor | undefined): number {
  return cursor?.entry.placeholder ? 1 + emptyDepth(cursor.parent) : 0;
}

function isExtensionList({ name }: ElementNode): boolean {
  return name === 'extension' || name === 'modifierExtension';
}

function foldsOf(member: ElementNode): boolean {
  return member.repeats && !isCompact(member) && (member.max !== 1 || (!!member.sliceName && !member.min));
}

/** Two values that are entered side by side. */
export function isPair({ type }: Shape): boolean {
  return /^(Period|Range|Ratio)$/.test(type);
}

function takesWholeLine({ folds, members: [member] }: Part): boolean {
  return folds || !(isCompact(member!) || member!.shapes.some(isPair));
}

/** Whether it needs a value that none of its required slices brings. */
export function isRequired(member: ElementNode): boolean {
  return member.min > member.slices.reduce((sum, { min }) => sum + min, 0);
}

function acceptsValues(member: ElementNode): boolean {
  // A resource of no stated type is made from the reference to it, which says what it may be.
  const isUntyped = /^(Domain)?Resource$/.test(member.shapes[0]?.type ?? '');
  return member.max > 0 && !isUntyped && !(member.slicing?.rules === 'closed' && member.slices.length);
}

/** The parts of one element. `except` is the value that the parent's own control edits. */
export function partsOfElement(parent: Cursor, element: ElementNode, except?: Cursor): Part[] {
  if (emptyDepth(parent) > MAX_EMPTY_DEPTH) return [];
  const all = withSlices(element);
  const isOneList = !isExtensionList(element) && element.repeats && !all.some(isCompact) && all.length > 1;
  const taken = except?.entry.element;
  const vacant = all.filter(
    (member) =>
      acceptsValues(member) &&
      (isOneList || foldsOf(member) ? isRequired(member) || settingsOf(member).opensRow : true),
  );
  // A choice or a single value cannot be in two slices at once, so only one of them shows a placeholder.
  const filled = !element.repeats && entriesOf(parent.entry, element).length > 0;
  const cursors = cursorsOf(parent, element, element.repeats ? vacant : filled ? [] : vacant.slice(0, 1)).filter(
    ({ address }) => address !== except?.address,
  );
  const groups = isOneList || !element.repeats ? [all] : [...all.slice(1), element].map((member) => [member]);
  return groups
    .map((members) => ({
      key: `${parent.address}.${element.name}:${members[0]!.sliceName ?? ''}`,
      parent,
      element,
      members,
      cursors: all.length > members.length ? cursors.filter(({ entry }) => members.includes(entry.element)) : cursors,
      folds: isOneList || foldsOf(members[0]!),
    }))
    .filter(
      ({ members, cursors: own, folds }) =>
        own.length || (folds && members.some((member) => member !== taken && acceptsValues(member))),
    );
}

/** A plain value needs no id, and what XML writes as an attribute can have no parts. Loaded ones are still shown. */
function isOffered({ entry }: Cursor, child: ElementNode): boolean {
  const isBare = /^(Element\.id|Extension\.url|Narrative\.div)$/.test(entry.element.basePath);
  return entry.shape.kind !== 'primitive' || !(isBare || child.name === 'id') || entriesOf(entry, child).length > 0;
}

/** A quick test that spares working out the many parts which stay a step away. */
function mayComeForward({ entry }: Cursor, child: ElementNode): boolean {
  const isPresent =
    entry.changed?.has(child.name) || Object.keys(holderOf(entry) ?? {}).some((key) => key.includes(child.name));
  return isPresent || child.min > 0 || child.mustSupport || child.slices.length > 0 || !!settingsOf(child).listed;
}

/**
 * The parts of a value and of those that it is edited through, without what its editor covers. Unless it is `expanded`,
 * empty ones that are sure to be a step away are left out.
 */
export function partsOf(chain: readonly Cursor[], editor?: Editor, expanded = true): Part[] {
  return chain
    .map((parent, depth) => {
      const { children, extensionUrl } = parent.entry.shape;
      const covered = parent === chain.at(-1) ? (editor?.covers ?? []) : [];
      const shown = children.filter(
        (child) =>
          !covered.includes(child.name) &&
          !(child.name === 'url' && extensionUrl) &&
          (expanded || !(editor || isTechnical(child)) || mayComeForward(parent, child)) &&
          isOffered(parent, child),
      );
      // Extensions come first in a definition, and last in the order of work.
      const ordered = [...shown.filter((element) => !isTechnical(element)), ...shown.filter(isTechnical)];
      return ordered.flatMap((element) => partsOfElement(parent, element, chain[depth + 1]));
    })
    .reverse()
    .flat();
}

function isTechnical({ name, basePath }: ElementNode): boolean {
  return TECHNICAL.test(name) || TECHNICAL.test(basePath);
}

/** The issues about a part as a whole: too few values, too many, or none of a choice. */
export function listIssues({ host }: Scope, { parent, element, members }: Part): readonly Issue[] {
  if (!element.repeats && !element.choice) return [];
  const isOwn = ({ elementId }: Issue): boolean =>
    members.includes(withSlices(element).find(({ id }) => id === elementId) ?? element);
  return host.state.issues.under(`${parent.path}.${element.name}${element.choice ? '[x]' : ''}`).filter(isOwn);
}

export function issuesOf(scope: Scope, part: Part): Issue[] {
  const { issues } = scope.host.state;
  if (!issues.under(part.parent.path).length) return [];
  return [...listIssues(scope, part), ...part.cursors.flatMap(({ path }) => issues.under(path))];
}

/** Whether its rows are of several slices, and may stand in any order. */
export function mixesSlices({ element, members }: Part): boolean {
  return element.repeats && members.length > 1 && !orderCounts(element);
}

export function isFilled({ cursors }: Part): boolean {
  return cursors.some(({ entry }) => hasContent(entry));
}

export function hasRoom({ element, parent }: Part, member: ElementNode): boolean {
  const entries = entriesOf(parent.entry, element);
  const count = (within: ElementNode): number => entries.filter((entry) => isWithin(entry, within)).length;
  return (
    acceptsValues(member) && (member.max === Infinity || count(member) < member.max) && entries.length < element.max
  );
}

/** 2 if the profile requires it, 1 if it must be supported. */
function urgencyOf({ members }: Part): number {
  const isSupported = (member: ElementNode): boolean =>
    member.mustSupport && (!!member.sliceName || !(member.slices.length || isTechnical(member)));
  return members.some(isRequired) ? 2 : Number(members.some(isSupported));
}

/** Whether a part belongs in sight, as against a step away. `editor` is that of the value which it is part of. */
function deservesSight(scope: Scope, part: Part, editor: Editor | undefined): boolean {
  const { element, members, cursors, parent } = part;
  const member = members[0]!;
  const errors = issuesOf(scope, part).filter(
    (issue) => isError(issue) && scope.host.state.shows(issue, scope.revealed),
  );
  const isFilledByEditor = !!editor?.fills?.includes(element.name);
  if (cursors.some(({ entry }) => holdsProblem(entry)) || configured(scope)?.placeOf(scope, part)) return true;
  // Nobody mends a narrative's XHTML by hand. Its faults are told with a button that removes it.
  if (element.basePath === 'DomainResource.text' && !isRequired(member)) return false;
  if (isFilledByEditor) return hasContent(parent.entry) && errors.some(({ code }) => code !== 'code-invalid');
  if (errors.length || (isFilled(part) && /^(comparator|modifierExtension|concept|reference)$/.test(element.name)))
    return true;

  const isAsked = urgencyOf(part) > 0;
  if (editor) {
    const isSettled = (): boolean => !!cursors[0] && prescribedValue(editorOf(cursors[0]).chain.at(-1)!) !== undefined;
    const isConceptPart = parent.entry.shape.type === 'CodeableConcept' && !member.sliceName;
    return !isConceptPart && (isAsked || (!!member.sliceName && isExtensionList(element))) && !isSettled();
  }
  if (isAsked || member.sliceName) return true;
  if (parent.entry.shape.type === 'Extension' && element.name === 'extension') return isFilled(part);
  if (isTechnical(element)) return false;
  return isFilled(part) || !(SELDOM.test(element.basePath) || (members.length === 1 && member.slices.length));
}

/** Sorts parts into those in sight and those a step away. While the latter are open, none moves. */
export function sortParts(
  scope: Scope,
  parts: readonly Part[],
  editor: Editor | undefined,
  expanded: boolean,
): [Part[], Part[]] {
  const { inSight } = scope.view;
  for (const part of parts) {
    const known = inSight.get(part.key);
    if (known === undefined || !(known || expanded)) inSight.set(part.key, deservesSight(scope, part, editor));
  }
  const first = parts.filter(({ key }) => inSight.get(key));
  // A datatype's parts read in their own order: a start, then an end. Elsewhere fields fill their lines first.
  const shape = first[0]?.parent.entry.shape;
  if (shape?.kind === 'resource' || shape?.type === 'BackboneElement')
    first.sort((a, b) => Number(takesWholeLine(a)) - Number(takesWholeLine(b)) || urgencyOf(b) - urgencyOf(a));
  return [first, parts.filter(({ key }) => !inSight.get(key))];
}
