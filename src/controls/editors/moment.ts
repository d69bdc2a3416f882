import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { setText } from '../../draft/index.js';
import type { Editor, Field } from '../host.js';
import { iconButton, textButton } from '../buttons.js';
import { arrangeDate, now, readMoment, showMoment, spellMoment } from '../../typing/dates.js';
import { typeInto } from '../../typing/read-typed.js';
import { hint, textInput } from './input.js';

function placeholderOf({ host }: Field, type: string): string {
  const [y = '', m = '', d = '', clock = ''] = host.translate('dateLetters').split(' ');
  const date = arrangeDate(y, m, d, host.locale);
  return type === 'date' ? date : type === 'time' ? clock : `${date} ${clock}`;
}

/**
 * The browser's own picker, on an input that is otherwise unseen. Where it may not open, that input is shown.
 * On iOS `showPicker()` silently does nothing, and focus opens the picker, so a touch screen gets both.
 */
function openPicker(button: Element, type: string, value: string): void {
  const native = button.parentElement!.querySelector<HTMLInputElement>('.picker')!;
  // Set only now, because such an input is slow to make.
  native.type = type === 'date' || type === 'time' ? type : 'datetime-local';
  native.value =
    native.type === 'datetime-local' && value.length === 10
      ? `${value}T00:00`
      : value.slice(0, native.type === 'time' ? 5 : 16);
  const show = (): void => {
    native.classList.add('shown');
    native.focus();
  };
  if (matchMedia('(any-pointer: coarse)').matches) show();
  try {
    native.showPicker();
  } catch {
    show();
  }
}

export const momentEditor: Editor = {
  render(field) {
    const { host, label } = field;
    const { locale, disabled } = host;
    const { shape, typed, value } = field.cursor.entry;
    const { type } = shape;
    const text = String(value ?? '');
    const { note, alternatives = [] } = typed ? readMoment(typed, type, locale) : {};
    const set = (next: string): void => field.edit((entry) => setText(entry, next));
    const picked = (event: Event): void => {
      const next = (event.target as HTMLInputElement).value;
      const [, y, m, d, clock = ''] = /^(\d+)-(\d+)-(\d+)T?(.*)/.exec(next) ?? [];
      const shown = y ? `${arrangeDate(y, m!, d!, locale)} ${clock}`.trim() : next;
      field.edit((entry) => typeInto(entry, shown, locale));
    };
    const nowText = host.translate(type === 'date' ? 'today' : 'now');
    const pickLabel = host.translate('pickMoment', { label });
    // Made anew for each record, so that a calendar which is still open cannot answer for the next.
    const picker = html`<input
      class="picker"
      type="hidden"
      tabindex="-1"
      aria-label=${pickLabel}
      ?disabled=${disabled}
      @change=${picked}
    />`;

    return html`<div class="joined">
        ${textInput(field, { shown: showMoment(text, locale), placeholder: placeholderOf(field, type) })}
        <button
          type="button"
          class="action"
          part="button"
          tabindex=${field.opened ? nothing : -1}
          aria-label="${nowText}: ${label}"
          ?disabled=${disabled}
          @click=${() => set(now(type))}
        >
          ${nowText}
        </button>
        ${iconButton('calendar', pickLabel, (event) => openPicker(event.currentTarget as Element, type, text), { disabled, skipped: !field.opened })}
        ${keyed(host, picker)}
      </div>
      ${hint(
        field,
        typed || (field.opened && type !== 'time') ? spellMoment(text, locale) : '',
        note && html`<div class="message warning" role="status">${host.translate(note.id)}</div>`,
        alternatives.map((other) =>
          textButton(
            host.translate('use', { text: spellMoment(other, locale) }),
            () => (set(other), host.focus(field.id)),
            {
              disabled,
            },
          ),
        ),
      )}`;
  },
};
