import { InputError, messageOf } from '../fhir/errors.js';
import { isResource, type Resource } from '../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../fhir/limits.js';
import { parseJson } from '../fhir/parse-json.js';
import { responseBytes } from '../fhir/response-bytes.js';
import { kindOfStatus, ServerError } from './errors.js';
import { outcomeText } from './outcome.js';

const FHIR_JSON = 'application/fhir+json';

/** One request and its answer: a resource that is no OperationOutcome, or a ServerError. */
export async function exchange(
  fetch: typeof globalThis.fetch,
  url: string,
  body: string | undefined,
  signal: AbortSignal,
): Promise<Resource> {
  let response: Response;
  try {
    response = await fetch(url, {
      ...(body && { method: 'POST', body }),
      headers: { Accept: FHIR_JSON, ...(body && { 'Content-Type': FHIR_JSON }) },
      // Patient data is kept out of the browser's cache, and goes to no address that the host did not name.
      cache: 'no-store',
      redirect: 'error',
      signal,
    });
  } catch (error) {
    throw new ServerError('unreachable', { detail: messageOf(error) });
  }
  const { status } = response;
  if (!response.ok) {
    const detail = await resourceIn(response).then(outcomeText, () => undefined);
    throw new ServerError(kindOfStatus(status), { status, detail });
  }
  const resource = await resourceIn(response);
  if (resource.resourceType !== 'OperationOutcome') return resource;
  throw new ServerError('refused', { status, detail: outcomeText(resource) });
}

async function resourceIn(response: Response): Promise<Resource> {
  try {
    const text = new TextDecoder().decode(await responseBytes(response, () => MAX_RESOURCE_BYTES));
    if (!text.trim()) throw new InputError('It is empty.');
    if (/^\s*</.test(text)) throw new InputError('It is HTML or XML, not JSON. It may be a login page.');
    const json = await parseJson(text);
    if (isResource(json)) return json;
    throw new InputError('It is not a FHIR resource.');
  } catch (error) {
    const kind = error instanceof InputError ? 'unreadable' : 'unreachable';
    throw new ServerError(kind, { status: response.status, detail: messageOf(error) });
  }
}
