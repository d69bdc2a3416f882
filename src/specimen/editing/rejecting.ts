import { addEntry, type Entry, freshKey, setEntries, setJson } from '../../draft/index.js';
import { deepEqual } from '../../fhir/json.js';
import { reasonAs, REJECTED, type RejectionReason } from '../rejection.js';
import { entriesNamed, jsonOf, memberWithRoom, putValue } from './values.js';

/** Where the release and the profile have room for a reason. */
export function reasonList(root: Entry): 'condition' | 'note' | undefined {
  // A closed list takes only the profile's own codes.
  const hasRoom = (name: string): boolean => {
    const member = memberWithRoom(root, name);
    return !!member && !member.sliceName && member.shapes[0]?.binding?.strength !== 'required';
  };
  return (['condition', 'note'] as const).find(hasRoom);
}

/** Whether the profile lets the status say so. */
export function mayReject(root: Entry): boolean {
  return putValue(root, 'status', REJECTED) !== root;
}

/** The reason gets `key`, by which `undoRejection` finds it again. */
export function reject(root: Entry, reason: RejectionReason, lang: string, key = freshKey()): Entry {
  const rejected = putValue(root, 'status', REJECTED);
  const list = reasonList(root);
  if (!list) return rejected;
  const value = reasonAs(list, reason, lang);
  if (entriesNamed(root, list).some((entry) => deepEqual(jsonOf(entry), value))) return rejected;
  return addEntry(rejected, memberWithRoom(root, list)!, key, (entry) => setJson(entry, value));
}

export function undoRejection(root: Entry, before: Entry, key: string): Entry {
  return setEntries(
    setEntries(root, reasonList(before) ?? '', (entries) => entries.filter((entry) => entry.key !== key)),
    'status',
    () => entriesNamed(before, 'status'),
  );
}
