import { mutableCopy } from '../fhir/mutable-copy.js';
import { isObject, type Json } from '../fhir/json.js';
import { clear, type Cursor, emit, setJson, setText } from '../draft/index.js';
import type { Shape } from '../profile/model.js';
import { Directive, directive } from 'lit/directive.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Editor, Field } from './host.js';

/** What a host's control is given each time that it is drawn. */
export interface ControlField {
  /** Put this on the focusable element, so that the form's label names it. */
  readonly id: string;
  readonly label: string;
  readonly path: string;
  readonly type: string;
  readonly shape: Shape;
  readonly value: Json | undefined;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly invalid: boolean;
  /** For `aria-describedby`. */
  readonly describedBy: string;
  readonly lang: string;
  /** Replaces the value; undefined clears it. A decimal may be given as text, to keep its digits. */
  setValue(value: Json | undefined): void;
}

/** A host's control, and where it applies. Of those that match, the highest rank wins, then the latest. */
export interface ControlRegistration {
  /** Without indexes: `Specimen.container.description`. Ranks 3. */
  readonly path?: string;
  /** Ranks 2. The value is the whole extension. */
  readonly extensionUrl?: string;
  /** Ranks 1. */
  readonly type?: string;
  /** Returns a rank; 0 declines. */
  readonly test?: (shape: Shape, path: string) => number;
  /** A custom element, made once for each field and record, whose `field` property is kept up to date. */
  readonly tag?: string;
  /** In place of `tag`: returns a Lit template. */
  readonly render?: (field: ControlField) => unknown;
}

/** One way to edit a value. Of the entries that take a value, the one with the highest rank edits it. */
export interface EditorEntry {
  /** Undefined declines. A host's ranks are above zero. */
  rank(cursor: Cursor): number | undefined;
  /** The editor, or else the child through which the value is edited: an identifier through its `value`. */
  editor(cursor: Cursor): Editor | Cursor | undefined;
}

const hostEntries: EditorEntry[] = [];
const listeners = new Set<() => void>();

/** Uses a control in every form on the page. Returns the function that withdraws it. */
export function registerControl(registration: ControlRegistration): () => void {
  const { tag, render } = registration;
  if (!tag && !render) throw new TypeError('A control needs a tag or a render function.');
  const entry: EditorEntry = {
    rank: (cursor) => Math.max(0, rankOf(registration, cursor)) || undefined,
    editor: ({ entry: { shape } }) => ({
      fills: shape.children.map(({ name }) => name),
      // An element may hold typed text of its own, so each record gets a new one.
      render: (field) =>
        render ? registration.render!(controlField(field)) : keyed(field.host, hosted(tag!, controlField(field))),
    }),
  };
  const notify = (): void => listeners.forEach((listener) => listener());
  hostEntries.unshift(entry);
  notify();
  return () => {
    if (hostEntries.includes(entry)) hostEntries.splice(hostEntries.indexOf(entry), 1);
    notify();
  };
}

export function onControlsChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** What the best of the hosts' entries and the built-in ones gives. Among equals the earlier wins. */
export function bestEditor(cursor: Cursor, builtIn: readonly EditorEntry[]): Editor | Cursor | undefined {
  const entries = [...hostEntries, ...builtIn];
  const ranks = entries.map((entry) => entry.rank(cursor) ?? -Infinity);
  const best = Math.max(...ranks);
  return best > -Infinity ? entries[ranks.indexOf(best)]!.editor(cursor) : undefined;
}

function rankOf({ path, extensionUrl, type, test }: ControlRegistration, cursor: Cursor): number {
  const { shape, element } = cursor.entry;
  const bare = cursor.path.replace(/\[\d+\]/g, '');
  const paths = [bare, element.id, bare.replace(/\w+$/, `${element.name}[x]`)];
  if (
    (path && !paths.includes(path)) ||
    (extensionUrl && extensionUrl !== shape.extensionUrl) ||
    (type && type !== shape.type)
  )
    return 0;
  return test?.(shape, cursor.path) ?? (path ? 3 : extensionUrl ? 2 : type ? 1 : 0);
}

function controlField({ host, cursor, id, label, required, invalid, describedBy, edit }: Field): ControlField {
  const { shape } = cursor.entry;
  const { value, hasContent } = emit(cursor.entry);
  return {
    ...{ id, label, required, invalid, describedBy, shape },
    path: cursor.path,
    type: shape.type,
    value: hasContent ? mutableCopy(value) : undefined,
    disabled: host.disabled,
    lang: host.lang,
    setValue: (next) =>
      edit((entry) =>
        shape.kind === 'primitive'
          ? setText(entry, String(next ?? ''))
          : isObject(next)
            ? setJson(entry, next)
            : clear(entry),
      ),
  };
}

const hosted = directive(
  class extends Directive {
    #element?: HTMLElement;

    render(tag: string, field: ControlField): HTMLElement {
      if (this.#element?.localName !== tag) this.#element = document.createElement(tag);
      return Object.assign(this.#element, { field });
    }
  },
);
