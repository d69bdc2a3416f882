import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Edit, Entry } from '../draft/index.js';
import { messageOf } from '../fhir/errors.js';
import type { Field } from './host.js';
import { textButton } from './buttons.js';
import { dropDown, type Pickers, pickers } from './pickers/lazy.js';
import type { Choice, Choices, Picker } from './pickers/picker.js';
import { cleanText } from '../typing/text.js';

export interface ComboboxSetup {
  readonly field: Field;
  /** What the draft holds, in words. */
  readonly text: string;
  readonly picker: (loaded: Pickers) => Picker;
  readonly clear: Edit;
  /** For one that the field's label does not point to. */
  readonly name?: string;
  readonly placeholder?: string;
}

/**
 * An ARIA combobox. What is typed is a search, and reaches the draft when a line is picked or the box is left.
 * It draws into its parent's shadow root, so that the label and the messages there can name it.
 */
export class SpecimenCombobox extends LitElement {
  static override properties = { setup: { attribute: false } };

  declare setup: ComboboxSetup;
  #typed?: string;
  /** The value before the user emptied the box, which a pick in the same visit replaces. */
  #valueBeforeClearing?: Entry;
  #choices?: Choices;
  #search?: AbortController;
  /** The subject and the encounter that the open list was made for. */
  #searchedFor?: string;
  #busy = false;
  #failure?: string;
  #active = -1;

  protected override createRenderRoot(): HTMLElement {
    this.addEventListener('focusout', this.#leave);
    // A list that fails to load says so when it is opened.
    for (const type of ['focusin', 'pointerenter'])
      this.addEventListener(type, () => void dropDown.load().catch(() => undefined), { once: true });
    return this;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  protected override willUpdate(changes: PropertyValues): void {
    const earlier = changes.get('setup') as ComboboxSetup | undefined;
    // Text that was typed for one record must not reach the next.
    if (earlier && earlier.field.host !== this.setup.field.host) this.#reset();
    this.#searchAgainIfOutdated();
  }

  #subjectAndEncounter(): string {
    const { draft, servers } = this.setup.field.host;
    return JSON.stringify([draft.resource.subject, servers.encounter]);
  }

  /** What was found for one subject or encounter is neither shown nor picked for the next. */
  #searchAgainIfOutdated(): boolean {
    if (!this.#search || this.#searchedFor === this.#subjectAndEncounter()) return false;
    this.#close();
    this.#open();
    return true;
  }

  #reset(): void {
    this.#typed = this.#valueBeforeClearing = this.#failure = undefined;
    this.#close();
  }

  #close(): void {
    this.#search?.abort();
    this.#search = this.#choices = undefined;
    this.#busy = false;
    this.#active = -1;
    this.requestUpdate();
  }

  /** A search that ends within its task is drawn once, and is never announced as under way. */
  #showProgress(): void {
    setTimeout(() => this.#busy && this.requestUpdate());
  }

  async #load(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = this.#search!;
    this.#busy = true;
    this.#showProgress();
    const failure = await work(signal).then(() => undefined, messageOf);
    if (signal.aborted) return;
    this.#busy = false;
    this.#failure = failure ?? this.#choices?.warning;
    this.requestUpdate();
  }

  #open(active = -1): void {
    this.#search?.abort();
    this.#search = new AbortController();
    this.#searchedFor = this.#subjectAndEncounter();
    this.#failure = undefined;
    this.#active = active;
    void this.#load(async (signal) => {
      const picker = await this.#picker(dropDown.load());
      await picker.search(cleanText(this.#typed ?? ''), signal, (choices) => {
        if (signal.aborted || this.#searchAgainIfOutdated()) return;
        this.#active = this.#activeIn(choices);
        this.#choices = choices;
        this.#showProgress();
      });
    });
  }

  /** A late answer must not put another record under the highlight just before Enter is pressed. */
  #activeIn(choices: Choices): number {
    const active = this.#active;
    if (!this.#typed || !this.#choices || active < 0 || choices.continues) return Math.min(active, choices.count - 1);
    const { label, detail } = this.#choices.at(active);
    for (let index = active; index < choices.count; index++)
      if (choices.at(index).label === label && choices.at(index).detail === detail) return index;
    return -1;
  }

  async #picker(alsoNeeded?: Promise<unknown>): Promise<Picker> {
    const { field, picker } = this.setup;
    const failed = (): Promise<never> => Promise.reject(new Error(field.host.translate('loadFailed')));
    const [loaded] = await Promise.all([pickers.load(), alsoNeeded]).catch(failed);
    return picker(loaded);
  }

  #apply(edit: Edit, { field }: ComboboxSetup, before: Entry | undefined): void {
    field.edit((entry) => edit(before ?? entry));
  }

  #pick({ edit, action }: Choice): void {
    if (this.#searchAgainIfOutdated()) return;
    const before = this.#valueBeforeClearing;
    this.#reset();
    if (edit) this.#apply(edit, this.setup, before);
    action?.();
  }

  /** Hands typed text to the draft. The form calls this before it submits. */
  settle(): void {
    const [{ setup }, typed, before] = [this, this.#typed, this.#valueBeforeClearing];
    const text = cleanText(typed ?? '');
    this.#valueBeforeClearing = undefined;
    this.#close();
    if (!text || (text === setup.text && !before)) {
      this.#typed = undefined;
      return setup.field.host.dispatch({ type: 'commit' });
    }
    const accept = async (): Promise<void> => {
      const edit = await (await this.#picker()).accept(text);
      if (this.#typed === undefined || setup.field.host !== this.setup.field.host) return;
      if (this.#typed === typed) this.#typed = undefined;
      this.#apply(edit, setup, before);
      this.requestUpdate();
    };
    setup.field.host.track(accept());
  }

  #input = (event: Event): void => {
    const { field, clear, text } = this.setup;
    this.#typed = (event.target as HTMLInputElement).value;
    if (!cleanText(this.#typed) && text) {
      this.#valueBeforeClearing ??= field.cursor.entry;
      field.edit(clear, true);
    }
    this.#open();
  };

  #keydown = (event: KeyboardEvent): void => {
    const count = this.#choices?.count ?? 0;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 7, PageUp: -7 }[event.key];
    if (event.isComposing) return;
    if (event.key === 'Tab' && this.#choices && this.#active >= 0) this.#pick(this.#choices.at(this.#active));
    if (step && (this.#search || Math.abs(step) === 1)) {
      if (!this.#search) this.#open(event.altKey ? -1 : 0);
      else
        this.#active = this.#choices ? Math.max(Math.min(0, count - 1), Math.min(count - 1, this.#active + step)) : 0;
      if (this.#active === count - 1) this.#loadMore();
    } else if (event.key === 'Enter') {
      if (this.#choices && this.#active >= 0) this.#pick(this.#choices.at(this.#active));
      else this.settle();
    } else if (event.key === 'Escape' && (this.#search || this.#typed !== undefined)) {
      // The key is spent here, and does not also close a dialog around the form.
      event.stopPropagation();
      if (!this.#search) this.#typed = undefined;
      this.#close();
    } else return;
    event.preventDefault();
    this.requestUpdate();
  };

  #loadMore = (): void => {
    const more = this.#choices?.more;
    if (more && !this.#busy) void this.#load(more);
  };

  #retry = (): void => {
    this.querySelector('input')!.focus();
    this.#open();
  };

  #leave = (event: FocusEvent): void => {
    // Going to another window, or to the retry button, is not leaving.
    const stays =
      this.contains(event.relatedTarget as Node) || (this.getRootNode() as ShadowRoot).activeElement === event.target;
    if (!stays) this.settle();
  };

  protected override render(): unknown {
    const { field, text, name, placeholder } = this.setup;
    const { host, id } = field;
    const listbox = this.#search && this.#choices ? dropDown.current?.listbox : undefined;
    const expanded = !!listbox && this.#choices!.count > 0;
    return html`<input
        id=${id}
        part="input"
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        aria-label=${name ?? nothing}
        placeholder=${placeholder ?? nothing}
        aria-expanded=${expanded}
        aria-controls=${expanded ? `${id}-list` : nothing}
        aria-activedescendant=${expanded && this.#active >= 0 ? `${id}-${this.#active}` : nothing}
        aria-required=${field.required || nothing}
        aria-invalid=${field.invalid || nothing}
        aria-describedby=${field.describedBy}
        ?disabled=${host.disabled}
        .value=${live(this.#typed ?? text)}
        @input=${this.#input}
        @keydown=${this.#keydown}
        @click=${() => (this.#search ? this.#close() : this.#open())}
      />${listbox?.({
        id,
        host,
        label: name ?? field.label,
        choices: this.#choices!,
        active: this.#active,
        busy: this.#busy,
        onPick: (choice) => this.#pick(choice),
        onEnd: this.#loadMore,
      })}${
        this.#failure &&
        html`<div class="message warning" role="alert">
          <span>${this.#failure} ${textButton(host.translate('retry'), this.#retry)}</span>
        </div>`
      }`;
  }
}

export function combobox(setup: ComboboxSetup): unknown {
  return html`<specimen-combobox class="combobox" .setup=${setup}></specimen-combobox>`;
}
