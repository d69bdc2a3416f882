import { isObject, isResource, type Json, type JsonObject, objectOf, stringOf } from '../fhir/json.js';
import type { MessageArgs } from '../messages/wording.js';
import type { Step } from '../profile/discriminator-path.js';
import { shapeOfExtension } from '../profile/extension-shape.js';
import type { ElementNode, Shape } from '../profile/model.js';
import { sliceMatcher } from '../profile/slice-matcher.js';
import { settingsOf } from '../profile/field-settings.js';

/** One value as JSON holds it. A primitive may have a `_name` sibling, and a number has its digits. */
export interface StoredValue {
  readonly value?: Json;
  readonly extras?: JsonObject;
  readonly digits?: string;
}

/** Why typed text is not a value. */
export interface Problem {
  readonly id: string;
  readonly args?: MessageArgs;
}

/**
 * One value that is being edited: the JSON that it came with, and the fields that have been changed since.
 * Whatever is in no changed field is emitted as it came. Immutable.
 */
export interface Entry extends StoredValue {
  /** Tells it from its siblings for as long as it exists, wherever it moves. */
  readonly key: string;
  /** The slice that it is in, or else its element. It never changes. */
  readonly element: ElementNode;
  readonly shape: Shape;
  /** By element name. Absent until the entry is first edited. */
  readonly changed?: ReadonlyMap<string, readonly Entry[]>;
  /** The text as the user typed it. */
  readonly typed?: string;
  readonly problem?: Problem;
  /** Made in the form, not loaded, so optional fixed values may be written into it. */
  readonly made?: boolean;
  /** Asked for by the user, although it holds nothing but fixed values. */
  readonly included?: boolean;
  /** Stands for a value that is not there yet, and joins the draft with its first edit. */
  readonly placeholder?: boolean;
  /** The paths below it that must be written for it to stay in its slice. */
  readonly marks?: readonly (readonly Step[])[];
  /** The resources that a local reference can lead to. */
  readonly contained?: readonly JsonObject[];
}

export const UNCHANGED: ReadonlyMap<string, readonly Entry[]> = new Map();

/** The JSON object that holds an entry's children. */
export function holderOf(entry: Entry): JsonObject | undefined {
  return entry.shape.kind === 'primitive' ? entry.extras : objectOf(entry.value);
}

/** Whether it was loaded with an object where a primitive belongs, or the other way round. */
export function isMalformed({ shape, value }: Entry): boolean {
  return value !== undefined && (shape.kind === 'primitive' ? typeof value === 'object' : !isObject(value));
}

/** The element and all its slices and reslices, in order. */
export function withSlices(element: ElementNode): ElementNode[] {
  return [element, ...element.slices.flatMap(withSlices)];
}

export function isWithin(entry: Pick<Entry, 'element'>, element: ElementNode): boolean {
  return (
    entry.element === element || !element.sliceName || !!entry.element.sliceName?.startsWith(`${element.sliceName}/`)
  );
}

export function childElement(entry: Entry, name: string): ElementNode | undefined {
  return entry.shape.children.find((child) => child.name === name);
}

/** What is left of the parent's marks that lead through this element. */
export function marksThrough(parent: Entry, element: ElementNode): Step[][] {
  return (parent.marks ?? [])
    .filter(([step]) =>
      step?.kind === 'extension'
        ? step.name === element.shapes[0]?.extensionUrl
        : step?.name === element.name && !element.sliceName,
    )
    .map((steps) => steps.slice(1));
}

/** The shape that a value itself calls for: a resource by its type, an extension by its URL. */
export function shapeFor(shape: Shape, value: Json | undefined): Shape {
  if (shape.kind === 'resource' && isResource(value)) {
    const profiles = [...shape.profiles, value.resourceType].map((url) => shape.library.profile(url));
    return profiles.find((profile) => profile?.type === value.resourceType)?.root ?? shape;
  }
  const url = shape.type === 'Extension' && !shape.extensionUrl && stringOf(objectOf(value)?.url);
  return (url && shapeOfExtension(shape.library, url)) || shape;
}

/** The type of a choice that a config asks for, else its first, or text where it could be anything. */
function usualShape(element: ElementNode): Shape {
  const { shapes, choice, name } = element;
  const wanted = choice && (settingsOf(element).variant ?? (shapes[0]!.type === 'base64Binary' && `${name}String`));
  return shapes.find(({ key }) => key === wanted) ?? shapes[0]!;
}

/** An empty entry for an element or a slice of it. */
export function newEntry(parent: Entry, element: ElementNode, key: string, shape = usualShape(element)): Entry {
  const id = `${shape.type}${element.sliceName ?? ''}-${key}`.replace(/[^A-Za-z\d-]/g, '').toLowerCase();
  const value = shape.kind === 'resource' ? Object.freeze({ resourceType: shape.type, id }) : undefined;
  const slicedBy = withSlices(childElement(parent, element.name) ?? element)
    .filter((sliced) => sliced !== element && element.sliceName && isWithin({ element }, sliced))
    .flatMap(
      (sliced) =>
        sliced.slicing?.discriminators.map(({ path }) => sliceMatcher.current!.stepsOf(sliced, path).steps) ?? [],
    );
  return {
    key,
    element,
    value,
    shape: shapeFor(shape, value),
    changed: UNCHANGED,
    made: true,
    marks: [...marksThrough(parent, element), ...slicedBy],
  };
}
