import { rememberDigits } from './digits.js';
import { setOwn, type Json, type JsonObject, type Resource } from './json.js';
import { MAX_DEPTH, TOO_DEEP } from './limits.js';
import { jsonTypeOf } from './primitives.js';
import { xhtmlText } from './xhtml-text.js';
import { FHIR_NAMESPACE, type XmlName, type XmlNode } from './xml-document.js';
import { noteMisplaced } from './xml-order.js';
import type { XmlElementRule, XmlSchema } from './xml-schema.js';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const ELEMENT: XmlElementRule = { repeats: false, type: 'Element' };
const UNKNOWN: XmlElementRule = { repeats: false, type: 'BackboneElement' };
const UNKNOWN_PRIMITIVE: XmlElementRule = { repeats: false, type: 'string' };

/** One occurrence of an element: its JSON value, and for a primitive what goes under `_name`. */
interface Item {
  readonly value?: Json;
  readonly digits?: string;
  readonly extras?: JsonObject;
}

export interface XmlReading {
  readonly resource: Resource;
  /** How many elements the schema did not expect. */
  readonly misfits: number;
}

/**
 * The JSON form of a resource. What FHIR does not allow is kept, in a form that a validator reports: an unknown element
 * under its name, a surplus one in a list, a malformed number as text, a stray attribute as `@name`, text as `#text`.
 */
export function xmlToJson(root: XmlNode, schema: XmlSchema): XmlReading {
  let misfits = 0;

  function readResource(node: XmlNode, depth: number): Resource {
    const resource = { resourceType: node.name };
    readInto(resource, node, { repeats: false, type: node.name }, depth, []);
    return resource;
  }

  /** Adds the node's attributes and children. `own` lists the attributes that FHIR has here. */
  function readInto(object: JsonObject, node: XmlNode, rule: XmlElementRule, depth: number, own: string[]): void {
    const groups = new Map<string, { repeats: boolean; items: Item[] }>();
    const add = (key: string, item: Item, repeats = false): void => {
      if (!groups.get(key)?.items.push(item)) groups.set(key, { repeats, items: [item] });
    };
    for (const attribute of node.attributes) {
      const name = keyOf(attribute, '');
      if (attribute.namespace === SCHEMA_INSTANCE || (name === 'value' && own.includes(name))) continue;
      add(own.includes(name) ? name : `@${name}`, { value: attribute.value });
    }
    let highestRank = 0;
    for (const child of node.content()) {
      if (depth > MAX_DEPTH && (typeof child !== 'string' || child.trim())) throw node.error(TOO_DEEP);
      if (typeof child === 'string') {
        if (child.trim()) add('#text', { value: child });
        continue;
      }
      const isNarrative = child.name === 'div' && (rule.type === 'Narrative' || rule === UNKNOWN);
      const key = isNarrative ? 'div' : keyOf(child, FHIR_NAMESPACE);
      if (isNarrative) add(key, { value: xhtmlText(child) });
      else {
        const childRule = schema(rule, key) ?? guessRule(child);
        const { rank = highestRank } = childRule;
        if (rank < highestRank) noteMisplaced(object, key);
        else highestRank = rank;
        add(key, readItem(child, childRule, depth + 1), childRule.repeats);
      }
    }
    for (const [key, { repeats, items }] of groups) {
      if (!repeats && items.length > 1) misfits++;
      write(object, key, items, repeats || items.length > 1);
    }
  }

  function guessRule(node: XmlNode): XmlElementRule {
    misfits++;
    if (valueOf(node) !== undefined) return UNKNOWN_PRIMITIVE;
    return node.name.match(/^(modifierE|e)xtension$/) ? { repeats: true, type: 'Extension' } : UNKNOWN;
  }

  function readItem(node: XmlNode, rule: XmlElementRule, depth: number): Item {
    const object: JsonObject = {};
    if (/^[a-z]/.test(rule.type)) {
      const text = valueOf(node);
      // Most elements of a file are such leaves.
      if (text !== undefined && node.attributes.length === 1 && node.isEmpty) return primitive(text, rule.type);
      readInto(object, node, ELEMENT, depth, ['id', 'value']);
      const hasExtras = text === undefined || Object.keys(object).length > 0;
      if (hasExtras && depth > MAX_DEPTH) throw node.error(TOO_DEEP);
      return { ...(text !== undefined && primitive(text, rule.type)), extras: hasExtras ? object : undefined };
    }
    if (depth > MAX_DEPTH) throw node.error(TOO_DEEP);
    const inner = rule.type === 'Resource' || rule === UNKNOWN ? wrappedResource(node) : undefined;
    if (inner) return { value: readResource(inner, depth) };
    if (valueOf(node) !== undefined) misfits++;
    readInto(object, node, rule, depth, rule.type === 'Extension' ? ['id', 'url'] : ['id']);
    return { value: object };
  }

  return { resource: readResource(root, 1), misfits };
}

/** The `value` attribute. */
export function valueOf(node: XmlNode): string | undefined {
  return node.attributes.find(({ name, prefix }) => name === 'value' && !prefix)?.value;
}

/** A name that is in another namespace, or that means something else in JSON, shows its namespace. */
function keyOf({ namespace, name }: XmlName, expected: string): string {
  const isPlain = namespace === expected && name !== 'resourceType' && !name.startsWith('_');
  return isPlain ? name : `{${namespace}}${name}`;
}

/** The resource within `<contained>` or `<resource>`, if that is all it holds. */
function wrappedResource(node: XmlNode): XmlNode | undefined {
  const [first, second] = [...node.content()].filter((child) => typeof child !== 'string' || child.trim());
  if (typeof first !== 'object' || second || node.attributes.length) return undefined;
  return first.namespace === FHIR_NAMESPACE && /^[A-Z]/.test(first.name) ? first : undefined;
}

function primitive(text: string, type: string): Item {
  const jsonType = jsonTypeOf(type);
  if (jsonType === 'boolean' && (text === 'true' || text === 'false')) return { value: text === 'true' };
  // XML allows a plus sign on whole numbers, and JSON has none.
  const digits = type === 'decimal' ? text : text.replace(/^\+(?=[1-9])/, '');
  return jsonType === 'number' && JSON_NUMBER.test(digits) ? { value: Number(digits), digits } : { value: text };
}

function write(object: JsonObject, key: string, items: readonly Item[], asList: boolean): void {
  if (items.some(({ value }) => value !== undefined)) {
    const values = items.map(({ value }) => value ?? null);
    setOwn(object, key, asList ? values : values[0]);
    items.forEach(({ digits }, index) => {
      if (digits) rememberDigits(asList ? values : object, asList ? index : key, digits);
    });
  } else if (asList) {
    setOwn(object, key, Array<Json>(items.length).fill(null));
  }
  if (items.some(({ extras }) => extras)) {
    setOwn(object, `_${key}`, asList ? items.map(({ extras }) => extras ?? null) : items[0]!.extras);
  }
}
