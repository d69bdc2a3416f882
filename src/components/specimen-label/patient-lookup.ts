import type { JsonObject } from '../../fhir/json.js';
import type { Servers } from '../../controls/host.js';

/** Reads Patients from the form's server. A reply is kept under the id that was asked for, so it reaches no one else. */
export class PatientLookup {
  readonly #replies = new Map<string, JsonObject | 'failed' | Promise<void>>();
  readonly #onReply: () => void;

  constructor(onReply: () => void) {
    this.#onReply = onReply;
  }

  /** Asks the server the first time. */
  get(servers: Servers, base: string, id: string): JsonObject | 'failed' | 'pending' {
    const key = base + id;
    if (!this.#replies.has(key)) {
      const read = async (): Promise<JsonObject> => {
        const client = (await servers.fhir())!;
        return client.request({ url: client.urlOf(`Patient/${encodeURIComponent(id)}`), expects: 'Patient' });
      };
      const keep = (reply: JsonObject | 'failed'): void => {
        this.#replies.set(key, reply);
        this.#onReply();
      };
      this.#replies.set(
        key,
        read().then(keep, () => keep('failed')),
      );
    }
    const reply = this.#replies.get(key)!;
    return reply instanceof Promise ? 'pending' : reply;
  }

  async finished(): Promise<void> {
    await Promise.all([...this.#replies.values()]);
  }

  retry(): void {
    for (const [key, reply] of this.#replies) if (reply === 'failed') this.#replies.delete(key);
    this.#onReply();
  }
}
