import {
  childElement,
  clear,
  type Cursor,
  cursorsOf,
  type Edit,
  entriesOf,
  type Entry,
  freshKey,
  holderOf,
  setEntries,
  withSlices,
} from '../../draft/index.js';
import { withoutStaleReason } from '../../draft/absence.js';
import { newEntry } from '../../draft/entry.js';
import { insertInOrder } from '../../draft/order.js';
import { keepIfComplete } from '../../fhir/lazy.js';
import type { ElementNode } from '../../profile/model.js';
import type { Issue } from '../../validation/issue.js';
import { type Column, memberAt, nameOfMember, type Step } from '../columns.js';

// Finds a column's value in a record. An index counts empty values too, so that a value stays in its column.

/** All rows start from the same empty entry, so that equal cells can share what is made of it. */
const vacancies = new WeakMap<Step, Entry>();

function belongsTo({ named, taken }: Step, { element, shape }: Entry): boolean {
  const name = shape.extensionUrl ?? nameOfMember(element);
  return named ? name === named : !name || !taken.includes(name);
}

function vacancy(parent: Entry, element: ElementNode, step: Step, index: number, siblings: readonly Entry[]): Entry {
  const member = step.named
    ? (withSlices(element).find((slice) => nameOfMember(slice) === step.named) ?? element)
    : memberAt(element, step.taken, index);
  const isUsual = index === step.index;
  const known = vacancies.get(step);
  if (isUsual && known?.element === member && !siblings.some(({ key }) => key === known.key)) return known;
  const shape =
    step.shape.extensionUrl && !member.sliceName ? step.shape : member.shapes.find(({ key }) => key === step.shape.key);
  return keepIfComplete(
    () => newEntry(parent, member, freshKey(), shape),
    (entry) => isUsual && vacancies.set(step, entry),
  );
}

function editAlong(parent: Entry, steps: readonly Step[], at: number, edit: Edit): Entry {
  const step = steps[at];
  if (!step) return edit(parent);
  return setEntries(parent, step.element.name, (all, element) => {
    const own = all.filter((entry) => belongsTo(step, entry));
    let entries = all;
    while (own.length <= step.index) {
      own.push(vacancy(parent, element, step, own.length, entries));
      entries = insertInOrder(element, entries, own.at(-1)!);
    }
    const before = own[step.index]!;
    const isOtherType = step.isTyped && before.shape.type !== step.shape.type;
    const after = editAlong(isOtherType ? clear(before, step.shape) : before, steps, at + 1, edit);
    // Looking for a reason why a value is absent works out its JSON, which most entries can be spared.
    const mayHaveReason = !!holderOf(before)?.extension || before.changed?.has('extension');
    return entries.with(entries.indexOf(before), mayHaveReason ? withoutStaleReason(before, after) : after);
  });
}

/** Edits a column's value in a record's root entry, and makes whatever must hold it. */
export function editColumn(root: Entry, column: Column, edit: Edit): Entry {
  return editAlong(root, column.steps, 0, edit);
}

function entryAt(parent: Entry, step: Step): Entry | undefined {
  const element = childElement(parent, step.element.name);
  const entry = element && entriesOf(parent, element).filter((item) => belongsTo(step, item))[step.index];
  return step.isTyped && entry?.shape.type !== step.shape.type ? undefined : entry;
}

export function entryOf(root: Entry, { steps }: Column): Entry | undefined {
  return steps.reduce<Entry | undefined>((parent, step) => parent && entryAt(parent, step), root);
}

function cursorAt(parent: Cursor, step: Step): Cursor | undefined {
  const entry = entryAt(parent.entry, step);
  const siblings = entry ? cursorsOf(parent, childElement(parent.entry, step.element.name)!) : [];
  return siblings.find((sibling) => sibling.entry === entry);
}

export function cursorOf(root: Cursor, { steps }: Column): Cursor | undefined {
  return steps.reduce<Cursor | undefined>((parent, step) => parent && cursorAt(parent, step), root);
}

/** The instance path of a column’s value. A list that lacks the value has `[?]` for its index. */
export function instancePathOf(root: Cursor, { steps }: Column): string {
  let cursor: Cursor | undefined = root;
  let { path } = root;
  for (const step of steps) {
    cursor &&= cursorAt(cursor, step);
    path = cursor?.path ?? `${path}.${step.shape.key}${step.element.repeats ? `[?]` : ''}`;
  }
  return path;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The column that an issue is about: the one that holds its path, or else the nearest one below that. */
export function columnOfIssue(
  root: Cursor,
  columns: readonly Column[],
  { path, elementId }: Issue,
): Column | undefined {
  const [, first = ''] = path.split(/[.[]/);
  const related = columns.filter(({ steps }) => first.startsWith(steps[0]!.element.name));
  const isMissing = ({ steps }: Column): boolean => steps.some(({ member }) => member.id === elementId);
  const missing = elementId ? related.filter(isMissing) : [];
  if (elementId?.match(/:[^.]+$/) && !missing.length) return undefined;
  const bare = path.replace(/\[x\]$/, '');
  const ranked = (missing.length ? missing : related).flatMap((column) => {
    const own = instancePathOf(root, column);
    const length = sharedLength(own, bare);
    const holds = length === own.length && !/^\w/.test(bare.slice(length));
    return missing.length || holds || length === bare.length ? { column, length: length + (holds ? 1 : 0) } : [];
  });
  return ranked.toSorted((a, b) => b.length - a.length)[0]?.column;
}
