import { InputError } from '../fhir/errors.js';
import type { Resource } from '../fhir/json.js';
import { serializeResource } from '../fhir/serialize.js';
import type { FhirVersion } from '../fhir/version.js';
import { ServerError } from './errors.js';
import { exchange } from './exchange.js';

const DEFAULT_TIMEOUT_MS = 15_000;
/** Short, since a patient who was registered a moment ago must be found. */
const CACHE_MS = 30_000;
const CACHE_SIZE = 100;
/** A `Retry-After` up to this long is waited for. A longer one is reported. */
const MAX_WAIT_MS = 3000;

export interface ClientOptions {
  readonly fetch?: typeof fetch;
  readonly fhirVersion: FhirVersion;
  readonly timeoutMs?: number;
}

/** Names and values, not yet encoded for the URL. One whose value is undefined is left out. */
export type Query = readonly (readonly [name: string, value: string | number | undefined])[];

export interface Call {
  readonly url: string;
  /** The resource type of the answer. */
  readonly expects: string;
  /** Makes it a POST. */
  readonly body?: Resource;
  /** Asks the server to refuse a search parameter that it would otherwise ignore. */
  readonly strict?: boolean;
}

/** A request under way or answered, shared by all who ask the same. */
interface SharedRequest {
  readonly answer: Promise<Resource>;
  readonly controller: AbortController;
  waiting: number;
  /** Infinity until it is answered. */
  expires: number;
}

/** Reads from one FHIR server. Requests are time-limited, shared, and cached in memory; failures are not cached. */
export class FhirClient {
  readonly fhirVersion: FhirVersion;
  readonly #base: URL;
  readonly #options: ClientOptions;
  readonly #requests = new Map<string, SharedRequest>();
  #busyUntil = 0;

  constructor(baseUrl: string | URL, options: ClientOptions) {
    this.#base = baseOf(String(baseUrl));
    this.#options = options;
    this.fhirVersion = options.fhirVersion;
  }

  /** The address of a path below the base, such as `ValueSet/$expand`. */
  urlOf(path: string, query: Query = []): string {
    const pairs = query.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encode(String(value))}`));
    const search = [this.#base.search.slice(1), ...pairs].filter(Boolean).join('&');
    return `${this.#base.origin}${this.#base.pathname}${path}${search && `?${search}`}`;
  }

  /** The address of a link that the server gave, unless it leads to another origin. */
  ownLink(link: string, from: string): string | undefined {
    const url = URL.canParse(link, from) ? new URL(link, from) : undefined;
    return url?.origin === this.#base.origin && url.protocol === this.#base.protocol ? url.href : undefined;
  }

  /** A reference as a path below the base; one that points elsewhere comes back as it is. */
  relative(reference: string): string {
    const base = this.#base.origin + this.#base.pathname;
    return reference.startsWith(base) ? reference.slice(base.length) : reference;
  }

  /** The answer is shared between callers, who must not change it. */
  async request(call: Call, signal?: AbortSignal): Promise<Resource> {
    signal?.throwIfAborted();
    const body = call.body && serializeResource(call.body);
    const key = `${call.url} ${body ?? ''}`;
    const known = this.#requests.get(key);
    const shared = known && known.expires > Date.now() ? known : this.#start(key, call, body);
    shared.waiting++;
    try {
      return await untilAborted(shared.answer, signal);
    } finally {
      if (--shared.waiting === 0 && shared.expires === Infinity) {
        shared.expires = 0;
        shared.controller.abort();
      }
    }
  }

  /** Keeps an answer from being used again, as for an empty page that the user may want to retry. */
  forget(url: string): void {
    this.#requests.delete(`${url} `);
  }

  #start(key: string, call: Call, body: string | undefined): SharedRequest {
    const { expects } = call;
    const { timeoutMs = DEFAULT_TIMEOUT_MS } = this.#options;
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(new ServerError('timeout')), timeoutMs);
    // The host's function may ignore the signal, so the wait for it ends by itself.
    const answer = untilAborted(this.#send({ ...call, body }, controller.signal), controller.signal)
      .then((resource) => {
        if (resource.resourceType === expects) return resource;
        throw new ServerError('unreadable', { detail: `It is not a ${expects}.` });
      })
      .finally(() => clearTimeout(timer));
    const shared: SharedRequest = { answer, controller, waiting: 0, expires: Infinity };
    answer.then(
      () => (shared.expires = Date.now() + CACHE_MS),
      () => (shared.expires = 0),
    );
    this.#requests.delete(key);
    for (const [oldKey, { expires }] of this.#requests) {
      if (expires <= Date.now() || this.#requests.size >= CACHE_SIZE) this.#requests.delete(oldKey);
    }
    this.#requests.set(key, shared);
    return shared;
  }

  /** Sends nothing while the server has asked for a pause, and tries once more after a short one. */
  async #send(request: Parameters<typeof exchange>[1], signal: AbortSignal, isRetry = false): Promise<Resource> {
    const wait = this.#busyUntil - Date.now();
    if (wait > MAX_WAIT_MS) throw new ServerError('busy', { retryAt: this.#busyUntil });
    if (wait > 0) await untilAborted(new Promise((resolve) => setTimeout(resolve, wait)), signal);
    return exchange(this.#options.fetch ?? fetch, request, signal).catch((error: ServerError) => {
      this.#busyUntil = Math.max(this.#busyUntil, error.retryAt ?? 0);
      return error.retryAt && !isRetry ? this.#send(request, signal, true) : Promise.reject(error);
    });
  }
}

const clients = new WeakMap<typeof fetch, Map<string, FhirClient>>();

/** The client, and so the cache, that a page's forms share. Each `fetch` has its own, as it carries the authorisation. */
export function sharedClient(baseUrl: string | URL, fhirVersion: FhirVersion, fetch = globalThis.fetch): FhirClient {
  const key = `${fhirVersion} ${baseOf(String(baseUrl)).href}`;
  const known = clients.get(fetch) ?? new Map<string, FhirClient>();
  if (!known.has(key)) clients.set(fetch, known.set(key, new FhirClient(baseUrl, { fhirVersion, fetch })));
  return known.get(key)!;
}

/** Escapes the characters that mean something within the value of a search parameter. */
export function escapeSearch(text: string): string {
  return text.replace(/[\\,|$]/g, '\\$&');
}

/** Half a surrogate pair, as from text that was cut short, would make `encodeURIComponent` throw. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function baseOf(address: string): URL {
  let base: URL | undefined;
  try {
    // A Request resolves a relative address against the page, where there is one.
    base = new URL(new Request(address).url);
  } catch {
    // Reported below.
  }
  if (!base || !address.trim() || !/^https?:$/.test(base.protocol)) {
    throw new InputError('The address of a FHIR server must be an http or https URL with no user name or password.');
  }
  if (!base.pathname.endsWith('/')) base.pathname += '/';
  return base;
}

function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
