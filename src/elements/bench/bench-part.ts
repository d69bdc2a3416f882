import { FormPart } from '../form-part.js';

/** A panel of the bench. It keeps its own view state, which lasts as long as one loaded value. */
export abstract class BenchPart extends FormPart {
  #kept?: { readonly view: unknown; readonly state: unknown };

  /** @internal The panel's state. `create` makes a fresh one after a new value or a reset. */
  viewState<State>(create: () => State): State {
    const view = this.session?.view ?? this.#kept?.view;
    if (!this.#kept || this.#kept.view !== view) this.#kept = { view, state: create() };
    return this.#kept.state as State;
  }
}
