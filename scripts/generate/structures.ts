import { CORE_PREFIX } from '../../src/fhir/canonical.js';
import {
  extensionValue,
  type Json,
  type JsonObject,
  objectOf,
  objectsOf,
  type Resource,
  stringOf,
  stringsOf,
} from '../../src/fhir/json.js';
import type { FhirVersion } from '../../src/fhir/version.js';
import { compact, type Entry, tuple } from './rows.js';

export interface StructureEntry extends Entry {
  readonly kind: string;
  readonly type: string;
  readonly isProfile: boolean;
  readonly isAbstract: boolean;
  /** The names of its base and of the types that its elements have, apart from those of an open choice. */
  readonly uses: readonly string[];
  readonly bindings: readonly { readonly strength: string; readonly valueSet: string }[];
}

const COPIED = /^(maxLength|(fixed|pattern|minValue|maxValue)[A-Z]\w*)$/;
const OPEN_CHOICE_TYPES = 20;
// The releases give these a FHIRPath type, and disagree about the FHIR type behind it. These are the validator's.
const SYSTEM_TYPED: Record<string, string> = { 'Resource.id': 'id', 'Element.id': 'string', 'Extension.url': 'uri' };

function nameOf(url: string): string {
  return url.replace(CORE_PREFIX, '');
}

function typesOf(element: JsonObject): Map<string, { profiles: string[]; targets: string[] }> {
  const types = new Map<string, { profiles: string[]; targets: string[] }>();
  for (const type of objectsOf(element.type)) {
    let code = stringOf(type.code);
    if (code?.startsWith('http://hl7.org/fhirpath/')) {
      code =
        SYSTEM_TYPED[String(element.path)] ??
        stringOf(extensionValue(type, `${CORE_PREFIX}structuredefinition-fhir-type`));
    }
    if (!code) continue;
    // STU3 repeats the type for each target.
    const { profiles = [], targets = [] } = types.get(code) ?? {};
    types.set(code, {
      profiles: [...new Set([...profiles, ...stringsOf(type.profile).map(nameOf)])],
      targets: [...new Set([...targets, ...stringsOf(type.targetProfile).map(nameOf)])],
    });
  }
  return types;
}

function canonicalOf(value: Json | undefined): string | undefined {
  return stringOf(value) ?? stringOf(objectOf(value)?.reference);
}

function bindingOf(element: JsonObject): { strength: string; valueSet: string; additional?: Json } | undefined {
  const binding = objectOf(element.binding);
  const valueSet = canonicalOf(binding?.valueSet ?? binding?.valueSetReference ?? binding?.valueSetUri);
  if (!binding || !valueSet) return undefined;
  const maximum = canonicalOf(extensionValue(binding, `${CORE_PREFIX}elementdefinition-maxValueSet`));
  const additional = objectsOf(binding.additional).map(({ purpose, valueSet, usage, any }) =>
    compact({ purpose, valueSet, usage, any }),
  );
  if (maximum) additional.push({ purpose: 'maximum', valueSet: maximum, isFallback: true });
  return { strength: String(binding.strength), valueSet, ...compact({ additional }) };
}

function constraintOf(constraint: JsonObject): JsonObject {
  const { key, severity, expression } = constraint;
  const bestPractice = extensionValue(constraint, `${CORE_PREFIX}elementdefinition-bestpractice`) || undefined;
  return compact({ key, severity, expression, bestPractice });
}

/** The ids of STU3 are in lower case or wrong, so there the order of the elements says which slice each is in. */
function idsOf(elements: readonly JsonObject[], version: FhirVersion): string[] {
  const openSlices = new Map<string, string | undefined>();
  return elements.map((element) => {
    const names = String(element.path).split('.').slice(1);
    const published = stringOf(element.id)?.split('.').slice(1) ?? [];
    const fits = version !== 'STU3' && published.length === names.length;
    return names.reduce((above, name, depth) => {
      const id = above ? `${above}.${name}` : name;
      if (depth === names.length - 1) openSlices.set(id, stringOf(element.sliceName)?.replaceAll('.', '-'));
      const slice = (fits && depth < names.length - 1 && published[depth]!.split(':')[1]) || openSlices.get(id);
      return slice ? `${id}:${slice}` : id;
    }, '');
  });
}

function elementRow(element: JsonObject, id: string): Json {
  const slicing = objectOf(element.slicing);
  const types = [...typesOf(element)].map(([code, { profiles, targets }]) =>
    [[code, ...profiles].join('<'), ...targets].join('>'),
  );
  const rest = compact({
    contentReference: stringOf(element.contentReference)?.replace(/^.*#/, '#'),
    isModifier: element.isModifier || undefined,
    mustSupport: element.mustSupport || undefined,
    representation: element.representation,
    slicing:
      slicing &&
      compact({ discriminator: slicing.discriminator, ordered: slicing.ordered || undefined, rules: slicing.rules }),
    binding: bindingOf(element),
    constraint: objectsOf(element.constraint).map(constraintOf),
    ...Object.fromEntries(Object.entries(element).filter(([key]) => COPIED.test(key))),
  });
  const cardinality = `${element.min ?? ''}-${element.max ?? ''}`;
  return tuple(id, cardinality === '-' ? '' : cardinality, types.join(' '), rest);
}

function contextsOf({ context, contextType }: JsonObject): JsonObject[] {
  return [
    ...objectsOf(context).map(({ type, expression }) => ({ type, expression })),
    ...stringsOf(context).map((expression) => ({
      type: contextType === 'extension' ? 'extension' : 'element',
      expression: /^(\*|Any)$/.test(expression) ? 'Element' : expression,
    })),
  ];
}

function structureEntry(structure: JsonObject, version: FhirVersion): StructureEntry {
  const key = nameOf(String(structure.url));
  const type = String(structure.type);
  const kind = String(structure.kind);
  const base = nameOf(stringOf(structure.baseDefinition) ?? '');
  const elements = objectsOf(objectOf(structure.differential)?.element).filter(
    ({ path }) => kind !== 'primitive-type' || path !== `${type}.value`,
  );
  const ids = idsOf(elements, version);
  const rest = compact({
    abstract: structure.abstract || undefined,
    context: contextsOf(structure),
    contextInvariant: stringsOf(structure.contextInvariant),
  });
  const isProfile = type !== key;
  const rows = elements.map((element, index) => elementRow(element, ids[index]!));
  return {
    key,
    row: [isProfile ? type : '', kind, base || 0, rows, ...(Object.keys(rest).length ? [rest] : [])],
    kind,
    type,
    isProfile,
    isAbstract: structure.abstract === true,
    uses: elements
      .map(typesOf)
      .filter((types) => types.size < OPEN_CHOICE_TYPES)
      .flatMap((types) => [...types].flatMap(([code, { profiles }]) => [code, ...profiles]))
      .concat(base || []),
    bindings: elements.flatMap((element) => bindingOf(element) ?? []),
  };
}

export function structureEntries(resources: readonly Resource[], version: FhirVersion): Map<string, StructureEntry> {
  const entries = new Map<string, StructureEntry>();
  for (const resource of resources) {
    const { resourceType, url, kind } = resource;
    if (resourceType !== 'StructureDefinition' || kind === 'logical' || !String(url).startsWith(CORE_PREFIX)) continue;
    const entry = structureEntry(resource, version);
    if (!entries.has(entry.key)) entries.set(entry.key, entry);
  }
  return entries;
}
