import { html } from 'lit';
import { childCursor, childElement, type Cursor, cursorsOf, emit, entriesOf, isMalformed } from '../../draft/index.js';
import { oncePer } from '../../fhir/lazy.js';
import { jsonTypeOf } from '../../fhir/primitives.js';
import type { ElementNode, Shape } from '../../profile/model.js';
import { isPrimitiveType, isQuantity } from '../../profile/types.js';
import { isMoment } from '../../typing/dates.js';
import type { Editor } from '../host.js';
import { bestEditor, type EditorEntry } from '../registry.js';
import { attachmentEditor } from './attachment.js';
import { codeEditor, codingEditor, conceptEditor, systemEditor } from './code.js';
import { fixedEditor, prescribedValue } from './fixed.js';
import { momentEditor } from './moment.js';
import { numberEditor } from './number.js';
import { quantityEditor } from './quantity.js';
import { referenceEditor } from './reference.js';
import { booleanEditor, textEditor } from './text.js';
import { settingsOf } from '../../profile/field-settings.js';
import { configuredControls } from '../configured/lazy.js';

const BY_TYPE = new Map([
  ['boolean', booleanEditor],
  ['CodeableConcept', conceptEditor],
  ['Coding', codingEditor],
  ['Reference', referenceEditor],
  ['Attachment', attachmentEditor],
]);

/** Types that are edited through one child, with the rest a step away. */
const LEADS = new Map([
  ['Identifier', 'value'],
  ['Annotation', 'text'],
  ['Extension', 'value'],
  ['CodeableReference', 'concept'],
]);

/** Shows what was loaded in the wrong form, so that the user knows what clearing it removes. */
const malformedEditor: Editor = {
  render: ({ id, cursor }) => html`<output class="fixed" id=${id}>${JSON.stringify(emit(cursor.entry).value)}</output>`,
};

/** A concept's further codings are entered part by part; the first has the concept's own picker. */
function isPlainCoding({ basePath, sliceName }: ElementNode): boolean {
  return basePath === 'CodeableConcept.coding' && !sliceName;
}

function isSimpleExtension(shape: Shape): boolean {
  const child = (name: string): ElementNode | undefined => shape.children.find((element) => element.name === name);
  return !!shape.extensionUrl && !!child('value')?.max && !child('extension')?.slices.some(({ max }) => max);
}

function hasOwnEditor(element: ElementNode): boolean {
  const [shape] = element.shapes;
  if (!shape || isPlainCoding(element)) return false;
  const { type } = shape;
  return type === 'Extension'
    ? isSimpleExtension(shape)
    : isPrimitiveType(type) || isQuantity(type) || BY_TYPE.has(type) || LEADS.has(type);
}

/** The one value that a slice or a complex extension leaves to the user, if it fixes or prohibits all else. */
const onlyFreePart = oncePer((shape: Shape): ElementNode | undefined => {
  const isExtension = !!shape.extensionUrl && !isSimpleExtension(shape);
  if (!isExtension && !(shape.type === 'BackboneElement' && shape.element.sliceName)) return undefined;
  const isFixed = (element: ElementNode): boolean =>
    element.min > 0 &&
    element.shapes.length === 1 &&
    prescribedValue({ entry: { key: '', element, shape: element.shapes[0]! } }) !== undefined;
  const [only, other] = shape.children
    .flatMap((child) => (isExtension || /^id$|xtension$/.test(child.name) ? child.slices : child))
    .filter((element) => element.max && !isFixed(element));
  return only?.max === 1 && !other && hasOwnEditor(only) ? only : undefined;
});

/** Whether a value of the element takes one cell of the grid, as against a group of fields. */
export function isCompact(element: ElementNode): boolean {
  return hasOwnEditor(element) || (!!element.shapes[0] && !!onlyFreePart(element.shapes[0]));
}

function leadOf(cursor: Cursor): Cursor | undefined {
  const { entry } = cursor;
  if (isMalformed(entry)) return undefined;
  const { type } = entry.shape;
  const has = (name: string): boolean => entriesOf(entry, childElement(entry, name)!).length > 0;
  const member =
    type === 'CodeableConcept'
      ? childElement(entry, 'coding')!.slices.find(({ min }) => min)
      : onlyFreePart(entry.shape);
  if (member)
    return cursorsOf(cursor, childElement(entry, member.name)!, [member]).find((item) => item.entry.element === member);
  if (type === 'Extension' && !(isSimpleExtension(entry.shape) && (has('value') || !has('extension'))))
    return undefined;
  if (type === 'CodeableReference' && !entry.shape.binding && !has('concept')) return childCursor(cursor, 'reference');
  const name = LEADS.get(type);
  return name ? childCursor(cursor, name) : undefined;
}

/** A choice has its options in one of its types only. */
function hasOptions({ entry: { element, shape } }: Cursor): boolean {
  const { options, search, variant } = settingsOf(element);
  return !!(options ?? search) && variant === shape.key;
}

function ranked(rank: number, takes: (cursor: Cursor) => unknown, editor: EditorEntry['editor']): EditorEntry {
  return { rank: (cursor) => (takes(cursor) ? rank : undefined), editor };
}

function primitive(rank: number, takes: (shape: Shape) => unknown, editor: Editor): EditorEntry {
  return ranked(
    rank,
    ({ entry: { shape } }) => shape.kind === 'primitive' && takes(shape),
    () => editor,
  );
}

/** They rank below zero, so that a host's control wins over all but the first. */
const BUILT_IN: readonly EditorEntry[] = [
  ranked(
    Infinity,
    (cursor) => isMalformed(cursor.entry),
    () => malformedEditor,
  ),
  ranked(-1, (cursor) => prescribedValue(cursor) !== undefined, fixedEditor),
  ranked(-1.5, hasOptions, (cursor) => configuredControls.get()?.optionsEditor(cursor)),
  ranked(-2, leadOf, leadOf),
  ranked(
    -3,
    ({ entry: { shape, element } }) => BY_TYPE.has(shape.type) && !isPlainCoding(element),
    ({ entry: { shape } }) => BY_TYPE.get(shape.type),
  ),
  ranked(
    -3,
    (cursor) => isQuantity(cursor.entry.shape.type) && childElement(cursor.entry, 'value')?.max,
    () => quantityEditor,
  ),
  primitive(-3, ({ type }) => isMoment(type), momentEditor),
  primitive(-3, ({ type }) => jsonTypeOf(type) === 'number', numberEditor),
  primitive(-4, ({ binding }) => binding, codeEditor),
  primitive(-5, ({ element }) => /^(Coding|Identifier|Quantity)\.system$/.test(element.basePath), systemEditor),
  primitive(-6, () => true, textEditor),
];

/** The editor of a value, and the way to what it edits: an extension, then its value. No editor means a group. */
export function editorOf(cursor: Cursor): { chain: Cursor[]; editor?: Editor } {
  const best = bestEditor(cursor, BUILT_IN);
  if (!best || 'render' in best) return { chain: [cursor], editor: best };
  const inner = editorOf(best);
  return { ...inner, chain: [cursor, ...inner.chain] };
}
