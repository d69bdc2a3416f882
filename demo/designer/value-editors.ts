import type { SpecimenDetail, SpecimenForm } from 'fhir-specimen-form';
import {
  type ConfigOption,
  type FieldConfig,
  type FieldDescription,
  fieldValues,
  type Issue,
} from 'fhir-specimen-form/core';
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { iconButton, select, valueOf } from './controls.js';
import type { Editor } from './editor.js';
import { moved, withChanged } from './edits.js';
import { codeOf, isAmount, isSameOption, nameOfOption, renamed, withOption } from './options.js';

const MOMENTS = [
  ['', 'Empty, or a fixed date'],
  ['now', 'The current date and time'],
  ['today', 'Today’s date'],
] as const;

/** One field is never a whole record, so what is missing does not count. */
function isFault({ severity, code }: Issue): boolean {
  return severity === 'error' && code !== 'required' && code !== 'invariant';
}

/** The form's own editor for one field. It starts anew when `key` changes, and not while it is typed into. */
function fieldEditor(editor: Editor, path: string, settings: FieldConfig, key: unknown): unknown {
  const { profile, definitions, fhirVersion } = editor.design.basis.source;
  const showFaults = ({ currentTarget, detail }: CustomEvent<SpecimenDetail>): unknown =>
    (currentTarget as Element).toggleAttribute('data-faulty', detail.issues.some(isFault));
  return keyed(
    JSON.stringify([path, editor.revision, key]),
    html`<specimen-form
      .profile=${profile}
      .definitions=${definitions}
      .fhirVersion=${fhirVersion}
      .config=${guard([], () => ({ fields: { [path]: settings } }))}
      @specimen-change=${showFaults}
    >
      <specimen-field path=${path}></specimen-field>
    </specimen-form>`,
  );
}

function valuesIn(form: SpecimenForm, { design }: Editor, path: string): Promise<ConfigOption[]> {
  return fieldValues(form.value!, design.basis.profile, path) as Promise<ConfigOption[]>;
}

export function defaultView(editor: Editor, { path, types }: FieldDescription): unknown {
  const { default: start, options, system } = editor.design.settingsOf(path);
  const isMoment = types.some((type) => /^(date|dateTime|instant)$/.test(type));
  const moment = isMoment && (start === 'now' || start === 'today') ? start : '';
  const setDefault = (value: string | undefined, focus?: string): void => {
    editor.revision++;
    editor.set(path, { default: value }, { focus });
  };
  const take = async ({ target }: Event): Promise<void> => {
    const values = await valuesIn(target as SpecimenForm, editor, path);
    editor.set(path, { default: values.length > 1 ? values : values[0] }, { key: `default ${path}` });
  };
  const moments = MOMENTS.filter(([value]) => value !== 'today' || types.some((type) => type.startsWith('date')));
  const clear = html`<button type="button" class="link" @click=${() => setDefault(undefined, `open-${path}`)}>
    Remove the default
  </button>`;
  const settings = { label: 'Default', default: start, options, system };
  return html`${isMoment ? select('moment', 'A new record starts with', moments, moment, (value) => setDefault(value || undefined)) : ''}
  ${moment ? '' : html`<div id="default" @input=${take}>${fieldEditor(editor, path, settings, [options, system])}${start === undefined ? '' : clear}</div>`}`;
}

function optionView(editor: Editor, field: FieldDescription, option: ConfigOption, index: number): unknown {
  const { path } = field;
  const settings = editor.design.settingsOf(path);
  const options = settings.options!;
  const name = nameOfOption(option);
  const rename = (event: Event): void => {
    const typed = valueOf(event);
    if (typed.trim())
      editor.set(path, withOption(settings, index, renamed(option, typed, field)), { key: `option ${path} ${index}` });
  };
  const restore = ({ target }: Event): unknown => ((target as HTMLInputElement).value = name);
  const arrow = (way: 'up' | 'down', to: number): unknown => {
    const move = (): void =>
      editor.set(
        path,
        { options: moved(options, index, to) },
        { focus: `option-${way}-${to}`, say: `${name} is number ${to + 1}.` },
      );
    return iconButton(way, `option-${way}-${index}`, `Move ${name} ${way}`, to in options && move);
  };
  const remove = (): void =>
    editor.set(path, withOption(settings, index), { focus: `open-${path}`, say: `${name} was removed.` });
  return html`<li class="line">
    ${
      renamed(option, name, field)
        ? html`<input
            id="option-${index}"
            aria-label="Name of choice ${index + 1}"
            title=${codeOf(option) ?? 'Words with no code'}
            .value=${name}
            @input=${rename}
            @blur=${restore}
          />`
        : html`<span>${name}</span>`
    }
    ${iconButton('remove', `option-remove-${index}`, `Remove ${name}`, remove)}${arrow('up', index - 1)}${arrow('down', index + 1)}
  </li>`;
}

export function optionsView(editor: Editor, field: FieldDescription): unknown {
  const { path } = field;
  const { options = [], system } = editor.design.settingsOf(path);
  const noun = isAmount(field) ? 'unit' : 'choice';

  async function add({ target }: Event): Promise<void> {
    const form = target as SpecimenForm;
    const { issues } = await form.validate();
    const [value] = await valuesIn(form, editor, path);
    if (issues.some(isFault)) return editor.refuse(`That is no valid ${noun}, and was not added.`);
    if (value === undefined) return;
    const option = isAmount(field) ? withChanged(value as object, { value: undefined }) : value;
    const known = editor.design.settingsOf(path).options ?? [];
    form.reset();
    if (known.some((each) => isSameOption(each, option)))
      editor.refuse(`${nameOfOption(option)} is in the list already.`);
    else editor.set(path, { options: [...known, option] }, { say: `${nameOfOption(option)} was added.` });
  }

  const hint = isAmount(field)
    ? 'With none listed, any unit can be entered.'
    : 'Up to five show as buttons, and more as a list to search.';
  return html`<fieldset id="options">
    <legend>${isAmount(field) ? 'Units' : 'Choices'}</legend>
    <small>${hint}</small>
    <ul>
      ${options.map((option, index) => optionView(editor, field, option, index))}
    </ul>
    <div @change=${add}>${fieldEditor(editor, path, { label: `Add a ${noun}`, system }, system)}</div>
    ${editor.refusal && html`<p class="error">${editor.refusal}</p>`}
  </fieldset>`;
}
