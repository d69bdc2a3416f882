import { CORE_PREFIX } from '../../fhir/canonical.js';
import { choiceKey, stringOf } from '../../fhir/json.js';
import { keepIfComplete, oncePer } from '../../fhir/lazy.js';
import type { Library } from '../../profile/library.js';
import type { ElementNode, Shape } from '../../profile/model.js';

// The FHIRPath engine learns about types from tables, which are large. These answer the same questions from the
// definitions that are loaded anyway.

const INLINE_TYPE = /^(Backbone)?Element$/;

function parentType(type: string, library: Library): string | undefined {
  if (type === 'Resource' || !/^\w+$/.test(type)) return undefined;
  if (/^(DomainResource|Bundle|Binary|Parameters)$/.test(type)) return 'Resource';
  if (library.release.resourceTypes.has(type)) return 'DomainResource';
  const base = stringOf(library.structure(type)?.baseDefinition);
  return base?.startsWith(CORE_PREFIX) ? base.slice(CORE_PREFIX.length) : undefined;
}

/** A type and all that it derives from. */
export function ancestryOf(type: string | undefined, library: Library): string[] {
  return type ? [type, ...ancestryOf(parentType(type, library), library)] : [];
}

/** The path by which the engine knows the children of a value of this shape. */
export function modelPathOf({ type, element }: Shape): string {
  return INLINE_TYPE.test(type) ? element.basePath : type;
}

function childAt(path: string, library: Library): { element?: ElementNode; shape?: Shape } {
  const dot = path.lastIndexOf('.');
  if (dot < 0) {
    const profile =
      library.profile(path) ??
      (library.release.resourceTypes.has(path) ? library.profile('DomainResource') : undefined);
    return { shape: profile?.root };
  }
  const name = path.slice(dot + 1);
  const children = childAt(path.slice(0, dot), library).shape?.children ?? [];
  const element = children.find(
    (child) => child.name === name || (child.choice && child.shapes.some(({ key }) => key === name)),
  );
  return { element, shape: element?.shapes.find(({ key }) => key === name) };
}

function table<T>(lookUp: (key: string) => T): Record<string, T> {
  const known = new Map<string, T>();
  return new Proxy(
    {},
    {
      get: (_, key: string) =>
        known.has(key)
          ? known.get(key)
          : keepIfComplete(
              () => lookUp(key),
              (value) => known.set(key, value),
            ),
    },
  );
}

export const modelOf = oncePer((library: Library) => {
  const path2Type = table((path) => childAt(path, library).shape?.type);
  const exists = table((type) => library.release.resourceTypes.has(type) || !!library.structure(type));
  return {
    version: library.fhirVersion.toLowerCase(),
    path2Type,
    path2TypeWithoutElements: table((path) => (INLINE_TYPE.test(path2Type[path] ?? '') ? undefined : path2Type[path])),
    choiceTypePaths: table((path) => {
      const { element, shape } = childAt(path, library);
      return element?.choice && !shape ? element.shapes.map(({ type }) => choiceKey('', type)) : undefined;
    }),
    type2Parent: table((type) => parentType(type, library)),
    availableTypes: { has: (type: string) => exists[type] },
    pathsDefinedElsewhere: Object.create(null) as object,
    path2RefType: Object.create(null) as object,
  };
});
