export type ServerErrorKind =
  /** 401 or 403. */
  | 'unauthorized'
  /** 429 or 503. */
  | 'busy'
  /** Any other 5xx. */
  | 'failed'
  /** Any other 4xx, or an OperationOutcome in place of the answer. */
  | 'refused'
  | 'timeout'
  | 'unreachable'
  /** An answer that is not the FHIR JSON that was asked for. */
  | 'unreadable';

const CAUSES: Readonly<Record<ServerErrorKind, string>> = {
  unauthorized: 'The server did not allow the request',
  busy: 'The server is busy',
  failed: 'The server failed',
  refused: 'The server refused the request',
  timeout: 'The server did not answer in time',
  unreachable: 'The server could not be reached',
  unreadable: "The server's answer could not be read",
};

/** A request that brought no usable answer. A cancelled one rejects with its signal's reason instead. */
export class ServerError extends Error {
  override readonly name = 'ServerError';
  readonly kind: ServerErrorKind;
  readonly status?: number;
  /** The server's own words, or the technical cause. Plain text. */
  readonly detail?: string;
  /** The time, as `Date.now()` counts it, before which the server asked not to be tried again. */
  readonly retryAt?: number;

  constructor(kind: ServerErrorKind, facts: Pick<ServerError, 'status' | 'detail' | 'retryAt'> = {}) {
    const { status, detail, retryAt } = facts;
    super(`${CAUSES[kind]}${status ? ` (status ${status})` : ''}${detail ? `: ${detail}` : '.'}`);
    this.kind = kind;
    this.status = status;
    this.detail = detail;
    this.retryAt = retryAt;
  }
}

export function kindOfStatus(status: number): ServerErrorKind {
  if (status === 401 || status === 403) return 'unauthorized';
  if (status === 429 || status === 503) return 'busy';
  if (status === 408 || status === 504) return 'timeout';
  return status >= 500 ? 'failed' : 'refused';
}

/** Whether the server understood and said no, so that asking again will not help. */
export function isRefusal(error: unknown): error is ServerError {
  return error instanceof ServerError && (error.kind === 'refused' || error.status === 501);
}

/** The result, or undefined after a refusal. */
export function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => (isRefusal(error) ? undefined : Promise.reject(error)));
}
