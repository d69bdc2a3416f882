import type { JsonObject, Resource } from '../../src/core.js';

export const CORE = 'http://hl7.org/fhir/StructureDefinition/';

/** An element's id below the root (`processing:spin.time[x]`; empty for the root), and what is said of it. */
export type Rule = readonly [id: string, definition: JsonObject];

/** A profile with a differential only. */
export function constrain(
  fhirVersion: string,
  type: string,
  url: string,
  rules: readonly Rule[],
  more: JsonObject = {},
): Resource {
  const element = rules.map(([below, definition]) => {
    const id = below ? `${type}.${below}` : type;
    const sliceName = /:([^.]+)$/.exec(id)?.[1];
    return { id, path: id.replace(/:[^.]+/g, ''), ...(sliceName && { sliceName }), ...definition };
  });
  return {
    resourceType: 'StructureDefinition',
    url,
    name: url
      .split('/')
      .at(-1)!
      .replace(/(?:^|\W)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    status: 'draft',
    fhirVersion,
    kind: /^(Extension|Identifier|ContactPoint)$/.test(type) ? 'complex-type' : 'resource',
    abstract: false,
    type,
    baseDefinition: CORE + type,
    derivation: 'constraint',
    ...more,
    differential: { element },
  };
}

/** An extension that holds one value, and may be used anywhere. */
export function extensionOf(fhirVersion: string, url: string, value: JsonObject): Resource {
  const rules: Rule[] = [
    ['extension', { max: '0' }],
    ['url', { fixedUri: url }],
    ['value[x]', { min: 1, ...value }],
  ];
  return constrain(fhirVersion, 'Extension', url, rules, anywhere(fhirVersion));
}

export function anywhere(fhirVersion: string): JsonObject {
  return fhirVersion.startsWith('3')
    ? { contextType: 'resource', context: ['*'] }
    : { context: [{ type: 'element', expression: 'Element' }] };
}
