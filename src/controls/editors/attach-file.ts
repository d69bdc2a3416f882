import { setChildren } from '../../draft/index.js';
import { MAX_RESOURCE_BYTES } from '../../fhir/limits.js';
import type { Field } from '../host.js';

// Base64 takes a third more room, and the rest of the resource needs some too.
const MAX_FILE_BYTES = MAX_RESOURCE_BYTES * 0.625;

export async function attach(field: Field, file: File): Promise<void> {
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
