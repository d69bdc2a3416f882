import { isObject, type Json, objectOf, objectsOf, stringOf } from '../fhir/json.js';
import type { Code, Terminology, Verdict } from '../terminology/terminology.js';

/** The codes in a code, string, Coding, Quantity, CodeableConcept or CodeableReference. */
export function codesOf(value: Json | undefined): Code[] {
  if (typeof value === 'string') return value ? [{ code: value }] : [];
  if (!isObject(value)) return [];
  const concept = objectOf(value.concept) ?? value;
  return (concept.coding ? objectsOf(concept.coding) : [concept]).flatMap(({ system, code, version }) =>
    typeof system === 'string' && typeof code === 'string' ? { system, code, version: stringOf(version) } : [],
  );
}

/** Whether any of the codes is in the value set and, if that cannot be told, which code is open. */
export function anyIn(
  valueSet: string,
  codes: readonly Code[],
  terminology: Terminology,
): { verdict: Verdict; open?: Code } {
  let result: { verdict: Verdict; open?: Code } = { verdict: { outcome: 'failed' } };
  for (const code of codes) {
    const verdict = terminology.contains(valueSet, code);
    if (verdict.outcome === 'passed') return { verdict };
    if (verdict.outcome === 'unchecked' && !result.open) result = { verdict, open: code };
  }
  return result;
}

export function isMember(valueSet: string, value: Json | undefined, terminology: Terminology): boolean | undefined {
  const { outcome } = anyIn(valueSet, codesOf(value), terminology).verdict;
  return outcome === 'unchecked' ? undefined : outcome === 'passed';
}
