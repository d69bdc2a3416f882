import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  childCursor,
  clear,
  type Cursor,
  type Edit,
  emit,
  hasContent,
  setChildren,
  setJson,
  setProblem,
  setText,
} from '../../draft/index.js';
import { messageOf } from '../../fhir/errors.js';
import {
  isObject,
  type Json,
  type JsonObject,
  matchesPattern,
  objectOf,
  objectsOf,
  stringOf,
} from '../../fhir/json.js';
import { type FieldOption, settingsOf } from '../../profile/field-settings.js';
import { isQuantity } from '../../profile/types.js';
import { combobox } from '../combobox.js';
import { describe } from '../describe.js';
import { hint, select } from '../editors/input.js';
import { numberInput } from '../editors/number.js';
import type { Editor, Field } from '../host.js';
import type { Pickers } from '../pickers/lazy.js';
import { type Choice, joinChoices, type Picker } from '../pickers/picker.js';

/** Up to this many options are radio buttons. */
const FEW = 5;
const SEARCH_PAUSE_MS = 250;

/** What tells one value from another: a code and its system, say, and not its display name. */
function identifying(value: Json): Json {
  if (!isObject(value)) return value;
  if (value.coding) return { coding: objectsOf(value.coding).slice(0, 1).map(identifying) };
  const keys = value.code
    ? ['system', 'code']
    : value.reference
      ? ['reference']
      : value.identifier
        ? ['identifier']
        : Object.keys(value);
  return Object.fromEntries(keys.map((key) => [key, value[key]]));
}

function chosenAmong({ entry }: Cursor, options: readonly FieldOption[]): FieldOption | undefined {
  const { value } = emit(entry);
  const isChosen = (option: FieldOption): boolean =>
    isObject(value)
      ? matchesPattern(value, identifying(option.value))
      : value === Number(option.value) || String(value) === option.value;
  return hasContent(entry) ? options.find(isChosen) : undefined;
}

function nameOf({ host, cursor: { entry } }: Field, { value, label }: FieldOption): string {
  return label ?? describe(host, entry.shape, { value: entry.shape.type === 'boolean' ? value === 'true' : value });
}

/** The option takes the place of the value. Its extensions stay, and so do a concept's further codings that are not options. */
function choose({ value }: FieldOption, options: readonly FieldOption[]): Edit {
  return (entry) => {
    if (!isObject(value)) return setText(entry, String(value));
    const { extension, coding } = (hasContent(entry) && objectOf(emit(entry).value)) || {};
    const isOption = (other: JsonObject): boolean =>
      options.some((option) => matchesPattern({ coding: [other] }, identifying(option.value)));
    const further = objectsOf(coding)
      .slice(1)
      .filter((other) => !isOption(other));
    return setJson(entry, {
      extension,
      ...value,
      ...(value.coding && { coding: [...objectsOf(value.coding), ...further] }),
    });
  };
}

function radioButtons(field: Field, options: readonly FieldOption[]): unknown {
  const { host, cursor, id } = field;
  const chosen = chosenAmong(cursor, options);
  // A stored value that is no option is kept, and shown as one more.
  const stored = !chosen && hasContent(cursor.entry) ? describe(host, cursor.entry.shape, emit(cursor.entry)) : '';
  const button = (name: string, checked: boolean, edit?: Edit): unknown =>
    html`<label class="radio" part="radio">
      <input
        type="radio"
        name=${id}
        .checked=${live(checked)}
        ?disabled=${host.disabled}
        @change=${() => edit && field.edit(edit)}
      />${name}
    </label>`;
  const clearOnDelete = ({ key }: KeyboardEvent): unknown =>
    /^(Delete|Backspace)$/.test(key) && hasContent(cursor.entry) && field.edit(clear);
  return html`<div
    class="radios"
    id=${id}
    role="radiogroup"
    aria-label=${field.label}
    aria-required=${field.required || nothing}
    aria-invalid=${field.invalid || nothing}
    aria-describedby=${field.describedBy}
    @keydown=${clearOnDelete}
  >
    ${options.map((option) => button(nameOf(field, option), option === chosen, choose(option, options)))}${stored && button(stored, true)}
  </div>`;
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function optionsPicker(field: Field, options: readonly FieldOption[], pickers: Pickers): Picker {
  const { host, cursor } = field;
  const { search } = settingsOf(cursor.entry.element);
  const choiceFor = (option: FieldOption): Choice => {
    const object = objectOf(option.value);
    const detail = object
      ? stringOf((objectsOf(object.coding)[0] ?? object).code ?? objectOf(object.identifier)?.value)
      : String(option.value);
    const label = nameOf(field, option);
    return { label, detail: detail === label ? undefined : detail, edit: choose(option, options) };
  };
  const choices = options.map(choiceFor);
  const matching = (text: string): Choice[] => {
    const words = fold(text).split(/\s+/);
    const found = choices.filter(({ label, detail = '' }) =>
      words.every((word) => fold(`${label} ${detail}`).includes(word)),
    );
    const starts = ({ label }: Choice): number => Number(fold(label).startsWith(fold(text)));
    return found.sort((a, b) => starts(b) - starts(a));
  };
  return {
    async search(text, signal, show) {
      const own = matching(text);
      show(joinChoices(own));
      if (!search) return;
      await new Promise((resolve) => setTimeout(resolve, SEARCH_PAUSE_MS));
      if (signal.aborted) return;
      const failed = (error: unknown): never => {
        throw new Error(host.translate('searchFailed', { cause: messageOf(error) }));
      };
      show(joinChoices(own, (await search(text, signal).catch(failed)).map(choiceFor)));
    },
    async accept(text) {
      const [named, rival] = choices.filter(({ label, detail }) => fold(label) === fold(text) || detail === text);
      if (named && !rival) return named.edit!;
      // A field that only has a search takes other text as it would without one.
      const { type, kind } = cursor.entry.shape;
      const usual =
        type === 'Reference'
          ? pickers.referencePicker
          : /^Cod/.test(type) || kind === 'primitive'
            ? pickers.codePicker
            : undefined;
      return !options.length && usual
        ? usual(field).accept(text)
        : (entry) => setProblem(entry, text, { id: 'typed.pick', args: { text } });
    },
  };
}

function searchableList(field: Field, options: readonly FieldOption[]): unknown {
  const { entry } = field.cursor;
  const chosen = chosenAmong(field.cursor, options);
  const stored = chosen
    ? nameOf(field, chosen)
    : hasContent(entry)
      ? describe(field.host, entry.shape, emit(entry))
      : '';
  return combobox({
    field,
    text: entry.problem ? entry.typed! : stored,
    picker: (loaded) => optionsPicker(field, options, loaded),
    clear,
  });
}

function amountWithUnits(field: Field, options: readonly FieldOption[]): unknown {
  const { host, cursor, id } = field;
  const number = childCursor(cursor, 'value')!;
  const quantity = objectOf(emit(cursor.entry).value) ?? {};
  const current =
    quantity.unit || quantity.code
      ? quantity
      : cursor.entry.made
        ? settingsOf(cursor.entry.element).implied
        : undefined;
  const offered = options.map(({ value }) => value as JsonObject);
  const isCurrent = (unit: JsonObject): boolean =>
    !!current && (unit.code ?? unit.unit) === (current.code ?? current.unit);
  const units = offered.some(isCurrent) ? offered : [current ?? {}, ...offered];
  const { input, choices } = numberInput(field, number);
  const unitBox = select({
    id: `${id}-unit`,
    name: host.translate('unitOf', { label: field.label }),
    value: String(Math.max(0, units.findIndex(isCurrent))),
    options: units.map(({ unit, code }, index) => [String(index), String(unit ?? code ?? '')]),
    disabled: host.disabled,
    onSelect(index) {
      const { unit, system, code } = units[Number(index)] as Record<string, string | undefined>;
      field.edit((entry) => setChildren(entry, { unit, system, code }));
    },
  });
  return html`<div class="pair">
      <div data-path=${number.path}>${input}</div>
      <div data-path="${cursor.path}.unit">
        ${units.length > 1 ? unitBox : html`<span class="unit">${units[0]!.unit}</span>`}
      </div>
    </div>
    ${hint(field, choices)}`;
}

/** For a field with `options` or a `search`. */
export function optionsEditor({ entry: { element, shape } }: Cursor): Editor {
  const { options = [], search } = settingsOf(element);
  const fills = shape.children.map(({ name }) => name).filter((name) => name !== 'extension');
  if (isQuantity(shape.type))
    return { covers: ['value'], fills: ['unit', 'system', 'code'], render: (field) => amountWithUnits(field, options) };
  return {
    fills,
    render: (field) => (search || field.isCell || options.length > FEW ? searchableList : radioButtons)(field, options),
  };
}
