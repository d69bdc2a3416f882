import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { clear, type Cursor, emit, fixedValueOf, include, lackingPart } from '../../draft/index.js';
import { deepEqual, type Json, matchesPattern, objectOf, objectsOf } from '../../fhir/json.js';
import { labelOf } from '../../profile/labels.js';
import { isQuantity } from '../../profile/types.js';
import { describe } from '../describe.js';
import type { Editor, Field, FormHost } from '../host.js';
import { textButton } from '../buttons.js';

type Place = Pick<Cursor, 'entry' | 'parent'>;

/** What a pattern on the parent says of this child. */
function givenByParent({ parent, entry }: Place): Json | undefined {
  const { fixed, patterns } = parent?.entry.shape ?? {};
  const given = [fixed, ...(patterns ?? [])]
    .map((pattern) => objectOf(pattern)?.[entry.shape.key])
    .find((part) => part !== undefined);
  return entry.element.repeats ? undefined : given;
}

/** The value, where the profile leaves the user nothing to choose. */
export function prescribedValue(cursor: Place): Json | undefined {
  const { shape } = cursor.entry;
  const canBeWhole =
    shape.kind === 'primitive' || /^(Coding|CodeableConcept|Identifier)$/.test(shape.type) || isQuantity(shape.type);
  if (!canBeWhole) return shape.fixed;
  const value = givenByParent(cursor) ?? fixedValueOf(cursor.entry);
  return shape.fixed === undefined && lackingPart(shape, value) ? undefined : value;
}

/** Whether the draft writes it unasked, as soon as the value around it has content. */
function isAutomatic(cursor: Cursor): boolean {
  const { element, marks } = cursor.entry;
  const unasked = cursor.parent?.entry.made && !element.sliceName && (cursor.emitting || marks?.length);
  return element.min > 0 || !!unasked || givenByParent(cursor) !== undefined;
}

/** The slice around a value that its author named. A slice of codings is otherwise named for its code system. */
function namedSlice(cursor: Cursor | undefined): Cursor | undefined {
  const { sliceName, name, authored } = cursor?.entry.element ?? {};
  const isNamed = sliceName && (name !== 'coding' || authored!.some(({ short }) => short));
  return isNamed ? cursor : cursor && namedSlice(cursor.parent);
}

/** A profile often fixes a code without its name. The record may have one, and else the slice's label stands for it. */
export function nameOfPrescribed(host: FormHost, cursor: Cursor, prescribed: Json): string {
  const { shape } = cursor.entry;
  const text = describe(host, shape, { value: prescribed });
  const [coding] = objectsOf(objectOf(prescribed)?.coding ?? prescribed);
  if (!/^Cod/.test(shape.type) || text !== coding?.code) return text;
  const holder = objectOf(emit((shape.type === 'Coding' ? cursor.parent! : cursor).entry).value);
  const named = objectsOf(holder?.coding ?? holder?.[shape.key]).find(
    (item) => item.display && matchesPattern(item, coding),
  );
  const slice = namedSlice(cursor)?.entry.element;
  return named ? String(named.display) : slice ? labelOf(slice, host.lang) : text;
}

function render(field: Field, prescribed: Json): unknown {
  const { host, cursor, outer, id } = field;
  const { shape } = cursor.entry;
  const { value, hasContent } = emit(cursor.entry);
  const text = nameOfPrescribed(host, cursor, prescribed);
  const differs = hasContent && !(shape.fixed === undefined ? matchesPattern : deepEqual)(value, prescribed);
  const write = (): void => field.edit(givenByParent(cursor) === undefined ? include : clear);

  if (!differs && !isAutomatic(outer)) {
    const toggle = (event: Event): void =>
      (event.target as HTMLInputElement).checked ? write() : host.edit(outer, clear);
    return html`<label class="fixed">
      <input
        id=${id}
        type="checkbox"
        aria-describedby=${field.describedBy}
        ?disabled=${host.disabled}
        .checked=${live(hasContent)}
        @change=${toggle}
      />${text}
    </label>`;
  }
  const needsWriting = differs || (field.invalid && !hasContent);
  return html`<output class="fixed icon icon-lock" id=${id} aria-live="off" title=${host.translate('fixed')}
      >${differs ? describe(host, shape, emit(cursor.entry)) : text}</output
    >${needsWriting ? textButton(host.translate('use', { text }), write, { disabled: host.disabled }) : ''}`;
}

export function fixedEditor(cursor: Cursor): Editor {
  return {
    fills: cursor.entry.shape.children.map(({ name }) => name).filter((name) => name !== 'extension'),
    render: (field) => render(field, prescribedValue(cursor)!),
  };
}
