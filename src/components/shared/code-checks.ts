import type { FormHost } from '../../controls/host.js';
import { serverMessage } from '../../controls/server-message.js';
import { validateCode } from '../../server/index.js';
import { terminologyOf } from '../../terminology/terminology.js';
import type { Issue } from '../../validation/issue.js';

const DEBOUNCE_MS = 300;
const BATCH_SIZE = 6;

interface Question {
  readonly valueSet: string;
  readonly system?: string;
  readonly code: string;
}

function questionOf({ notChecked, args }: Issue): Question | undefined {
  if (!notChecked || !args?.valueSet || !args.code) return undefined;
  return {
    valueSet: String(args.valueSet),
    system: args.system ? String(args.system) : undefined,
    code: String(args.code),
  };
}

type Asker = Pick<FormHost, 'draft' | 'servers' | 'translate'>;

/** Asks the terminology server about the codes that could not be checked in the page. */
export class CodeChecks {
  readonly #form: Asker;
  /** Questions that have been asked, with the failure if there was one. Only a retry asks them again. */
  readonly #asked = new Map<string, { error?: unknown }>();
  #batch?: { readonly key: string; readonly done: Promise<unknown>; readonly controller: AbortController };

  constructor(form: Asker) {
    this.#form = form;
  }

  reset(): void {
    this.#batch?.controller.abort();
    this.#batch = undefined;
    this.#asked.clear();
  }

  /** Resolves when there is more to know. Undefined if there is nothing to ask. */
  ask(issues: readonly Issue[]): Promise<unknown> | undefined {
    const questions = new Map(
      issues.flatMap((issue) => questionOf(issue) ?? []).map((question) => [JSON.stringify(question), question]),
    );
    const open = [...questions].filter(([key]) => !this.#asked.has(key)).slice(0, BATCH_SIZE);
    const key = open.map(([text]) => text).join();
    if (this.#batch?.key === key) return this.#batch.done;
    this.#batch?.controller.abort();
    this.#batch = undefined;
    if (!open.length) return undefined;

    const controller = new AbortController();
    const done = new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS))
      .then(() => Promise.all(open.map(([text, question]) => this.#askOne(text, question, controller.signal))))
      .finally(() => {
        if (this.#batch?.done === done) this.#batch = undefined;
      });
    this.#batch = { key, done, controller };
    return done;
  }

  async #askOne(key: string, question: Question, signal: AbortSignal): Promise<void> {
    const { library } = this.#form.draft.profile;
    const { valueSet, system, code } = question;
    try {
      signal.throwIfAborted();
      const client = await this.#form.servers.terminology()!;
      const member = await validateCode(
        client,
        { ...question, definition: library.supplied('ValueSet', valueSet) },
        signal,
      );
      if (member !== undefined) terminologyOf(library).remember(valueSet, { system, code }, member);
      this.#asked.set(key, {});
    } catch (error) {
      if (!signal.aborted) this.#asked.set(key, { error });
    }
  }

  /** The issues, with the server's failure as the reason where that is why a code is not checked. */
  explain(issues: readonly Issue[]): readonly Issue[] {
    return issues.map((issue) => {
      const question = questionOf(issue);
      const error = question && this.#asked.get(JSON.stringify(question))?.error;
      if (!error) return issue;
      const args = { ...issue.args, reason: serverMessage(this.#form, error) };
      const messageId = 'server.codeNotChecked';
      return { ...issue, code: 'transient', messageId, args, message: this.#form.translate(messageId, args) };
    });
  }
}
