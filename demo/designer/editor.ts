import type { FieldConfig, FieldDescription } from 'fhir-specimen-form/core';
import type { Design, Mistake } from './design.js';
import { shownIn } from './edits.js';

export interface EditOptions {
  /** Edits in a row with the same key, such as the letters of a name, are undone as one. */
  readonly key?: string;
  /** The id of the control that takes the focus. */
  readonly focus?: string;
  /** Told to a screen reader. */
  readonly say?: string;
}

/** The design with its history, and what is open on screen. */
export class Editor {
  design: Design;
  mistake?: Mistake;
  lang = 'en';
  filter = '';
  /** The path of the field whose settings are open. */
  opened?: string;
  /** Why the last choice was not added. */
  refusal?: string;
  /** Grows when the design changes by other means than its controls, which then start anew. */
  revision = 0;
  /** The settings of unticked fields, which come back with the tick. */
  readonly setAside = new Map<string, FieldConfig>();
  readonly redraw: (options?: EditOptions) => void;
  readonly #past: Design[] = [];
  #future: Design[] = [];
  #lastKey?: string;

  constructor(design: Design, redraw: Editor['redraw']) {
    this.design = design;
    this.redraw = redraw;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  nameOf({ path, label }: FieldDescription): string {
    return shownIn(this.design.settingsOf(path).label, this.lang) ?? label;
  }

  apply(next: Design, options: EditOptions = {}): void {
    if (next === this.design) return;
    if (!options.key || options.key !== this.#lastKey) this.#past.push(this.design);
    if (next.basis !== this.design.basis) {
      this.setAside.clear();
      this.opened = undefined;
    }
    this.#lastKey = options.key;
    this.refusal = undefined;
    this.#future = [];
    this.design = next;
    this.redraw(options);
  }

  set(path: string, changes: FieldConfig, options?: EditOptions): void {
    this.apply(this.design.withSettings(path, changes), options);
  }

  refuse(reason: string): void {
    this.refusal = reason;
    this.redraw({ say: reason });
  }

  toggle(path: string): void {
    this.opened = this.opened === path ? undefined : path;
    this.refusal = undefined;
    this.redraw();
  }

  undo(): void {
    this.#travel(this.#past, this.#future, 'Undone.');
  }

  redo(): void {
    this.#travel(this.#future, this.#past, 'Redone.');
  }

  #travel(from: Design[], to: Design[], say: string): void {
    if (!from.length) return;
    to.push(this.design);
    this.design = from.pop()!;
    this.#lastKey = undefined;
    this.revision++;
    this.redraw({ say });
  }
}
