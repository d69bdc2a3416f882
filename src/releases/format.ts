import type { Json, JsonObject } from '../fhir/json.js';
import type { Lazy } from '../fhir/lazy.js';

// The format of the tables, shared with the generator. A chunk is text with one line for each definition:
// its key, a tab, and its row as JSON. Trailing empty fields are left out, and inner ones are 0.

export type Chunk = Lazy<{ default: string }>;

/** What a release's base module exports. Lists of names are separated by spaces. */
export interface Tables {
  readonly base: string;
  readonly resourceTypes: string;
  readonly nearNames: string;
  readonly hotUrls: string;
  /** Where most value sets and code systems are, and the URLs of the rest. */
  readonly folders: string;
  readonly strayUrls: string;
  readonly near: Chunk;
  readonly hot: Chunk;
  readonly resources: readonly Chunk[];
  readonly profiles: readonly Chunk[];
  readonly codes: readonly Chunk[];
}

/** `types` reads like `Quantity<SimpleQuantity Reference>Patient>Group`: profiles after `<`, targets after `>`. */
export type ElementRow = [idBelowRoot: string, cardinality?: string | 0, types?: string | 0, rest?: JsonObject];
export type StructureRow = [type: string, kind: string, base: string | 0, elements: ElementRow[], rest?: JsonObject];
export type ConceptRow = [
  code: string,
  display?: string | 0,
  children?: ConceptRow[] | 0,
  properties?: [code: string, value: Json][] | 0,
  designations?: [language: string, value: string][],
];

/** In keys and rows, `^0` stands for the first of these, and so on. */
export const PREFIXES = [
  'http://hl7.org/fhir/StructureDefinition/',
  'http://hl7.org/fhir/ValueSet/',
  'http://hl7.org/fhir/',
  'http://terminology.hl7.org/CodeSystem/',
  'http://terminology.hl7.org/ValueSet/',
];

export function unabbreviate(text: string): string {
  return text.replace(/\^(\d)/g, (_, index: number) => PREFIXES[index]!);
}

export function folderOf(url: string): string {
  return url.slice(0, url.lastIndexOf('/') + 1);
}

/** Only the last part of a URL counts, so that a value set and its code system usually share a shard. */
export function shardOf(key: string, shardCount: number): number {
  let hash = 0;
  for (const character of key.slice(folderOf(key).length).replace(/^v[23]-/, '')) {
    hash = (hash * 31 + character.charCodeAt(0)) % 65521;
  }
  return hash % shardCount;
}

/** A name such as `Timing`, as against that of an extension or a profile such as `patient-birthTime`. */
export function looksLikeType(name: string): boolean {
  return /^[A-Z][A-Za-z]*$/.test(name);
}
