import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textButton } from '../../controls/buttons.js';
import { cleanText } from '../../typing/text.js';
import { type Entry, freshKey } from '../../draft/index.js';
import type { JsonObject } from '../../fhir/json.js';
import { nameOf } from '../../specimen/concepts.js';
import { mayReject, reasonList, reject, undoRejection } from '../../specimen/editing/rejecting.js';
import { REJECTED } from '../../specimen/rejection.js';
import type { FormController } from '../shared/form-controller.js';
import type { FormPart } from '../shared/form-part.js';
import { adoptStyles } from '../shared/panel.styles.js';
import { editRoot } from '../shared/edit-root.js';
import { noteView } from '../shared/note.js';

interface Rejecting {
  isOpen?: boolean;
  criterion?: JsonObject;
  text: string;
  lacksReason: boolean;
  done?: { readonly before: Entry; readonly key: string };
}

class RejectPanel {
  readonly #element: FormPart;
  readonly #form: FormController;
  readonly #state: Rejecting;

  constructor(element: FormPart, form: FormController) {
    this.#element = element;
    this.#form = form;
    this.#state = element.viewState<Rejecting>(() => ({ text: '', lacksReason: false }));
  }

  /** Focus goes to the first element that matches. */
  async #change(changes: Partial<Rejecting>, focus?: string): Promise<void> {
    Object.assign(this.#state, changes);
    this.#element.requestUpdate();
    await this.#element.updateComplete;
    if (focus) this.#element.shadowRoot!.querySelector<HTMLElement>(`.reject ${focus}`)?.focus();
  }

  #close(changes: Partial<Rejecting> = {}): Promise<void> {
    return this.#change({ isOpen: false, criterion: undefined, text: '', lacksReason: false, ...changes }, 'button');
  }

  async #confirm(): Promise<void> {
    const form = this.#form;
    const before = form.draft.cursor.entry;
    const reason = this.#state.criterion ?? cleanText(this.#state.text);
    if (!reason && reasonList(before)) return this.#change({ lacksReason: true }, '#reason');
    const key = freshKey();
    await editRoot(form, (root) => reject(root, reason, form.lang, key));
    if (form.isClosed) return;
    form.announce(form.translate('bench.reject.done'));
    return this.#close({ done: { before, key } });
  }

  #undo(): void {
    const form = this.#form;
    const { before, key } = this.#state.done!;
    form.edit(form.draft.cursor, (root) => undoRejection(root, before, key));
    void this.#close({ done: undefined });
  }

  #reasonView(): unknown {
    const form = this.#form;
    const { criterion, text, lacksReason } = this.#state;
    const { definition, resource, tube } = form.state;
    const criteria =
      (definition?.tubeIn(resource, tube) ?? definition?.requirements?.tubes[0])?.rejectionCriteria ?? [];
    const choiceView = (choice: JsonObject | undefined): unknown =>
      html`<label class="choice">
        <input
          type="radio"
          name="criterion"
          .checked=${live(choice === criterion)}
          @change=${() => this.#change({ criterion: choice, lacksReason: false })}
        />
        ${choice ? nameOf(choice) : form.translate('bench.reject.other')}
      </label>`;
    const typed = ({ target }: Event): Promise<void> =>
      this.#change({ text: (target as HTMLInputElement).value, criterion: undefined, lacksReason: false });
    return html`${criteria.length ? [...criteria, undefined].map(choiceView) : ''}
      <input
        id="reason"
        part="input"
        autocomplete="off"
        spellcheck="false"
        aria-label=${form.translate('bench.reject.reason')}
        aria-invalid=${lacksReason || nothing}
        .value=${live(text)}
        @input=${typed}
      />
      <div role="alert">
        ${lacksReason ? noteView({ severity: 'error', text: form.translate('bench.reject.noReason') }) : ''}
      </div>`;
  }

  #openView(): unknown {
    const form = this.#form;
    const hasRoom = reasonList(form.draft.cursor.entry);
    return html`<div class="reject open further bench" part="reject">
      <fieldset ?disabled=${form.disabled}>
        <legend>${form.translate('bench.reject.why')}</legend>
        ${hasRoom ? this.#reasonView() : noteView({ severity: 'information', text: form.translate('bench.reject.noRoom') })}
      </fieldset>
      <div class="buttons">
        <button
          type="button"
          class="submit"
          part="button"
          ?disabled=${form.disabled}
          @click=${() => form.track(this.#confirm())}
        >
          ${form.translate('bench.reject.confirm')}
        </button>
        ${textButton(form.translate('bench.reject.cancel'), () => this.#close())}
      </div>
    </div>`;
  }

  render(): unknown {
    const form = this.#form;
    const { draft, disabled, readonly } = form;
    if (draft.resource.status === REJECTED) {
      const mayUndo = this.#state.done && !readonly;
      return html`<div class="reject buttons" part="reject">
        ${noteView({ severity: 'warning', text: form.translate('bench.reject.done') })}
        ${mayUndo ? textButton(form.translate('undo'), () => this.#undo(), { disabled }) : ''}
      </div>`;
    }
    if (readonly || !mayReject(draft.cursor.entry)) return '';
    if (this.#state.isOpen) return this.#openView();
    const open = (): Promise<void> => this.#change({ isOpen: true }, ':is(input, button)');
    return html`<div class="reject buttons" part="reject">
      ${textButton(form.translate('bench.reject.open'), open, { disabled })}
    </div>`;
  }
}

export function rejectView(element: FormPart, form: FormController): unknown {
  if (form.draft.profile.type !== 'Specimen') return '';
  adoptStyles(element);
  return new RejectPanel(element, form).render();
}
