import { isObject, type JsonObject } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import { isValidPrimitive } from '../../fhir/primitives.js';
import type { Check, Rule } from '../node.js';
import { at } from '../run.js';

/** The number of bytes that a base64 text stands for. */
export function decodedLength(base64: string): number {
  return Math.floor((base64.replace(/[\s=]/g, '').length * 3) / 4);
}

async function sha1(base64: string): Promise<string> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-1', bytes))));
}

// The platform hashes asynchronously, so a hash arrives like a table that is still loading.
const hashes = new WeakMap<JsonObject, { data: string; hash: Lazy<string> }>();

function hashOf(attachment: JsonObject, data: string): string | undefined {
  if (hashes.get(attachment)?.data !== data) hashes.set(attachment, { data, hash: new Lazy(() => sha1(data)) });
  return hashes.get(attachment)!.hash.get();
}

const checkAttachment: Check = (node, run) => {
  const { value } = node;
  if (!isObject(value)) return;
  const { data, size, hash } = value;
  if (typeof data !== 'string' || !isValidPrimitive('base64Binary', data, run.library.fhirVersion)) return;
  if (size !== undefined && Number(size) !== decodedLength(data)) {
    run.error(node, 'value', 'attachmentSize', { stated: String(size), actual: decodedLength(data) }, at(node, 'size'));
  }
  if (typeof hash !== 'string') return;
  if (!globalThis.crypto?.subtle) run.notChecked(node, 'hash');
  else if (hashOf(value, data) !== hash) run.error(node, 'value', 'attachmentHash', undefined, at(node, 'hash'));
};

/** An attachment's size and hash are those of its data. Content behind a URL is never fetched. */
export const attachmentRule: Rule = ({ type }) => (type === 'Attachment' ? checkAttachment : undefined);
