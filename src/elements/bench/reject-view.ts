import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textButton } from '../../controls/buttons.js';
import { cleanText } from '../../controls/typing/text.js';
import { type Entry, freshKey } from '../../draft/index.js';
import type { JsonObject } from '../../fhir/json.js';
import { nameOf } from '../../specimen/concepts.js';
import { mayReject, reasonList, reject, undoRejection } from '../../specimen/editing/rejecting.js';
import { REJECTED } from '../../specimen/rejection.js';
import type { Session } from '../session.js';
import type { BenchPart } from './bench-part.js';
import { adoptStyles } from './bench.styles.js';
import { editRoot, isShowing } from './edit-root.js';
import { noteView } from './note.js';

interface Rejecting {
  isOpen?: boolean;
  criterion?: JsonObject;
  text: string;
  lacksReason: boolean;
  done?: { readonly before: Entry; readonly key: string };
}

class RejectPanel {
  readonly #element: BenchPart;
  readonly #session: Session;
  readonly #state: Rejecting;

  constructor(element: BenchPart, session: Session) {
    this.#element = element;
    this.#session = session;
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
    const session = this.#session;
    const before = session.draft.cursor.entry;
    const reason = this.#state.criterion ?? cleanText(this.#state.text);
    if (!reason && reasonList(before)) return this.#change({ lacksReason: true }, '#reason');
    const key = freshKey();
    const { view } = session;
    await editRoot(session, (root) => reject(root, reason, session.lang, key));
    if (!isShowing(session, view)) return;
    session.announce(session.word('bench.reject.done'));
    return this.#close({ done: { before, key } });
  }

  #undo(): void {
    const session = this.#session;
    const { before, key } = this.#state.done!;
    session.edit(session.draft.cursor, (root) => undoRejection(root, before, key));
    void this.#close({ done: undefined });
  }

  #reasonView(): unknown {
    const session = this.#session;
    const { criterion, text, lacksReason } = this.#state;
    const { bench } = session;
    const criteria = (bench?.tube ?? bench?.requirements?.tubes[0])?.rejectionCriteria ?? [];
    const choiceView = (choice: JsonObject | undefined): unknown =>
      html`<label class="choice">
        <input
          type="radio"
          name="criterion"
          .checked=${live(choice === criterion)}
          @change=${() => this.#change({ criterion: choice, lacksReason: false })}
        />
        ${choice ? nameOf(choice) : session.word('bench.reject.other')}
      </label>`;
    const typed = ({ target }: Event): Promise<void> =>
      this.#change({ text: (target as HTMLInputElement).value, criterion: undefined, lacksReason: false });
    return html`${criteria.length ? [...criteria, undefined].map(choiceView) : ''}
      <input
        id="reason"
        part="input"
        autocomplete="off"
        spellcheck="false"
        aria-label=${session.word('bench.reject.reason')}
        aria-invalid=${lacksReason || nothing}
        .value=${live(text)}
        @input=${typed}
      />
      <div role="alert">
        ${lacksReason ? noteView({ severity: 'error', text: session.word('bench.reject.noReason') }) : ''}
      </div>`;
  }

  #openView(): unknown {
    const session = this.#session;
    const hasRoom = reasonList(session.draft.cursor.entry);
    return html`<div class="reject open further bench" part="reject">
      <fieldset ?disabled=${session.disabled}>
        <legend>${session.word('bench.reject.why')}</legend>
        ${hasRoom ? this.#reasonView() : noteView({ severity: 'information', text: session.word('bench.reject.noRoom') })}
      </fieldset>
      <div class="buttons">
        <button
          type="button"
          class="submit"
          part="button"
          ?disabled=${session.disabled}
          @click=${() => session.track(this.#confirm())}
        >
          ${session.word('bench.reject.confirm')}
        </button>
        ${textButton(session.word('bench.reject.cancel'), () => this.#close(), {})}
      </div>
    </div>`;
  }

  render(): unknown {
    const session = this.#session;
    const { draft, disabled, settings } = session;
    if (draft.resource.status === REJECTED) {
      const mayUndo = this.#state.done && !settings.readonly;
      return html`<div class="reject buttons" part="reject">
        ${noteView({ severity: 'warning', text: session.word('bench.reject.done') })}
        ${mayUndo ? textButton(session.word('undo'), () => this.#undo(), { disabled }) : ''}
      </div>`;
    }
    if (settings.readonly || !mayReject(draft.cursor.entry)) return '';
    if (this.#state.isOpen) return this.#openView();
    const open = (): Promise<void> => this.#change({ isOpen: true }, ':is(input, button)');
    return html`<div class="reject buttons" part="reject">
      ${textButton(session.word('bench.reject.open'), open, { disabled })}
    </div>`;
  }
}

export function rejectView(element: BenchPart, session: Session): unknown {
  if (session.draft.profile.type !== 'Specimen') return '';
  adoptStyles(element);
  return new RejectPanel(element, session).render();
}
