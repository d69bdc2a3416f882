import { CORE_PREFIX } from '../fhir/canonical.js';
import { extensionValue, objectOf, stringOf } from '../fhir/json.js';
import { addEntry, clear, freshKey, setEntries, setJson } from './edits.js';
import { emit } from './emit.js';
import { childElement, type Entry } from './entry.js';

const ABSENT_REASON = `${CORE_PREFIX}data-absent-reason`;

function hasValue(entry: Entry): boolean {
  const { value } = emit(entry);
  const object = objectOf(value);
  return object ? Object.keys(object).some((key) => key !== 'extension' && key !== 'id') : value !== undefined;
}

/** Why the entry has no value, if it says so. */
export function absentReasonOf(entry: Entry): string | undefined {
  if (entry.placeholder) return undefined;
  const { value, extras } = emit(entry);
  const reason = stringOf(extensionValue(extras ?? value, ABSENT_REASON));
  return reason && !hasValue(entry) ? reason : undefined;
}

/** Whether the profile accepts a reason in place of the value. */
export function mayBeAbsent(entry: Entry): boolean {
  const { kind, type, limits, binding, fixed, patterns, children } = entry.shape;
  const extension = childElement(entry, 'extension');
  const hasRoom = !!extension?.max && (extension.slicing?.rules !== 'closed' || !!reasonSlice(entry));
  const needsValue = limits.mustHaveValue || limits.valueAlternatives?.includes(ABSENT_REASON) === false;
  const isPrescribed = binding?.strength === 'required' || fixed !== undefined || patterns.length > 0;
  return (
    kind !== 'resource' &&
    type !== 'Extension' &&
    hasRoom &&
    !needsValue &&
    !isPrescribed &&
    !children.some(({ min }) => min)
  );
}

function reasonSlice(entry: Entry): ReturnType<typeof childElement> {
  return childElement(entry, 'extension')?.slices.find((slice) => slice.shapes[0]?.extensionUrl === ABSENT_REASON);
}

function withoutReason(entry: Entry): Entry {
  return setEntries(entry, 'extension', (all) =>
    all.filter((item) => objectOf(emit(item).value)?.url !== ABSENT_REASON),
  );
}

export function setAbsentReason(entry: Entry, reason: string | undefined): Entry {
  const bare = withoutReason(entry.problem ? clear(entry) : entry);
  if (!reason) return bare;
  const member = reasonSlice(entry) ?? childElement(entry, 'extension')!;
  return addEntry(bare, member, freshKey(), (extension) =>
    setJson(extension, { url: ABSENT_REASON, valueCode: reason }),
  );
}

/** A value that arrives takes the place of the reason why there was none. */
export function withoutStaleReason(before: Entry, after: Entry): Entry {
  return absentReasonOf(before) && hasValue(after) ? withoutReason(after) : after;
}
