import { html, nothing, render } from 'lit';
import { controlStyles } from '../../../controls/controls.styles.js';
import { iconStyles } from '../../../controls/icons.styles.js';
import type { WorkOptions } from '../../../sheets/model.js';
import { themeStyles } from '../../shared/theme.styles.js';
import { modalStyles } from '../modal.styles.js';
import { dialogStyles } from './work-dialog.styles.js';
import { type Translate, translatorFor } from './words.js';

/** Work that ends sooner than this shows no progress, which would only flash. */
const QUICK_MS = 250;
/** The table and the host would take these for edits of the grid. */
const OWN_EVENTS = ['input', 'change', 'keydown', 'copy', 'cut', 'paste'];

export interface Screen {
  readonly body: unknown;
  /** Stands beside the buttons. */
  readonly status: unknown;
  readonly confirm: () => void;
}

/** A modal dialog for one import or export. It opens when it has something to ask, or when the work takes long. */
export class WorkDialog {
  readonly translate: Translate;
  readonly #host = document.createElement('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #closed = new AbortController();
  readonly #parent: ParentNode;
  readonly #title: string;
  readonly #lang: string;
  #screen?: Screen;
  #progress?: { readonly text: string; readonly fraction?: number };
  #running?: AbortController;

  constructor(parent: ParentNode, title: string, lang: string, signal?: AbortSignal) {
    this.#parent = parent;
    this.#title = title;
    this.#lang = lang;
    this.translate = translatorFor(lang);
    this.#root.adoptedStyleSheets = [themeStyles, controlStyles, iconStyles, modalStyles, dialogStyles].map(
      ({ styleSheet }) => styleSheet!,
    );
    this.#host.setAttribute('exportparts', 'dialog, button, select');
    for (const type of OWN_EVENTS) this.#host.addEventListener(type, (event) => event.stopPropagation());
    signal?.addEventListener('abort', this.close, { signal: this.signal });
    if (signal?.aborted) this.close();
  }

  /** Aborted once the dialog is closed, as by Cancel or Escape. */
  get signal(): AbortSignal {
    return this.#closed.signal;
  }

  /** Runs work with a progress bar, and stops the work that ran before. Stopped work rejects with an AbortError. */
  async run<T>(messageId: string, work: (options: WorkOptions) => Promise<T>): Promise<T> {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    const signal = AbortSignal.any([this.signal, running.signal]);
    let isSlow = !!this.#progress;
    const report = (fraction?: number): void => {
      if (!isSlow || signal.aborted) return;
      this.#progress = { text: this.translate(messageId), fraction };
      this.#draw();
    };
    const timer = setTimeout(() => ((isSlow = true), report()), QUICK_MS);
    try {
      signal.throwIfAborted();
      return await work({ lang: this.#lang, signal, onProgress: report });
    } finally {
      clearTimeout(timer);
      // What stopped work has found is of no use, be it a result or an error.
      signal.throwIfAborted();
    }
  }

  /** Shows a question. With none, the dialog shows only the progress of the next work. */
  show(screen: Screen | undefined, isIdle = true): void {
    this.#screen = screen;
    if (isIdle) this.#progress = undefined;
    this.#draw();
  }

  focus(selector: string): void {
    this.#root.querySelector<HTMLElement>(selector)?.focus();
  }

  close = (): void => {
    this.#closed.abort();
    this.#root.querySelector('dialog')?.close();
    this.#host.remove();
  };

  #draw(): void {
    if (this.signal.aborted) return;
    const [screen, progress] = [this.#screen, this.#progress];
    render(
      html`<dialog class="root ${screen ? 'asking' : ''}" part="dialog" aria-labelledby="title" @close=${this.close}>
        <h2 id="title">${this.#title}</h2>
        ${screen ? html`<div class="body">${screen.body}</div>` : nothing}
        <div class="foot">
          <div class="status">
            ${
              progress
                ? html`<label>${progress.text} <progress value=${progress.fraction || nothing}></progress></label>`
                : screen?.status
            }
          </div>
          <button type="button" class="action" part="button" @click=${this.close}>
            ${this.translate('import.cancel')}
          </button>
          ${
            screen
              ? html`<button type="button" id="confirm" class="submit" part="button" @click=${screen.confirm}>
                  ${this.translate('import.confirm')}
                </button>`
              : nothing
          }
        </div>
      </dialog>`,
      this.#root,
    );
    // The button that had the focus may have gone with its screen.
    if (progress && !screen && !this.#root.activeElement) this.focus('.action');
    if (this.#host.parentNode) return;
    this.#parent.append(this.#host);
    if (this.#host.isConnected) this.#root.querySelector('dialog')!.showModal();
  }
}
