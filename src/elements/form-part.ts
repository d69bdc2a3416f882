import { ContextConsumer } from '@lit/context';
import { html } from 'lit';
import { type Session, sessionContext } from './session.js';
import { SessionElement } from './session-element.js';

/** An element that a host puts inside `<specimen-form>`, at any depth, to draw one part of it. */
export abstract class FormPart extends SessionElement {
  #session?: Session;

  constructor() {
    super();
    new ContextConsumer(this, { context: sessionContext, subscribe: true, callback: (session) => this.#join(session) });
  }

  /** @internal */
  protected get session(): Session | undefined {
    return this.#session;
  }

  /** @internal */
  protected abstract renderPart(session: Session): unknown;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join(undefined);
  }

  #join(session: Session | undefined): void {
    const left = this.#session;
    left?.views.elements.delete(this);
    this.#session = session;
    session?.views.elements.add(this);
    // The form draws the summary of errors itself unless this element is there.
    if (this.localName === 'specimen-issues') (session ?? left)?.views.requestUpdate();
    this.requestUpdate();
  }

  protected override render(): unknown {
    return this.#session?.status === 'ready' ? html`<div class="root">${this.renderPart(this.#session)}</div>` : '';
  }
}
