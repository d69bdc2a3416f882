import { InputError, messageOf } from '../fhir/errors.js';
import { isResource, type Resource } from '../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../fhir/limits.js';
import { parseJson } from '../fhir/parse-json.js';
import { responseBytes } from '../fhir/response-bytes.js';
import { kindOfStatus, ServerError } from './errors.js';
import { outcomeText } from './outcome.js';

const FHIR_JSON = 'application/fhir+json';
/** A wrong clock or a careless header must not shut the server out for the rest of the day. */
const MAX_RETRY_AFTER_MS = 600_000;

/** One request and its answer: a resource that is no OperationOutcome, or a ServerError. */
export async function exchange(
  fetch: typeof globalThis.fetch,
  request: { readonly url: string; readonly body?: string; readonly strict?: boolean },
  signal: AbortSignal,
): Promise<Resource> {
  const { url, body, strict } = request;
  let response: Response;
  try {
    response = await fetch(url, {
      ...(body && { method: 'POST', body }),
      headers: {
        Accept: FHIR_JSON,
        ...(body && { 'Content-Type': FHIR_JSON }),
        ...(strict && { Prefer: 'handling=strict' }),
      },
      // Patient data is kept out of the browser's cache, and goes to no address that the host did not name.
      cache: 'no-store',
      redirect: 'error',
      signal,
    });
  } catch (error) {
    // A server whose CORS rules lack the Prefer header looks like one that cannot be reached.
    if (strict && !signal.aborted) return exchange(fetch, { url, body }, signal);
    throw new ServerError('unreachable', { detail: messageOf(error) });
  }
  const { status } = response;
  if (!response.ok) {
    const kind = kindOfStatus(status);
    const detail = await resourceIn(response).then(outcomeText, () => undefined);
    throw new ServerError(kind, { status, detail, retryAt: kind === 'busy' ? retryTimeOf(response) : undefined });
  }
  const resource = await resourceIn(response);
  if (resource.resourceType !== 'OperationOutcome') return resource;
  throw new ServerError('refused', { status, detail: outcomeText(resource) });
}

/** `Retry-After` is a number of seconds, or a date on the server's clock. */
function retryTimeOf({ headers }: Response): number | undefined {
  const text = headers.get('Retry-After') ?? '';
  const serverNow = Date.parse(headers.get('Date') ?? '') || Date.now();
  const wait = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - serverNow;
  return Number.isNaN(wait) ? undefined : Date.now() + Math.min(wait, MAX_RETRY_AFTER_MS);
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
