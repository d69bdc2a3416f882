import { InputError } from '../fhir/errors.js';
import type { Json, JsonObject } from '../fhir/json.js';
import { depthOf, MAX_DEPTH, TOO_DEEP } from '../fhir/limits.js';

/** Facts about a piece of JSON that need no definition. */
export interface JsonSummary {
  /** The levels of elements below it. */
  readonly height: number;
  readonly frozen: boolean;
  /** The `#id` references in it. */
  readonly localReferences: readonly string[];
  /** The ids of its elements, without those of the resources in it. */
  readonly elementIds: readonly string[];
}

const NONE: readonly string[] = [];
const FREE_TEXT = /^(display|text|description|title|name|unit|code|value|comment)$|(String|Markdown|Code)$/;
const summaries = new WeakMap<object, JsonSummary>();

function referencesIn(key: string, text: string): string[] {
  if (key === 'div') return [...text.matchAll(/\b(?:src|href)=["'](#[^"']+)/g)].map((match) => match[1]!);
  return FREE_TEXT.test(key) ? [] : [text];
}

function joined(list: string[] | undefined, more: readonly string[]): string[] | undefined {
  for (const item of more) (list ??= []).push(item);
  return list;
}

/** Throws an InputError if the content is nested too deeply, as a cycle is. */
export function summaryOf(holder: JsonObject | Json[], depth = 0, name = ''): JsonSummary {
  let frozen = Object.isFrozen(holder);
  const known = frozen ? summaries.get(holder) : undefined;
  if (depth + (known?.height ?? 0) > MAX_DEPTH) throw new InputError(TOO_DEEP);
  if (known) return known;

  let height = 0;
  let localReferences: string[] | undefined;
  let elementIds: string[] | undefined;
  const keys = Array.isArray(holder) ? undefined : Object.keys(holder);
  for (let index = 0, count = (keys ?? (holder as Json[])).length; index < count; index++) {
    const key = keys ? keys[index]! : name;
    const value = (holder as JsonObject)[keys ? key : index];
    if (typeof value === 'string') {
      if (key === 'id' && !('resourceType' in holder)) (elementIds ??= []).push(value);
      else if (value[0] === '#' || key === 'div') localReferences = joined(localReferences, referencesIn(key, value));
    } else if (value && typeof value === 'object') {
      const level = depthOf(value, holder, depth);
      const inner = summaryOf(value, level, key);
      height = Math.max(height, inner.height + level - depth);
      frozen &&= inner.frozen;
      if (inner.localReferences.length) localReferences = joined(localReferences, inner.localReferences);
      if (inner.elementIds.length && !('resourceType' in value)) elementIds = joined(elementIds, inner.elementIds);
    }
  }
  const summary = { height, frozen, localReferences: localReferences ?? NONE, elementIds: elementIds ?? NONE };
  // A small object is quicker to look through again than to remember.
  if (frozen && (keys ? height > 0 : (holder as Json[]).length > 1)) summaries.set(holder, summary);
  return summary;
}
