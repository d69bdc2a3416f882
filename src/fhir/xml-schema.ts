import { CORE_PREFIX } from './canonical.js';
import { choiceKey, objectOf, objectsOf, stringOf, type JsonObject } from './json.js';

/** What XML does not say about an element, and JSON needs. */
export interface XmlElementRule {
  readonly repeats: boolean;
  readonly type: string;
  /** For an element whose children are defined in place: the path that they hang from. */
  readonly childrenAt?: string;
  /** Its place among its parent's elements. */
  readonly rank?: number;
}

/** The element of this name within `parent`, if the definitions have one. */
export type XmlSchema = (parent: XmlElementRule, name: string) => XmlElementRule | undefined;

/** Rules by the parent's path, then by name. */
type Index = Map<string, Map<string, XmlElementRule>>;

const MAX_ANCESTORS = 12;
const indexes = new WeakMap<JsonObject, Index>();

/** A schema over the definitions of types. It remembers what it does not find, so make a new one for each reading. */
export function xmlSchema(definitionOf: (type: string) => JsonObject | undefined): XmlSchema {
  const known = new Map<string, Map<string, XmlElementRule>>();

  function childrenOf({ type, childrenAt }: XmlElementRule): Map<string, XmlElementRule> {
    const owner = childrenAt && definitionOf(childrenAt.split('.')[0]!);
    const rules = [...((owner && indexOf(owner).get(childrenAt)) || [])];
    for (let name = type, count = 0; name && count < MAX_ANCESTORS; count++) {
      const definition = definitionOf(name);
      if (!definition) break;
      rules.unshift(...(indexOf(definition).get(name) ?? []));
      name = stringOf(definition.baseDefinition)?.replace(CORE_PREFIX, '') ?? '';
    }
    // Inherited elements come first, and the nearest definition of each wins.
    return new Map([...new Map(rules)].map(([name, rule], rank) => [name, { ...rule, rank }]));
  }

  return (parent, name) => {
    const key = parent.childrenAt ?? parent.type;
    if (!known.has(key)) known.set(key, childrenOf(parent));
    return known.get(key)!.get(name);
  };
}

function indexOf(definition: JsonObject): Index {
  let index = indexes.get(definition);
  if (index) return index;
  indexes.set(definition, (index = new Map()));
  for (const element of objectsOf(objectOf(definition.snapshot ?? definition.differential)?.element)) {
    const path = stringOf(element.path) ?? '';
    const dot = path.lastIndexOf('.');
    if (dot < 0 || element.sliceName) continue;
    const parent = path.slice(0, dot);
    if (!index.has(parent)) index.set(parent, new Map());
    for (const [name, rule] of rulesOf(element, path, path.slice(dot + 1))) index.get(parent)!.set(name, rule);
  }
  return index;
}

function rulesOf(element: JsonObject, path: string, name: string): [string, XmlElementRule][] {
  const repeats = element.max === '*' || Number(element.max) > 1;
  const reference = stringOf(element.contentReference)?.split('#').pop();
  if (reference) return [[name, { repeats, type: 'BackboneElement', childrenAt: reference }]];
  return objectsOf(element.type).map(({ code }) => {
    // Published snapshots give `id` and `url` a type of FHIRPath's.
    const type = typeof code === 'string' && !code.includes('/System.') ? code : 'string';
    if (name.endsWith('[x]')) return [choiceKey(name.slice(0, -3), type), { repeats, type }];
    return [name, { repeats, type, childrenAt: type === 'BackboneElement' || type === 'Element' ? path : undefined }];
  });
}
