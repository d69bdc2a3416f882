import type { FieldDescription } from 'fhir-specimen-form/core';
import { html } from 'lit';
import { checkbox, select, valueOf } from './controls.js';
import type { Editor } from './editor.js';
import { shownIn, textIn, withText } from './edits.js';
import { conditionFor, nameOfOption, takesOptions } from './options.js';
import { defaultView, optionsView } from './value-editors.js';

function wordingView(editor: Editor, field: FieldDescription, setting: 'label' | 'help', name: string): unknown {
  const { lang, design } = editor;
  const text = design.settingsOf(field.path)[setting];
  const language = lang === 'en' ? '' : ` in ${new Intl.DisplayNames('en', { type: 'language' }).of(lang)}`;
  const reword = (event: Event): void =>
    editor.set(
      field.path,
      { [setting]: withText(text, lang, valueOf(event)) },
      { key: `${setting} ${field.path} ${lang}` },
    );
  return html`<div class="setting">
    <label for=${setting}>${name}${language}</label>
    <input
      id=${setting}
      placeholder=${shownIn(text, lang) ?? field[setting] ?? ''}
      .value=${textIn(text, lang)}
      @input=${reword}
    />
  </div>`;
}

function systemView(editor: Editor, { path, types }: FieldDescription): unknown {
  const isNumber = types.includes('Identifier');
  const { system } = editor.design.settingsOf(path);
  if (!isNumber && !system && !types.some((type) => /^Cod(ing|eableConcept)$/.test(type))) return '';
  return html`<div class="setting">
    <label for="system"
      >${isNumber ? 'Who issues these numbers' : 'Your own code system'} <small>its address, if any</small></label
    >
    <input
      id="system"
      inputmode="url"
      spellcheck="false"
      placeholder="https://lab.example.org/${isNumber ? 'numbers' : 'codes'}"
      .value=${system ?? ''}
      @change=${(event: Event) => editor.set(path, { system: valueOf(event).trim() || undefined })}
    />
  </div>`;
}

/** A field can depend on a choice in another one. A condition that was written by hand is kept. */
function conditionView(editor: Editor, { path, required }: FieldDescription): unknown {
  const { design } = editor;
  const { showWhen = '' } = design.settingsOf(path);
  const others = design.basis.fields.filter((other) => other.path !== path);
  const conditions = others.flatMap((other) =>
    (design.settingsOf(other.path).options ?? []).flatMap((option): [string, string][] => {
      const expression = conditionFor(other, option);
      return expression ? [[expression, `If ${editor.nameOf(other)} is ${nameOfOption(option)}`]] : [];
    }),
  );
  if (showWhen && !conditions.some(([expression]) => expression === showWhen))
    conditions.unshift([showWhen, `If ${showWhen}`]);
  if (!conditions.length || (required && !showWhen)) return '';
  return select('condition', 'Shown', [['', 'Always'], ...conditions], showWhen, (chosen) =>
    editor.set(path, { showWhen: chosen || undefined }),
  );
}

export function settingsView(editor: Editor, field: FieldDescription): unknown {
  const { path, types } = field;
  const settings = editor.design.settingsOf(path);
  const flag = (setting: 'required' | 'locked' | 'hidden', label: string, isForced = false): unknown =>
    checkbox(
      label,
      isForced || !!settings[setting],
      (isOn) => editor.set(path, { [setting]: isOn || undefined }),
      isForced,
    );
  const holdsValue = types.length > 0 && !types.includes('BackboneElement');
  return html`${editor.mistake?.path === path ? html`<p class="error">${editor.mistake.text}</p>` : ''}
    ${wordingView(editor, field, 'label', 'Name')} ${wordingView(editor, field, 'help', 'Help')}
    <div class="flags">
      ${flag('required', 'Required', field.required)}${flag('locked', 'Read-only')}${flag('hidden', 'Hidden')}
    </div>
    ${takesOptions(field) ? optionsView(editor, field) : ''} ${holdsValue ? defaultView(editor, field) : ''}
    ${systemView(editor, field)} ${conditionView(editor, field)}`;
}
