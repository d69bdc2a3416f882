import { signatureOf } from '../controls/issue-index.js';
import { type Draft, problemsAt } from '../draft/index.js';
import { collectLoads, Lazy } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import { isError, type Issue } from '../validation/issue.js';
import type { CodeChecks } from './code-checks.js';
import type { Session } from './session.js';
import { afterPaint } from './views.js';

const checks = new Lazy(() => import('./checks.js'));
const codeChecks = new Lazy(() => import('./code-checks.js'));
const warmed = new WeakSet<Profile>();

/** `local` is a verdict that a server's answer may still change. */
export type Progress = 'pending' | 'local' | 'finished';

/** Keeps the verdict up to date with the draft. Until it is known, the draft does not count as valid. */
export class Checker {
  issues: readonly Issue[] = [];
  progress: Progress = 'pending';
  readonly #session: Session;
  readonly #onVerdict: (differs: boolean) => void;
  #codes?: CodeChecks;
  #run = 0;
  #work?: Promise<void>;
  #painted = false;

  constructor(session: Session, onVerdict: (differs: boolean) => void) {
    this.#session = session;
    this.#onVerdict = onVerdict;
  }

  get valid(): boolean {
    return this.progress !== 'pending' && !this.issues.some(isError);
  }

  /** Forgets the verdict. The next check waits for a paint, so that a new value shows first. */
  clear(): void {
    this.#run++;
    this.#work = undefined;
    this.#painted = false;
    this.#codes?.reset();
    this.issues = [];
    this.progress = 'pending';
  }

  retry(): void {
    this.#codes?.reset();
    this.check();
  }

  /** Judges the draft: at once, if all that this takes has loaded. */
  check(): void {
    const { draft } = this.#session;
    const run = ++this.#run;
    const typed = this.#entryIssues(draft);
    const loads = new Set<Promise<unknown>>();
    const fail = (): void => {
      this.#publish([...typed, this.#loadFailure('notValidated')], 'finished');
    };
    const checkAfter = (work: Promise<unknown>): void => {
      this.#work = work.then(
        () => void (run === this.#run && this.check()),
        () => {
          if (run !== this.#run) return;
          this.#work = undefined;
          fail();
        },
      );
    };
    this.#work = undefined;

    let found: readonly Issue[] = [];
    if (!this.#painted || !warmed.has(draft.profile)) loads.add(this.#warmUp(draft.profile));
    else {
      try {
        found = collectLoads(loads, () => checks.current!.checkDraft(this.#session));
      } catch {
        if (!loads.size) return fail();
      }
    }
    if (loads.size) {
      checkAfter(Promise.all(loads));
      return this.#publish(
        [...typed, ...this.issues.filter(({ source, code }) => source !== 'entry' && code !== 'transient')],
        'pending',
      );
    }
    if (!this.#session.settings.readonly) checks.current!.rehearseTyping(draft);
    const asking = this.#askServer(found);
    if (asking) checkAfter(asking);
    this.#publish([...typed, ...(this.#codes?.explain(found) ?? found)], asking ? 'local' : 'finished');
  }

  async finished(): Promise<void> {
    while (this.#work) await this.#work;
  }

  async #warmUp(profile: Profile): Promise<void> {
    if (!this.#painted) {
      await this.#session.views.drawn();
      await afterPaint();
    }
    await (await checks.load()).warmUpOnce(profile);
    warmed.add(profile);
    this.#painted = true;
  }

  #askServer(issues: readonly Issue[]): Promise<unknown> | undefined {
    if (
      !this.#session.settings.terminologyServer ||
      !issues.some(({ notChecked, args }) => notChecked && args?.valueSet)
    )
      return undefined;
    if (this.#codes) return this.#codes.ask(issues);
    return codeChecks.load().then(({ CodeChecks }) => (this.#codes ??= new CodeChecks(this.#session)));
  }

  #loadFailure(messageId: string): Issue {
    const session = this.#session;
    return {
      severity: 'error',
      code: 'transient',
      path: session.draft.profile.type,
      message: session.word(messageId),
      messageId,
    };
  }

  /** What only the form knows: text that is not a value, input that waits for a part, an outdated narrative. */
  #entryIssues(draft: Draft): Issue[] {
    const session = this.#session;
    const issues = problemsAt(draft.cursor).map(({ path, entry }): Issue => {
      const { id, args } = entry.problem!;
      return {
        severity: 'error',
        code: 'value',
        path,
        message: session.word(id, args),
        messageId: id,
        args,
        source: 'entry',
      };
    });
    if (session.views.failed) issues.push(this.#loadFailure('loadFailed'));
    if (
      draft.edited &&
      draft.profile.root.kind === 'resource' &&
      draft.resource.text &&
      !draft.cursor.entry.changed?.has('text')
    ) {
      const path = `${draft.profile.type}.text`;
      issues.push({
        severity: 'warning',
        code: 'informational',
        path,
        message: session.word('narrativeKept'),
        messageId: 'narrativeKept',
        source: 'entry',
      });
    }
    return issues;
  }

  #publish(issues: readonly Issue[], progress: Progress): void {
    const differs = signatureOf(issues) !== signatureOf(this.issues);
    this.issues = issues;
    this.progress = progress;
    this.#onVerdict(differs);
  }
}
