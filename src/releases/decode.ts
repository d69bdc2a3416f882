import { CORE_PREFIX } from '../fhir/canonical.js';
import { type Json, type JsonObject, objectOf, objectsOf } from '../fhir/json.js';
import type { ConceptRow, ElementRow, StructureRow } from './format.js';

function urlOf(name: string): string {
  return name.includes(':') ? name : CORE_PREFIX + name;
}

function decodeType(text: string): JsonObject {
  const [head, ...targets] = text.split('>');
  const [code, ...profiles] = head!.split('<');
  return {
    code,
    ...(profiles[0] && { profile: profiles.map(urlOf) }),
    ...(targets[0] && { targetProfile: targets.map(urlOf) }),
  };
}

function decodeElement(root: string, [below, cardinality, types, rest]: ElementRow): JsonObject {
  const id = below ? `${root}.${below}` : root;
  const [min, max] = (cardinality || '').split('-');
  const sliceName = /:([^.]+)$/.exec(id)?.[1];
  return {
    id,
    path: id.replace(/:[^.]+/g, ''),
    ...(sliceName && { sliceName }),
    ...(min && { min: Number(min) }),
    ...(max && { max }),
    ...(types && { type: types.split(' ').map(decodeType) }),
    ...rest,
  };
}

export function decodeStructure(name: string, row: Json): JsonObject {
  const [type, kind, base, elements, rest] = row as StructureRow;
  return {
    resourceType: 'StructureDefinition',
    url: CORE_PREFIX + name,
    name,
    type: type || name,
    kind,
    abstract: false,
    derivation: type ? 'constraint' : 'specialization',
    ...(base && { baseDefinition: urlOf(base) }),
    ...rest,
    differential: { element: elements.map((element) => decodeElement(type || name, element)) },
  };
}

function decodeConcept([code, display, children, properties, designations]: ConceptRow): JsonObject {
  return {
    code,
    ...(display && { display }),
    ...(children && { concept: children.map(decodeConcept) }),
    ...(properties && {
      property: properties.map(([code, value]) => ({
        code,
        [typeof value === 'boolean' ? 'valueBoolean' : 'valueCode']: value,
      })),
    }),
    ...(designations && { designation: designations.map(([language, value]) => ({ language, value })) }),
  };
}

/** A row is the resource itself, with its concepts as rows. */
export function decodeCodes(url: string, row: Json): JsonObject {
  const resource = row as JsonObject;
  const compose = objectOf(resource.compose);
  for (const holder of [resource, ...objectsOf(compose?.include), ...objectsOf(compose?.exclude)]) {
    if (holder.concept) holder.concept = (holder.concept as ConceptRow[]).map(decodeConcept);
  }
  return { resourceType: compose ? 'ValueSet' : 'CodeSystem', url, ...resource };
}
