import { LitElement, type PropertyValues } from 'lit';
import type { SpecimenCombobox } from '../../controls/combobox.js';
import { controlStyles } from '../../controls/controls.styles.js';
import { openHelpOnKey } from '../../controls/help-key.js';
import { type Scope, scopeOf } from '../../controls/host.js';
import { iconStyles } from '../../controls/icons.styles.js';
import { layoutStyles } from '../../controls/layout/layout.styles.js';
import { guardPasting } from '../../controls/paste-guard.js';
import { pickers } from '../../controls/pickers/lazy.js';
import { ViewState } from '../../controls/view-state.js';
import type { FormController } from './form-controller.js';
import { themeStyles } from './theme.styles.js';
import { afterPaint, type View } from './views.js';

let elements = 0;

/** An element that draws some of a form. It owns its view state, which begins anew with each record. */
export abstract class FormElement extends LitElement implements View {
  static override styles = [themeStyles, iconStyles, controlStyles, layoutStyles];

  readonly #prefix = `f${++elements}`;
  #controller?: FormController;
  #view?: { readonly of: FormController; readonly state: ViewState };
  #panel?: unknown;
  #dropPasteQuestion?: () => void;

  /** @internal Undefined unless a record is on screen. */
  get controller(): FormController | undefined {
    return this.#controller;
  }

  /** @internal */
  protected join(controller: FormController | undefined): void {
    this.#controller?.views.delete(this);
    this.#controller = controller;
    controller?.views.add(this);
    if (controller && controller !== this.#view?.of) {
      this.#view = { of: controller, state: new ViewState(() => this.requestUpdate()) };
      this.#dropPasteQuestion?.();
      this.#panel = undefined;
    }
    this.requestUpdate();
  }

  /** @internal What a panel keeps of its own. `create` makes it anew for each record. */
  viewState<State>(create: () => State): State {
    return (this.#panel ??= create()) as State;
  }

  /** @internal What the fields of one drawing are given. */
  protected scope(): Scope {
    return scopeOf(this.#controller!, this.#view!.state, this.#prefix);
  }

  /** @internal */
  finishTyping(): void {
    for (const box of this.shadowRoot?.querySelectorAll<SpecimenCombobox>('specimen-combobox') ?? []) box.settle();
  }

  /** @internal */
  seek(path: string | undefined): void {
    this.#view?.state.seek(path);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot() as ShadowRoot;
    // The form fires `input` and `change` itself, once its value is up to date.
    for (const type of ['input', 'change'])
      root.addEventListener(type, (event) => (event.target as Node).getRootNode() === root && event.stopPropagation());
    root.addEventListener('pointerdown', () => this.#controller?.views.holdStill());
    // A list that fails to load says so when it is opened.
    const preload = (): Promise<unknown> => afterPaint().then(() => pickers.load());
    root.addEventListener('focusin', () => void preload().catch(() => undefined), { once: true });
    root.addEventListener('keydown', openHelpOnKey, true);
    this.#dropPasteQuestion = guardPasting(root, () => this.#controller?.lang);
    return root;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const stillness = this.#controller?.views.stillness;
    return stillness ? stillness.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override update(changes: PropertyValues): void {
    if (this.#controller) this.#controller.draw(() => super.update(changes));
    else super.update(changes);
  }
}
