import { ContextConsumer } from '@lit/context';
import { html } from 'lit';
import { type FormController, formContext } from './form-controller.js';
import { FormElement } from './form-element.js';

/** An element that a host puts inside `<specimen-form>`, at any depth, to draw one part of it. */
export abstract class FormPart extends FormElement {
  constructor() {
    super();
    new ContextConsumer(this, { context: formContext, subscribe: true, callback: (form) => this.join(form) });
  }

  /** @internal */
  protected abstract renderPart(form: FormController): unknown;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.join(undefined);
  }

  protected override render(): unknown {
    return this.controller ? html`<div class="root">${this.renderPart(this.controller)}</div>` : '';
  }
}
