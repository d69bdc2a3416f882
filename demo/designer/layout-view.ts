import type { FieldConfig, FieldDescription, SectionConfig } from 'fhir-specimen-form/core';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { icon, iconButton, select, valueOf } from './controls.js';
import type { Design } from './design.js';
import type { Editor } from './editor.js';
import { shownIn, textIn, withText } from './edits.js';
import { settingsView } from './settings-view.js';

const DRAGGED = 'application/x-specimen-field';

function sectionName({ design, lang }: Editor, index: number): string {
  return shownIn(design.sections[index]?.title, lang) ?? `Section ${index + 1}`;
}

function move(editor: Editor, field: FieldDescription, next: Design): void {
  const { section, index } = next.placeOf(field.path);
  editor.apply(next, { say: `${editor.nameOf(field)} is number ${index + 1} in ${sectionName(editor, section)}.` });
}

/** The listeners of a place that a field can be dragged to: before another field, or the end of a section. */
function dropTarget(editor: Editor, section: number, index: number): (event: DragEvent) => void {
  return (event) => {
    if (section < 0 || !event.dataTransfer?.types.includes(DRAGGED)) return;
    event.preventDefault();
    event.stopPropagation();
    (event.currentTarget as Element).classList.toggle('target', event.type === 'dragover');
    if (event.type !== 'drop') return;
    const { design } = editor;
    const path = event.dataTransfer.getData(DRAGGED);
    const field = design.fieldAt(path);
    const from = design.placeOf(path);
    if (field)
      move(editor, field, design.place(path, section, index - Number(from.section === section && from.index < index)));
  };
}

function summaryOf(
  { required, hidden, locked, options, showWhen, default: start }: FieldConfig,
  field: FieldDescription,
): string {
  const marks = [
    (required || field.required) && 'required',
    hidden && 'hidden',
    locked && 'read-only',
    showWhen && 'conditional',
    start !== undefined && 'default',
    options && (options.length === 1 ? '1 choice' : `${options.length} choices`),
  ];
  return marks.filter(Boolean).join(' · ');
}

function fieldView(editor: Editor, field: FieldDescription): unknown {
  const { design } = editor;
  const { path } = field;
  const name = editor.nameOf(field);
  const isOpen = editor.opened === path;
  const { section, index } = design.placeOf(path);
  const arrow = (way: 'up' | 'down', next: Design): unknown =>
    iconButton(way, `${way}-${path}`, `Move ${name} ${way}`, next !== design && (() => move(editor, field, next)));
  const places = design.sections.map((_, each) => [String(each), sectionName(editor, each)] as const);
  const sectionSelect = (): unknown =>
    select('section', 'Section', section < 0 ? [['-1', 'None'], ...places] : places, String(section), (chosen) =>
      move(editor, field, design.place(path, Number(chosen))),
    );
  const onDrag = dropTarget(editor, section, index);
  return html`<li
    class=${editor.mistake?.path === path ? 'faulty' : nothing}
    @dragover=${onDrag}
    @dragleave=${onDrag}
    @drop=${onDrag}
  >
    <div
      class="line"
      draggable="true"
      @dragstart=${({ dataTransfer }: DragEvent) => dataTransfer!.setData(DRAGGED, path)}
    >
      ${icon('grip')}
      <button type="button" class="name" id="open-${path}" aria-expanded=${isOpen} @click=${() => editor.toggle(path)}>
        ${icon('open')}<span>${name} <small>${summaryOf(design.settingsOf(path), field)}</small></span>
      </button>
      ${section < 0 ? '' : [arrow('up', design.step(path, -1)), arrow('down', design.step(path, 1))]}
    </div>
    ${isOpen ? html`<div class="settings" role="group" aria-label="Settings of ${name}">${settingsView(editor, field)}${sectionSelect()}</div>` : ''}
  </li>`;
}

function fieldsView(editor: Editor, fields: readonly FieldDescription[]): unknown {
  return html`<ul>
    ${repeat(
      new Set(fields),
      ({ path }) => path,
      (field) => fieldView(editor, field),
    )}
  </ul>`;
}

function sectionView(editor: Editor, { title, fields }: SectionConfig, index: number): unknown {
  const { design, lang } = editor;
  const name = sectionName(editor, index);
  const rename = (event: Event): void =>
    editor.apply(design.withTitle(index, withText(title, lang, valueOf(event))), { key: `title ${index} ${lang}` });
  const arrow = (way: 'up' | 'down', by: -1 | 1): unknown => {
    const next = design.stepSection(index, by);
    const options = { focus: `${way}-${index + by}`, say: `${name} is section ${index + by + 1}.` };
    return iconButton(
      way,
      `${way}-${index}`,
      `Move section ${name} ${way}`,
      next !== design && (() => editor.apply(next, options)),
    );
  };
  const remove = (): void =>
    editor.apply(design.removeSection(index), {
      focus: `title-${Math.max(0, index - 1)}`,
      say: `${name} was removed. Its fields stay.`,
    });
  const onDrag = dropTarget(editor, index, Infinity);
  return html`<div
    class="card"
    role="group"
    aria-label=${name}
    @dragover=${onDrag}
    @dragleave=${onDrag}
    @drop=${onDrag}
  >
    <div class="line">
      <input
        id="title-${index}"
        class="title"
        aria-label="Title of section ${index + 1}"
        placeholder=${shownIn(title, lang) ?? 'Title of the section'}
        .value=${textIn(title, lang)}
        @input=${rename}
      />
      ${iconButton('remove', `remove-${index}`, `Remove section ${name}, and keep its fields`, design.sections.length > 1 && remove)}
      ${arrow('up', -1)}${arrow('down', 1)}
    </div>
    ${
      fields.length
        ? fieldsView(
            editor,
            fields.map((path) => design.fieldAt(path)),
          )
        : html`<p class="muted">Tick a field, or move one here.</p>`
    }
  </div>`;
}

/** The sections with their fields, of which one may have its settings open. */
export function layoutView(editor: Editor): unknown {
  const { design } = editor;
  const { sections, unplaced } = design;
  const rules = design.config.rules ?? [];
  const add = (): void =>
    editor.apply(design.with({ sections: [...sections, { fields: [] }] }), { focus: `title-${sections.length}` });
  const ruleView = (rule: (typeof rules)[number], index: number): unknown => {
    const message = shownIn(rule.message, editor.lang);
    const remove = (): void =>
      editor.apply(design.with({ rules: rules.length > 1 ? rules.toSpliced(index, 1) : undefined }), {
        focus: 'add-section',
      });
    return html`<li class="line">
      <span>${message}</span>${iconButton('remove', `rule-${index}`, `Remove the rule: ${message}`, remove)}
    </li>`;
  };
  return html`${sections.map((section, index) => sectionView(editor, section, index))}
    <button type="button" id="add-section" @click=${add}>Add a section</button>
    ${
      unplaced.length
        ? html`<div class="card">
            <h3>In no section</h3>
            ${fieldsView(editor, unplaced)}
          </div>`
        : ''
    }
    ${
      rules.length
        ? html`<div class="card">
            <h3>House rules</h3>
            <ul>
              ${rules.map(ruleView)}
            </ul>
          </div>`
        : ''
    }`;
}
