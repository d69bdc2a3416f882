import { digitsOf } from '../../fhir/digits.js';
import { isObject, type Json, type JsonObject, listOf, objectOf } from '../../fhir/json.js';
import type { ElementNode, Shape } from '../../profile/model.js';
import type { Node, Rule } from '../node.js';
import { at, excerpt, type Run } from '../run.js';
import { checkAbsent, checkItems, isExpected } from './cardinality.js';

/** What a JSON property stands for. A primitive's `_name` shares the slot of `name`. */
interface Slot {
  readonly element: ElementNode;
  readonly shape: Shape;
  readonly key: string;
  readonly extrasKey?: string;
  readonly allowed: boolean;
}

function slotsOf(holder: Shape): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const element of holder.children) {
    for (const shape of [...element.shapes, ...element.excludedShapes]) {
      const { key } = shape;
      if (slots.has(key)) continue;
      const extrasKey = /^[a-z]\w*$/.test(shape.type) ? `_${key}` : undefined;
      const slot = { element, shape, key, extrasKey, allowed: element.shapes.includes(shape) };
      slots.set(key, slot);
      if (extrasKey) slots.set(extrasKey, slot);
    }
  }
  return slots;
}

/** The item as a node, if JSON allows it to be one. */
function readItem(
  parent: Node,
  slot: Slot,
  value: Json | undefined,
  extras: Json | undefined,
  run: Run,
  digits?: string,
  index?: number,
): Node | undefined {
  const { shape, key } = slot;
  const node: Node = {
    shape,
    value: value ?? undefined,
    extras: objectOf(extras),
    digits,
    scope: parent.scope,
    parent,
    key,
    index,
  };
  // In a list, null keeps the place of a value that has only extensions, or the other way round.
  const strayNull = index === undefined ? value === null || extras === null : value == null && extras == null;
  if (strayNull) run.error(node, 'structure', 'null');
  else if (extras != null && !node.extras) run.error(node, 'structure', 'extrasNotObject', { name: slot.extrasKey! });
  else if (slot.extrasKey ? typeof node.value === 'object' : !isObject(value)) {
    run.error(node, 'structure', slot.extrasKey ? 'notPrimitive' : 'notObject', { value: excerpt(value) });
  } else return node;
  return undefined;
}

function reportList(parent: Node, { key, element }: Slot, id: string, run: Run): void {
  run.error(parent, 'structure', id, undefined, { ...at(parent, key), field: element });
}

/** One entry for each item; undefined where it is malformed. */
function readItems(parent: Node, holder: JsonObject, slot: Slot, run: Run): (Node | undefined)[] {
  const { element, key } = slot;
  const value = holder[key];
  const extras = slot.extrasKey === undefined ? undefined : holder[slot.extrasKey];

  if (!Array.isArray(value) && !Array.isArray(extras)) {
    if (element.repeats && value !== null) reportList(parent, slot, 'notList', run);
    return [readItem(parent, slot, value, extras, run, typeof value === 'number' ? digitsOf(holder, key) : undefined)];
  }
  const values = listOf(value);
  const allExtras = listOf(extras);
  if (!element.repeats) reportList(parent, slot, 'list', run);
  else if (value !== undefined && extras !== undefined && Array.isArray(value) !== Array.isArray(extras))
    reportList(parent, slot, 'notList', run);
  else if ((value && !values.length) || (extras && !allExtras.length)) reportList(parent, slot, 'emptyList', run);

  const items: (Node | undefined)[] = [];
  for (let index = 0; index < values.length || index < allExtras.length; index++) {
    const digits = typeof values[index] === 'number' ? digitsOf(values, index) : undefined;
    items.push(readItem(parent, slot, values[index], allExtras[index], run, digits, index));
  }
  return items;
}

/** The JSON form of an element's children: each property is known, and is a list, an object or a value as it should be. */
export const propertiesRule: Rule = (shape) => {
  const primitive = shape.kind === 'primitive';
  const expected = shape.children.filter(isExpected);
  const slots = slotsOf(shape);

  return (node, run) => {
    if (primitive && !node.extras && !expected.length) return;
    const holder = (primitive ? node.extras : objectOf(node.value)) ?? {};
    if (!primitive && holder !== node.value)
      return run.error(node, 'structure', 'notObject', { value: excerpt(node.value) });
    const present: ElementNode[] = [];
    for (const key of Object.keys(holder)) {
      const slot = slots.get(key);
      if (holder[key] === undefined) continue;
      if (!slot) {
        if (key !== 'resourceType' || shape.kind !== 'resource')
          run.error(node, 'structure', 'unknownProperty', { name: excerpt(key) }, at(node, key));
        continue;
      }
      if (key !== slot.key && holder[slot.key] !== undefined) continue;
      const { element } = slot;
      const repeated = element.choice && present.includes(element);
      if (repeated) run.error(node, 'structure', 'twoVariants', undefined, { ...at(node, slot.key), field: element });
      const items = readItems(node, holder, slot, run);
      if (items.length) {
        present.push(element);
        checkItems(node, element, items, slot.allowed, run);
      }
    }
    for (const element of expected) if (!present.includes(element)) checkAbsent(node, element, run);
  };
};
