import { CORE_PREFIX, UCUM } from '../../../src/fhir/canonical.js';
import { listOf, type JsonObject, type Resource } from '../../../src/fhir/json.js';
import { type FhirVersion, RELEASE_NUMBERS } from '../../../src/fhir/version.js';

/** Differential elements by their id below the root, which is `''`. */
export type Elements = Record<string, JsonObject>;

/** A profile of our own that uses one feature, with Specimens on both sides of its rules. */
export interface Probe {
  name: string;
  /** The releases that have the feature. Default: all. */
  releases?: FhirVersion[];
  /** Absent for a probe of the base Specimen. */
  elements?: Elements;
  /** The name of an earlier probe to derive from. */
  parent?: string;
  /** Each is merged into a Specimen that has only a subject. */
  instances: JsonObject[];
}

export const SINCE_R4: FhirVersion[] = ['R4', 'R4B', 'R5'];
export const BEFORE_R5: FhirVersion[] = ['STU3', 'R4', 'R4B'];
export const R4_AND_R4B: FhirVersion[] = ['R4', 'R4B'];

// The reference treats example.org specially, so the probes use another reserved name.
export const url = (name: string) => `http://lab.test/fhir/${name}`;
export const core = (name: string) => CORE_PREFIX + name;
export const KINDS = url('kinds');
export const coding = (code: string, system = KINDS) => ({ system, code });
export const concept = (...codes: string[]) => ({ coding: codes.map((code) => coding(code)) });
export const quantity = (value: number, code = 'mL') => ({ value, system: UCUM, code });
export const extension = (name: string, content: JsonObject) => ({ url: url(name), ...content });
export const types = (...codes: string[]) => ({ type: codes.map((code) => ({ code })) });
export const profiled = (code: string, ...names: string[]) => ({ type: [{ code, profile: names.map(url) }] });
export const targets = (...targetProfile: string[]) => ({ type: [{ code: 'Reference', targetProfile }] });
export const bound = (name: string, strength = 'required') => ({ binding: { strength, valueSet: url(name) } });
export const rule = (key: string, expression: string) => ({
  constraint: [{ key, severity: 'error', human: `Rule ${key}`, expression }],
});

/** Discriminators are written `type:path`. */
export function sliced(discriminators: string[], rules = 'open', ordered = false): JsonObject {
  const discriminator = discriminators.map((text) => ({ type: text.split(':')[0], path: text.replace(/^\w+:/, '') }));
  return { slicing: { ...(discriminator.length ? { discriminator } : { description: 'By content' }), rules, ordered } };
}

/** STU3 has one type entry for each profile, and names a value set differently. */
function inStu3({ type, binding, ...element }: JsonObject): JsonObject {
  const { valueSet, ...strength } = (binding ?? {}) as JsonObject;
  const entries = (type as JsonObject[] | undefined)?.flatMap((entry) => {
    const key = ['profile', 'targetProfile'].find((name) => entry[name]);
    return key ? listOf(entry[key]).map((canonical) => ({ ...entry, [key]: canonical })) : [entry];
  });
  return { ...element, type: entries, binding: binding && { ...strength, valueSetUri: valueSet } };
}

export function structure(
  release: FhirVersion,
  name: string,
  type: string,
  elements: Elements,
  more: JsonObject = {},
): Resource {
  const element = Object.entries({ '': {}, ...elements }).map(([below, definition]) => {
    const id = below ? `${type}.${below}` : type;
    const written = { id, path: id.replace(/:[^.]+/g, ''), sliceName: /:([^.]+)$/.exec(id)?.[1], ...definition };
    return release === 'STU3' ? inStu3(written) : written;
  });
  return {
    resourceType: 'StructureDefinition',
    url: url(name),
    name: name.replace(/\W/g, ''),
    status: 'draft',
    fhirVersion: RELEASE_NUMBERS[release],
    kind: ['Specimen', 'Substance'].includes(type) ? 'resource' : 'complex-type',
    abstract: false,
    type,
    baseDefinition: core(type),
    derivation: 'constraint',
    ...more,
    differential: { element },
  };
}

export function extensionDefinition(release: FhirVersion, name: string, contexts: string[], elements: Elements) {
  const context =
    release === 'STU3'
      ? { contextType: contexts[0]!.startsWith('Specimen') ? 'resource' : 'datatype', context: contexts }
      : { context: contexts.map((expression) => ({ type: 'element', expression })) };
  const entries = Object.entries(elements);
  const isValue = ([id]: [string, JsonObject]) => id.startsWith('value');
  const ordered = [
    ...entries.filter((entry) => !isValue(entry)),
    ['url', { fixedUri: url(name) }],
    ...entries.filter(isValue),
  ];
  return structure(release, name, 'Extension', Object.fromEntries(ordered), context);
}
