import type { FieldDescription } from 'fhir-specimen-form/core';
import { html } from 'lit';
import { checkbox, select, valueOf } from './controls.js';
import type { Editor } from './editor.js';

const OTHERS = [
  ['listed', 'Are left out'],
  ['all', 'Follow the sections'],
] as const;

function tick(editor: Editor, { path, label }: FieldDescription, isTicked: boolean): void {
  const { design, setAside } = editor;
  if (isTicked)
    return editor.apply(design.place(path).withSettings(path, setAside.get(path) ?? {}), {
      say: `${label} was added to the last section.`,
    });
  setAside.set(path, design.settingsOf(path));
  editor.apply(design.untick(path));
}

function groupView(editor: Editor, name: string, fields: readonly FieldDescription[]): unknown {
  const lineOf = (field: FieldDescription): unknown => {
    const { label, path, required } = field;
    const own = editor.nameOf(field);
    const note = [own !== label && `as “${own}”`, required && 'always shown'].filter(Boolean).join(', ');
    const text = html`${label} <small>${note}</small>`;
    return checkbox(text, editor.design.isTicked(path), (isTicked) => tick(editor, field, isTicked));
  };
  return html`<fieldset>
    <legend>${name}</legend>
    ${fields.map(lineOf)}
  </fieldset>`;
}

/** Every field of the profile, to tick. */
export function fieldListView(editor: Editor): unknown {
  const { basis, config } = editor.design;
  const groupOf = ({ groups }: FieldDescription): string => groups.join(' › ') || basis.profile.type;
  const words = editor.filter.toLowerCase().split(/\s+/);
  const found = basis.fields.filter((field) => {
    const text = [groupOf(field), field.label, editor.nameOf(field), field.path].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const groups = [...new Set(found.map(groupOf))].sort(
    (a, b) => Number(b === basis.profile.type) - Number(a === basis.profile.type),
  );
  const filter = (event: Event): void => {
    editor.filter = valueOf(event);
    editor.redraw();
  };
  return html`<input id="filter" type="search" aria-label="Find a field" placeholder="Find a field" @input=${filter} />
    ${groups.map((name) =>
      groupView(
        editor,
        name,
        found.filter((field) => groupOf(field) === name),
      ),
    )}
    ${found.length ? '' : html`<p class="muted">No field has that name.</p>`}
    ${select('show', 'Fields with no tick', OTHERS, (config.show ?? 'all') === 'all' ? 'all' : 'listed', (show) =>
      editor.apply(editor.design.with({ show: show as 'all' | 'listed' })),
    )}`;
}
