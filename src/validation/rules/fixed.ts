import { deepEqual, definedKeys, isObject, type Json, listOf, matchesPattern, objectsOf } from '../../fhir/json.js';
import { systemName } from '../../terminology/systems.js';
import type { Rule } from '../node.js';

/** An element's id is no part of its value. */
function withoutIds(value: Json | undefined): Json | undefined {
  if (Array.isArray(value)) return value.map(withoutIds) as Json[];
  if (!isObject(value)) return value;
  const keys = definedKeys(value).filter((key) => key !== 'id');
  return Object.fromEntries(keys.map((key) => [key, withoutIds(value[key])]));
}

/** A value as a person would say it. */
function describe(value: Json | undefined): string {
  if (Array.isArray(value)) return value.map(describe).join(' + ');
  if (!isObject(value)) return String(value);
  if (value.coding) return objectsOf(value.coding).map(describe).join(' + ');
  const { system, code, display } = value;
  const coded = code && !value.value && `${systemName(String(system)) ?? system ?? ''} ${code}`.trim();
  if (coded) return display ? `${display} (${coded})` : coded;
  const parts = definedKeys(value).map((key) => `${key}: ${listOf(value[key]).map(describe).join(', ')}`);
  return `(${parts.join('; ')})`;
}

/** A fixed value must be matched exactly; a pattern must be contained in the value. */
export const fixedRule: Rule = ({ fixed, patterns }) => {
  if (fixed === undefined && !patterns.length) return undefined;
  return (node, run) => {
    const { value, extras } = node;
    if (value === undefined) return;
    if (fixed !== undefined && !deepEqual(withoutIds(value), withoutIds(fixed))) {
      run.error(node, 'value', 'fixed', { expected: describe(fixed) });
    } else if (fixed !== undefined && extras?.extension) run.error(node, 'value', 'fixedExtended');
    for (const pattern of patterns) {
      if (matchesPattern(value, pattern)) continue;
      run.error(node, 'value', isObject(pattern) ? 'pattern' : 'fixed', { expected: describe(pattern) });
    }
  };
};
