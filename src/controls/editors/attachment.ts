import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { emit } from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import type { Editor, Field } from '../host.js';
import { textButton } from '../buttons.js';
import { hint } from './input.js';

function takeFile(field: Field, input: HTMLInputElement): void {
  const [file] = input.files ?? [];
  // The same file may be chosen again.
  input.value = '';
  if (file) field.host.track(import('./attach-file.js').then(({ attach }) => attach(field, file)));
}

/** The content is never shown or opened, so nothing in it can run or load. */
export const attachmentEditor: Editor = {
  covers: ['data'],
  fills: ['contentType', 'size', 'title'],
  render(field) {
    const { title, contentType, url } = objectOf(emit(field.cursor.entry).value) ?? {};
    const { host } = field;
    const refusal = field.scope.view.refusals.get(field.cursor.address);
    const text = [title, contentType, url].filter(Boolean).join(' · ');
    const choose = ({ currentTarget }: Event): void =>
      (currentTarget as Element).parentElement!.querySelector('input')!.click();
    const take = ({ target }: Event): void => takeFile(field, target as HTMLInputElement);
    // The input is made anew for each record, so that a dialog which is still open cannot answer for the next.
    return html`<div class="joined">
        ${textButton(host.translate(text ? 'replaceFile' : 'chooseFile'), choose, { id: field.id, disabled: host.disabled }, 'add')}
        ${keyed(host, html`<input class="picker" type="file" tabindex="-1" @change=${take} />`)}
      </div>
      ${hint(field, text, refusal && html`<div class="message warning" role="alert">${refusal}</div>`)}`;
  },
};
