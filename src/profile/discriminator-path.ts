import {
  choiceKey,
  isObject,
  isResource,
  type Json,
  type JsonObject,
  listOf,
  objectOf,
  type Resource,
} from '../fhir/json.js';

/** One step of the restricted FHIRPath that discriminators use. */
export interface Step {
  readonly kind: 'child' | 'extension' | 'ofType' | 'resolve';
  readonly name: string;
}

/** A value in an instance. Its type is known only for a choice or a resource, and is capitalised. */
export interface Found {
  readonly value: Json | undefined;
  readonly type?: string;
  readonly primitiveExtras?: JsonObject;
  /** Stands for a resource that a reference names and that is not at hand. */
  readonly unresolved?: boolean;
}

export function parseSteps(path: string): Step[] {
  return [...path.matchAll(/([\w$]+)(?:\[x\])?(?:\(\s*['"]?(.*?)['"]?\s*\))?/g)].flatMap(
    ([, name, argument]): Step[] => {
      if (argument === undefined) return name === '$this' ? [] : [{ kind: 'child', name: name! }];
      const kind = name === 'extension' || name === 'resolve' ? name : 'ofType';
      return [{ kind, name: kind === 'ofType' ? argument.replace('FHIR.', '') : argument }];
    },
  );
}

export function sameType(a: string | undefined, b: string): boolean {
  return a !== undefined && choiceKey('', a) === choiceKey('', b);
}

/** The resource type that a reference names, without following it. */
export function referencedType(reference: JsonObject): string | undefined {
  const named = /(?:^|\/)([A-Z][A-Za-z]+)(?:\/[^/]+(?:\/_history\/[^/]+)?$|\?)/.exec(String(reference.reference ?? ''));
  return named?.[1] ?? (typeof reference.type === 'string' ? reference.type.split('/').at(-1) : undefined);
}

function childrenOf(holder: JsonObject, name: string, isChoice: boolean): Found[] {
  const keys = isChoice
    ? new Set(
        Object.keys(holder)
          .map((key) => key.replace(/^_/, ''))
          .filter((key) => key.startsWith(name) && /^[A-Z]/.test(key.slice(name.length))),
      )
    : [name];
  const found: Found[] = [];
  for (const key of keys) {
    const values = listOf(holder[key]);
    const extras = listOf(holder[`_${key}`]);
    for (let index = 0; index < values.length || index < extras.length; index++) {
      const value = values[index] ?? undefined;
      const type = isResource(value) ? value.resourceType : key.slice(name.length) || undefined;
      found.push({ value, type, primitiveExtras: objectOf(extras[index]) });
    }
  }
  return found;
}

/** The values at a path. `choices` holds the names on it that are choice elements. */
export function follow(
  start: Found,
  steps: readonly Step[],
  choices: ReadonlySet<string>,
  resolve: (reference: JsonObject) => Resource | undefined,
): Found[] {
  return steps.reduce(
    (found: Found[], { kind, name }) =>
      found.flatMap((item): Found[] => {
        if (kind === 'ofType') return !item.type || sameType(item.type, name) ? [item] : [];
        if (item.unresolved) return [{ value: undefined, unresolved: true }];
        const holder = isObject(item.value) ? item.value : item.primitiveExtras;
        if (!holder) return [];
        if (kind === 'child') return childrenOf(holder, name, choices.has(name));
        if (kind === 'extension')
          return childrenOf(holder, 'extension', false).filter(({ value }) => isObject(value) && value.url === name);
        const reference = isObject(holder.reference) ? holder.reference : holder;
        const value = resolve(reference);
        return [{ value, type: value?.resourceType ?? referencedType(reference), unresolved: !value }];
      }),
    [start],
  );
}
