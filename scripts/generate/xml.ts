import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { type Json, type JsonObject, listOf, type Resource } from '../../src/fhir/json.js';

// The product reads XML by the tables, so their generator cannot. It reads with no schema instead: what occurs once
// is not in an array, and callers use `listOf`. Only what the tables copy as it is needs its true JSON type.

const SKIPPED = new Set(['snapshot', 'text', 'mapping']);
const LISTS = new Set(['coding', 'discriminator', 'representation']);
const BOOLEANS = /^(abstract|isModifier|mustSupport|ordered|caseSensitive|inactive|\w+Boolean)$/;
const NUMBERS = /^(min|maxLength|\w+(Integer|Decimal|PositiveInt|UnsignedInt))$/;

function childrenOf(element: XmlElement, name?: string): XmlElement[] {
  return element.children
    .filter((child) => child instanceof XmlElement)
    .filter((child) => !name || child.name === name);
}

function valueOf(element: XmlElement): Json | undefined {
  const { value } = element.attributes;
  if (value === undefined)
    return element.name === 'code' && isEmptyPrimitive(element) ? undefined : objectFrom(element);
  return BOOLEANS.test(element.name) ? value === 'true' : NUMBERS.test(element.name) ? Number(value) : value;
}

function isEmptyPrimitive(element: XmlElement): boolean {
  return childrenOf(element).every((child) => child.name === 'extension');
}

function objectFrom(element: XmlElement): JsonObject {
  const object: JsonObject = { ...element.attributes };
  for (const child of childrenOf(element)) {
    const { name } = child;
    const value = SKIPPED.has(name) && child.attributes.value === undefined ? undefined : valueOf(child);
    if (value !== undefined)
      object[name] = name in object || LISTS.has(name) ? [...listOf(object[name]), value] : value;
  }
  return object;
}

export function readXmlBundle(text: string): Resource[] {
  return childrenOf(parseXml(text).root!, 'entry')
    .flatMap((entry) => childrenOf(entry, 'resource'))
    .flatMap((holder) => childrenOf(holder))
    .map((resource) => ({ ...objectFrom(resource), resourceType: resource.name }));
}
