export type JsonPrimitive = string | number | boolean;
export type Json = JsonPrimitive | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

/** A FHIR resource in its JSON form. */
export interface Resource extends JsonObject {
  resourceType: string;
}

/** A resource as any library types it. An interface such as `fhir4.Specimen` is no JsonObject to the compiler. */
export type GivenResource = JsonObject | { readonly resourceType: string };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isResource(value: unknown): value is Resource {
  return isObject(value) && typeof value.resourceType === 'string';
}

/** The items of a property, whether it holds an array, one value or nothing. */
export function listOf(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

export function objectsOf(value: Json | undefined): JsonObject[] {
  return listOf(value).filter(isObject);
}

export function objectOf(value: Json | undefined): JsonObject | undefined {
  return isObject(value) ? value : undefined;
}

export function stringOf(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function stringsOf(value: Json | undefined): string[] {
  return listOf(value).filter((item) => typeof item === 'string');
}

/** Assigns an own property, even one named `__proto__`. */
export function setOwn(object: JsonObject, key: string, value: Json | undefined): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function deepEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => deepEqual(item, b[index]));
  }
  if (!isObject(a) || !isObject(b)) return false;
  const keys = definedKeys(a);
  return (
    keys.length === definedKeys(b).length && keys.every((key) => Object.hasOwn(b, key) && deepEqual(a[key], b[key]))
  );
}

export function definedKeys(object: JsonObject): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

/** FHIR's pattern rule: all that the pattern has is in the value, and each of its list items matches some item. */
export function matchesPattern(value: Json | undefined, pattern: Json | undefined): boolean {
  if (Array.isArray(pattern)) return pattern.every((part) => listOf(value).some((item) => matchesPattern(item, part)));
  if (!isObject(pattern)) return value === pattern;
  return isObject(value) && Object.keys(pattern).every((key) => matchesPattern(value[key], pattern[key]));
}

/** The JSON property of one variant of a choice: `value` and `dateTime` give `valueDateTime`. */
export function choiceKey(name: string, type: string): string {
  return name + type.charAt(0).toUpperCase() + type.slice(1);
}

/** The property and value of a choice such as `value[x]` or `fixed[x]`, if the object has one. */
export function choiceOf(object: JsonObject, name: string): { key: string; value: Json } | undefined {
  for (const [key, value] of Object.entries(object)) {
    if (value !== undefined && key.startsWith(name) && /^[A-Z]/.test(key.slice(name.length))) return { key, value };
  }
  return undefined;
}

export function extensionsOf(element: Json | undefined, url: string): JsonObject[] {
  return objectsOf(objectOf(element)?.extension).filter((extension) => extension.url === url);
}

/** The `value[x]` of the first extension with this URL. */
export function extensionValue(element: Json | undefined, url: string): Json | undefined {
  const [extension] = extensionsOf(element, url);
  return extension && choiceOf(extension, 'value')?.value;
}
