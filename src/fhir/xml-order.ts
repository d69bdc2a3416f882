import { isObject, type Json, type JsonObject } from './json.js';

// XML has an order of elements and JSON has none, so a fault in it is remembered beside the object that was read.
const misplaced = new WeakMap<JsonObject, Set<string>>();

export function noteMisplaced(parent: JsonObject, name: string): void {
  misplaced.set(parent, (misplaced.get(parent) ?? new Set<string>()).add(name));
}

/** The paths of the elements that, in the XML which this value was read from, stood after one that must follow them. */
export function misplacedIn(value: Json | undefined, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => misplacedIn(item, `${path}[${index}]`));
  if (!isObject(value)) return [];
  return [
    ...[...(misplaced.get(value) ?? [])].map((name) => `${path}.${name}`),
    ...Object.entries(value).flatMap(([key, child]) => misplacedIn(child, `${path}.${key.replace(/^_/, '')}`)),
  ];
}
