import { InputError, messageOf } from '../../fhir/errors.js';
import { MAX_DEFINITION_BYTES, MAX_PACKAGE_BYTES } from '../../fhir/limits.js';
import { responseBytes } from '../../fhir/response-bytes.js';
import { isPackage } from './content.js';
import type { ReadOptions } from './input.js';
import { ACCEPT } from './requests.js';

export async function download(url: URL, { fetch = globalThis.fetch, signal }: ReadOptions): Promise<Uint8Array> {
  try {
    const response = await fetch(url.href, { signal, headers: ACCEPT });
    if (!response.ok) throw new InputError(`The server answered with status ${response.status}.`);
    return await responseBytes(response, (start) => (isPackage(start) ? MAX_PACKAGE_BYTES : MAX_DEFINITION_BYTES));
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    throw new InputError(`It could not be loaded (${messageOf(error)}). Check the address and CORS.`, { cause: error });
  }
}
