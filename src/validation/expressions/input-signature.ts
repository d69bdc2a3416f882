import { digitsOf } from '../../fhir/digits.js';
import type { Json, JsonObject } from '../../fhir/json.js';
import type { Shape } from '../../profile/model.js';

/** The parts of a value that an expression reads, as text. Values with the same signature give the same result. */
export interface InputSignature {
  readonly signature: string;
  /** False if it tells only which properties are there. */
  readonly hasContent: boolean;
}

const TOKEN = /'(?:\\.|[^'\\])*'|(\.\s*)?([%$@]?[A-Za-z_]\w*)(\s*\(|\.(?:exists|empty)\(\))?|[`"]|\/[/*]/g;
const KEYWORD = /^(and|or|xor|implies|true|false|iif|%ucum)$/;
const READS_SURROUNDINGS = /^(resolve|conformsTo|memberOf|now|today|timeOfDay)$/;

/**
 * The properties that an expression reads, each with whether only its presence matters; undefined if it may see more.
 * A name inside `where()` is counted too, which costs a little reuse and is never wrong.
 */
function namesRead(expression: string): Map<string, boolean> | undefined {
  const names = new Map<string, boolean>();
  for (const [token, dot, name, suffix] of expression.matchAll(TOKEN)) {
    if (token.startsWith("'")) continue;
    if (!name || READS_SURROUNDINGS.test(name)) return undefined;
    if (dot || KEYWORD.test(name)) continue;
    if (!/^[a-z]/.test(name) || suffix?.endsWith('(')) return undefined;
    names.set(name, !!suffix && names.get(name) !== false);
  }
  return names;
}

function presenceOf(value: Json): string {
  return Array.isArray(value) ? String(Math.min(value.length, 1)) : value === null ? 'null' : '1';
}

/** A function from a value of this shape to its signature, if the expression reads only simple properties. */
export function inputReaderOf(
  expression: string,
  shape: Shape,
): ((value: JsonObject | undefined) => InputSignature | undefined) | undefined {
  const names = namesRead(expression);
  if (!names || shape.kind === 'primitive') return undefined;
  const presenceOnly = new Map<string, boolean>();
  for (const [name, onlyPresence] of names) {
    const element = shape.children.find((child) => child.name === name);
    const keys = [...(element?.shapes ?? []), ...(element?.excludedShapes ?? [])].map(({ key }) => key);
    for (const key of [name, ...keys].flatMap((item) => [item, `_${item}`])) {
      presenceOnly.set(key, onlyPresence && presenceOnly.get(key) !== false);
    }
  }
  // The engine takes any object with this property for a resource.
  if (shape.kind !== 'resource') presenceOnly.set('resourceType', false);

  return (value) => {
    if (!value) return undefined;
    let signature = '';
    let hasContent = false;
    for (const key in value) {
      const onlyPresence = presenceOnly.get(key);
      const item = value[key];
      if (onlyPresence === undefined || item === undefined) continue;
      if (!onlyPresence && typeof item === 'object') return undefined;
      hasContent ||= !onlyPresence;
      signature += `${key}:${onlyPresence ? presenceOf(item) : (digitsOf(value, key) ?? JSON.stringify(item))},`;
    }
    return { signature, hasContent };
  };
}
