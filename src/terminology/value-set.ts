import { CORE_PREFIX, UCUM } from '../fhir/canonical.js';
import { extensionValue, type JsonObject, objectOf, objectsOf, stringOf, stringsOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { conceptFrom } from './code-system.js';
import type { Concept } from './model.js';

/** One include or exclude: a code is in it if it meets all of these. */
export interface Part {
  readonly system?: string;
  readonly version?: string;
  readonly listed?: ConceptList;
  readonly filters: readonly JsonObject[];
  readonly imports: readonly string[];
}

export interface ValueSetIndex {
  readonly title?: string;
  readonly includes: readonly Part[];
  readonly excludes: readonly Part[];
  readonly activeOnly: boolean;
  readonly expansion?: { readonly listed: ConceptList; readonly offered: Concept[]; readonly complete: boolean };
}

export class ConceptList {
  readonly concepts: readonly Concept[];
  readonly #byLowerCase = new Map<string, Concept[]>();

  constructor(concepts: readonly Concept[]) {
    this.concepts = concepts;
    for (const concept of concepts)
      this.#byLowerCase.set(concept.code.toLowerCase(), [...this.like(concept.code), concept]);
  }

  /** Those with this code in any case. */
  like(code: string): readonly Concept[] {
    return this.#byLowerCase.get(code.toLowerCase()) ?? [];
  }
}

function partOf(part: JsonObject): Part {
  const system = stringOf(part.system);
  const version = stringOf(part.version);
  const concepts = objectsOf(part.concept).map((item) => conceptFrom(item, system ?? '', pinned(version)));
  return {
    system,
    version,
    listed: concepts.length ? new ConceptList(concepts) : undefined,
    filters: objectsOf(part.filter),
    imports: stringsOf(part.valueSet),
  };
}

/** The version, unless it has a wildcard and so cannot be written in a coding. */
export function pinned(version: string | undefined): string | undefined {
  return version && !/\*|\.x\b/.test(version) ? version : undefined;
}

function containsOf(holder: JsonObject): JsonObject[] {
  return objectsOf(holder.contains).flatMap((item) => [item, ...containsOf(item)]);
}

function expansionOf(expansion: JsonObject): ValueSetIndex['expansion'] {
  const items = containsOf(expansion).filter(({ code, system }) => code !== undefined && system);
  const concepts = items.map((item) => conceptFrom(item, String(item.system), stringOf(item.version)));
  const cutsShort = ({ name, valueBoolean, valueInteger, valueString }: JsonObject): boolean =>
    name === 'filter' ||
    (name === 'limitedExpansion' && valueBoolean !== false && valueString !== 'false') ||
    (name === 'count' && expansion.total === undefined && Number(valueInteger) <= items.length);
  const complete =
    Number(expansion.total ?? (items.length || 1)) <= items.length &&
    !expansion.offset &&
    !objectsOf(expansion.parameter).some(cutsShort) &&
    !['unclosed', 'toocostly'].some((name) => extensionValue(expansion, `${CORE_PREFIX}valueset-${name}`));
  const offered = concepts.filter((_, index) => !items[index]!.abstract && !items[index]!.inactive);
  return { listed: new ConceptList(concepts), offered, complete };
}

export const valueSetIndexOf = oncePer((valueSet: JsonObject): ValueSetIndex => {
  const compose = objectOf(valueSet.compose);
  const expansion = objectOf(valueSet.expansion);
  return {
    title: stringOf(valueSet.title) ?? stringOf(valueSet.name),
    includes: objectsOf(compose?.include).map(partOf),
    excludes: objectsOf(compose?.exclude).map(partOf),
    activeOnly: compose?.inactive === false,
    expansion: expansion && expansionOf(expansion),
  };
});

/** The value sets that SNOMED CT, LOINC and UCUM define by the form of a URL, and the IETF texts that STU3 binds to. */
export function implicitValueSet(url: string): JsonObject | undefined {
  const bcp = /^http:\/\/(?:www\.rfc-editor|tools\.ietf)\.org\/\w+\/bcp(13|47)(?:\.txt)?$/.exec(url)?.[1];
  if (bcp) return { compose: { include: [{ system: `urn:ietf:bcp:${bcp}` }] } };
  const match =
    /^(http:\/\/snomed\.info\/sct)[^?]*\?fhir_vs(?:=(.+))?$/.exec(url) ??
    /^(http:\/\/loinc\.org|http:\/\/unitsofmeasure\.org)\/vs(?:\/(.+))?$/.exec(url);
  if (!match) return undefined;
  const [, system, value] = match;
  const filter = value ? [{ property: system === UCUM ? 'canonical' : 'expression', op: '=', value }] : [];
  const root = /^isa\/(\d+)$/.exec(value ?? '')?.[1];
  return {
    compose: { include: [{ system, filter: root ? [{ property: 'concept', op: 'is-a', value: root }] : filter }] },
  };
}

/** `#id` names a value set contained in the same resource as the one that imports it. */
export function importedFrom(importer: string, canonical: string): string {
  return canonical.startsWith('#') ? importer.split('#')[0] + canonical : canonical;
}
