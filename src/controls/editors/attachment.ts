import { html } from 'lit';
import { emit, setChildren } from '../../draft/index.js';
import { objectOf } from '../../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../../fhir/limits.js';
import type { Editor, Field } from '../host.js';
import { hint } from './input.js';

// Base64 takes a third more room, and the rest of the resource needs some too.
const MAX_FILE_BYTES = MAX_RESOURCE_BYTES * 0.625;

async function attach(field: Field, input: HTMLInputElement): Promise<void> {
  const [file] = input.files ?? [];
  if (!file) return;
  const tooLarge = file.size > MAX_FILE_BYTES;
  input.setCustomValidity(
    tooLarge ? field.host.word('fileTooLarge', { megabytes: Math.round(MAX_FILE_BYTES / 2 ** 20) }) : '',
  );
  if (tooLarge) return void input.reportValidity();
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
    return html`<input
        id=${field.id}
        part="input"
        type="file"
        aria-describedby=${field.describedBy}
        ?disabled=${field.host.disabled}
        @change=${(event: Event) => field.host.track(attach(field, event.target as HTMLInputElement))}
      />${hint(field, [title, contentType, url].filter(Boolean).join(' · '))}`;
  },
};
