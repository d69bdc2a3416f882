import { LitElement, type PropertyValues } from 'lit';
import { pickers } from '../controls/pickers/lazy.js';
import { controlStyles } from '../controls/controls.styles.js';
import { iconStyles } from '../controls/icons.styles.js';
import { layoutStyles } from '../controls/layout/layout.styles.js';
import { keepFocusInLoneForm } from './lone-form.js';
import type { Session } from './session.js';
import { themeStyles } from './theme.styles.js';
import { afterPaint } from './views.js';

/** An element that draws some of a form. */
export abstract class SessionElement extends LitElement {
  static override styles = [themeStyles, iconStyles, controlStyles, layoutStyles];

  protected abstract get session(): Session | undefined;

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const isOwn = (event: Event): boolean => (event.target as Node).getRootNode() === root;
    // The form fires `input` and `change` itself, once its value is up to date.
    for (const type of ['input', 'change'])
      root.addEventListener(type, (event) => isOwn(event) && event.stopPropagation());
    root.addEventListener('pointerdown', () => this.session?.views.holdStill());
    root.addEventListener('focusout', () => {
      const views = this.session?.views;
      // Focus also leaves when a render removes the field, and that render must end first.
      if (views?.isBehind) queueMicrotask(() => views.requestUpdate());
    });
    // A list that fails to load says so when it is opened.
    const preload = (): Promise<unknown> => afterPaint().then(() => pickers.load());
    root.addEventListener('focusin', () => void preload().catch(() => undefined), { once: true });
    keepFocusInLoneForm(root as ShadowRoot);
    return root;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const stillness = this.session?.views.stillness;
    return stillness ? stillness.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override update(changes: PropertyValues): void {
    const { session } = this;
    if (session) session.views.draw(() => super.update(changes));
    else super.update(changes);
  }
}
