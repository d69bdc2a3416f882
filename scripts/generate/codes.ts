import { splitCanonical } from '../../src/fhir/canonical.js';
import {
  type Json,
  type JsonObject,
  objectOf,
  objectsOf,
  type Resource,
  stringOf,
  stringsOf,
} from '../../src/fhir/json.js';
import { isInactive, propertiesOf } from '../../src/terminology/code-system.js';
import { compact, type Entry, tuple } from './rows.js';

export interface CodesEntry extends Entry {
  /** The value sets and code systems without which it cannot be expanded. */
  readonly uses: readonly string[];
}

// Code systems that others own are left out, and so are the names of codes that may not be passed on.
const HL7_OWNED = /^https?:\/\/([\w-]+\.)?hl7\.org\/(?!fhir\/sid\/)/;
const RESTRICTED_NAMES = /ama-assn\.org|ada\.org|nubc\.org|x12\.org|nucc\.org|whocc\.no/;
const RESTRICTED_SYSTEMS = /HealthcareProviderTaxonomyHIPAA$/;
// A longer list would be a redistribution of SNOMED CT or LOINC, not a mention of some codes.
const LICENSED_SYSTEMS = /snomed\.info|loinc\.org/;
const MAX_LICENSED_CODES = 1000;
const STRUCTURAL_PROPERTIES = ['parent', 'child', 'notSelectable'];

function partsOf(valueSet: JsonObject): JsonObject[] {
  const compose = objectOf(valueSet.compose);
  return [...objectsOf(compose?.include), ...objectsOf(compose?.exclude)];
}

function mayBeShipped(url: string, resource: JsonObject): boolean {
  if (resource.resourceType === 'CodeSystem' && RESTRICTED_SYSTEMS.test(url)) return false;
  const licensed = partsOf(resource).filter(({ system }) => LICENSED_SYSTEMS.test(String(system)));
  return HL7_OWNED.test(url) && licensed.flatMap(({ concept }) => objectsOf(concept)).length <= MAX_LICENSED_CODES;
}

function translationsOf(concept: JsonObject): Json[] {
  const byLanguage = new Map<string, string>();
  for (const { language, value, use } of objectsOf(concept.designation)) {
    if (typeof language !== 'string' || typeof value !== 'string' || /^en\b/.test(language)) continue;
    const isName = objectOf(use)?.code !== 'definition';
    if (isName && value !== concept.display && !byLanguage.has(language)) byLanguage.set(language, value);
  }
  return [...byLanguage];
}

function codeSystemEntry(key: string, system: JsonObject, filtered: ReadonlySet<string>): CodesEntry {
  const read = propertiesOf(system);
  const conceptRow = (concept: JsonObject): Json => {
    const all = read(concept);
    const properties: Json[] = all
      .filter(([code]) => STRUCTURAL_PROPERTIES.includes(code) || filtered.has(code))
      .map(([code, value]) => [code, value === 'true' || (value !== 'false' && value)]);
    if (isInactive(all)) properties.push(['inactive', true]);
    // Some v2 tables have a row of dots that stands for "no suggested values".
    if (concept.code === '...') properties.push(['notSelectable', true]);
    const children = objectsOf(concept.concept).map(conceptRow);
    return tuple(String(concept.code), stringOf(concept.display), children, properties, translationsOf(concept));
  };
  const row = compact({
    // A few v2 tables are published once for each version, under one URL. None of them is the whole system.
    content: key === system.url ? system.content : 'fragment',
    caseSensitive: system.caseSensitive,
    concept: objectsOf(system.concept).map(conceptRow),
  });
  return { key, row, uses: [] };
}

function partRows(part: JsonObject): JsonObject[] {
  const system = stringOf(part.system);
  const valueSets = stringsOf(part.valueSet);
  // HL7's own value sets list several imports in one include to mean their union.
  if (!system) return valueSets.map((valueSet) => ({ valueSet: [valueSet] }));
  const concept = objectsOf(part.concept).map((item) =>
    RESTRICTED_NAMES.test(system)
      ? [String(item.code)]
      : tuple(String(item.code), stringOf(item.display), undefined, undefined, translationsOf(item)),
  );
  const filter = objectsOf(part.filter).map(({ property, op, value }) => ({ property, op, value }));
  return [compact({ system: splitCanonical(system).url, concept, filter, valueSet: valueSets })];
}

function valueSetEntry(key: string, valueSet: JsonObject): CodesEntry {
  const { include, exclude, inactive } = objectOf(valueSet.compose)!;
  const compose = compact({
    inactive,
    include: objectsOf(include).flatMap(partRows),
    exclude: objectsOf(exclude).flatMap(partRows),
  });
  const uses = partsOf(valueSet).flatMap((part) => [...stringsOf(part.system), ...stringsOf(part.valueSet)]);
  return { key, row: compact({ title: valueSet.title ?? valueSet.name, compose }), uses };
}

export function codesEntries(resources: readonly Resource[]): Map<string, CodesEntry> {
  const parts = resources.flatMap(partsOf);
  const filteredIn = (url: string): Set<string> =>
    new Set(
      parts
        .filter((part) => part.system === url)
        .flatMap((part) => objectsOf(part.filter).flatMap((filter) => stringsOf(filter.property))),
    );
  const entries = new Map<string, CodesEntry>();
  for (const resource of resources) {
    const { url } = splitCanonical(stringOf(resource.url) ?? '');
    if (entries.has(url) || !mayBeShipped(url, resource)) continue;
    if (resource.resourceType === 'ValueSet' && partsOf(resource).length) {
      entries.set(url, valueSetEntry(url, resource));
    } else if (resource.resourceType === 'CodeSystem' && resource.concept && resource.content !== 'supplement') {
      entries.set(url, codeSystemEntry(url, resource, filteredIn(url)));
    }
  }
  return entries;
}
