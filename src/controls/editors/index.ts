import { html } from 'lit';
import { childCursor, childElement, type Cursor, cursorsOf, emit, entriesOf, isMalformed } from '../../draft/index.js';
import { jsonTypeOf } from '../../fhir/primitives.js';
import type { ElementNode, Shape } from '../../profile/model.js';
import { isPrimitiveType, isQuantity } from '../../profile/types.js';
import { isMoment } from '../describe.js';
import type { Editor } from '../host.js';
import { registeredEditor } from '../registry.js';
import { attachmentEditor } from './attachment.js';
import { codeEditor, codingEditor, conceptEditor, systemEditor } from './code.js';
import { fixedEditor } from './fixed.js';
import { momentEditor } from './moment.js';
import { numberEditor } from './number.js';
import { quantityEditor } from './quantity.js';
import { referenceEditor } from './reference.js';
import { booleanEditor, textEditor } from './text.js';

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

/** Whether a value of the element takes one cell of the grid, as against a group of fields. */
export function isCompact(element: ElementNode): boolean {
  const [shape] = element.shapes;
  if (!shape || isPlainCoding(element)) return false;
  const { type } = shape;
  return type === 'Extension'
    ? isSimpleExtension(shape)
    : isPrimitiveType(type) || isQuantity(type) || BY_TYPE.has(type) || LEADS.has(type);
}

function builtInEditor(cursor: Cursor): Editor | undefined {
  const { shape, element } = cursor.entry;
  if (isPlainCoding(element)) return undefined;
  if (isQuantity(shape.type)) return childElement(cursor.entry, 'value')?.max ? quantityEditor : undefined;
  if (shape.kind !== 'primitive' || shape.type === 'boolean') return BY_TYPE.get(shape.type);
  if (isMoment(shape.type)) return momentEditor;
  if (jsonTypeOf(shape.type) === 'number') return numberEditor;
  if (shape.binding) return codeEditor;
  return /^(Coding|Identifier|Quantity)\.system$/.test(element.basePath) ? systemEditor : textEditor;
}

function leadOf(cursor: Cursor): Cursor | undefined {
  const { entry } = cursor;
  const { type } = entry.shape;
  const has = (name: string): boolean => entriesOf(entry, childElement(entry, name)!).length > 0;
  if (type === 'CodeableConcept') {
    const coding = childElement(entry, 'coding')!;
    const required = coding.slices.find(({ min }) => min);
    return required && cursorsOf(cursor, coding, [required]).find((item) => item.entry.element === required);
  }
  if (type === 'Extension' && !(isSimpleExtension(entry.shape) && (has('value') || !has('extension'))))
    return undefined;
  if (type === 'CodeableReference' && !entry.shape.binding && !has('concept')) return childCursor(cursor, 'reference');
  const name = LEADS.get(type);
  return name ? childCursor(cursor, name) : undefined;
}

/** The editor of a value, and the way to what it edits: an extension, then its value. No editor means a group. */
export function editorOf(cursor: Cursor): { chain: Cursor[]; editor?: Editor } {
  const editor = isMalformed(cursor.entry) ? malformedEditor : (registeredEditor(cursor) ?? fixedEditor(cursor));
  const lead = editor ? undefined : leadOf(cursor);
  if (!lead) return { chain: [cursor], editor: editor ?? builtInEditor(cursor) };
  const inner = editorOf(lead);
  return { ...inner, chain: [cursor, ...inner.chain] };
}
