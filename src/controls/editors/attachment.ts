import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { emit, setChildren } from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../../fhir/limits.js';
import type { Editor, Field } from '../host.js';
import { textButton } from '../buttons.js';
import { hint } from './input.js';

// Base64 takes a third more room, and the rest of the resource needs some too.
const MAX_FILE_BYTES = MAX_RESOURCE_BYTES * 0.625;

async function attach(field: Field, input: HTMLInputElement): Promise<void> {
  const [file] = input.files ?? [];
  if (!file) return;
  // The same file may be chosen again.
  input.value = '';
  const isTooLarge = file.size > MAX_FILE_BYTES;
  const refusal = field.host.translate('fileTooLarge', { megabytes: MAX_FILE_BYTES / 2 ** 20 });
  field.scope.view.refusals.set(field.cursor.address, isTooLarge ? refusal : undefined);
  if (isTooLarge) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192)
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  const parts = {
    contentType: file.type || 'application/octet-stream',
    data: btoa(binary),
    size: String(file.size),
    title: file.name,
  };
  field.edit((entry) => setChildren(entry, { ...parts, url: undefined, hash: undefined }));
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
    const take = ({ target }: Event): void => host.track(attach(field, target as HTMLInputElement));
    // The input is made anew for each record, so that a dialog which is still open cannot answer for the next.
    return html`<div class="joined">
        ${textButton(host.translate(text ? 'replaceFile' : 'chooseFile'), choose, { id: field.id, disabled: host.disabled }, 'add')}
        ${keyed(host, html`<input class="picker" type="file" tabindex="-1" @change=${take} />`)}
      </div>
      ${hint(field, text, refusal && html`<div class="message warning" role="alert">${refusal}</div>`)}`;
  },
};
