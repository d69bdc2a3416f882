import { collectLoads, Lazy } from '../../fhir/lazy.js';
import { nextTask } from '../../fhir/next-task.js';
import { Pace } from '../../fhir/pace.js';
import type { Profile } from '../../profile/model.js';
import { checkAcrossRows, type RowIssue } from '../../sheets/across-rows.js';
import type { CheckLevels } from '../../specimen/levels.js';
import { isError, type Issue } from '../../validation/issue.js';
import { entryIssues } from '../entry-issues.js';
import type { ServerOutcome } from '../server-outcome.js';
import type { Row } from './row.js';
import { RowNames } from './row-names.js';

/** Checks run while the user scrolls and types, so a slice leaves most of a frame free. */
const SLICE_MS = 5;
const NONE: readonly Issue[] = [];

const checks = new Lazy(() => import('../checks.js'));

export interface CheckSettings {
  readonly lang: string;
  readonly levels?: CheckLevels | null;
  /** What a server said, by the row's key. */
  readonly outcomes?: ReadonlyMap<number, ServerOutcome>;
  /** Rewords the issues that a terminology server was asked about in vain. */
  readonly explain?: (issues: readonly Issue[]) => readonly Issue[];
}

export interface CheckRun {
  readonly signal: AbortSignal;
  /** The rows on screen, which are checked first. */
  readonly inSight?: () => readonly Row[];
  /** Called for each row as it is checked, and may be lazy. */
  readonly onRow?: (row: Row) => void;
  /** Called before each pause. */
  readonly onSlice?: () => void;
}

/** The verdicts on a table's rows. A row is checked once, so after an edit only that row is checked again. */
export class RowChecks {
  readonly names = new RowNames();
  readonly #profile: Profile;
  readonly #settings: CheckSettings;
  readonly #own = new WeakMap<Row, readonly Issue[]>();
  #between = new Map<number, Issue[]>();
  /** The revision of the names that those issues were found for. */
  #betweenAt = 0;
  #warming?: Promise<void>;

  constructor(profile: Profile, settings: CheckSettings) {
    this.#profile = profile;
    this.#settings = settings;
  }

  /** What is known so far. */
  issuesOf(row: Row): readonly Issue[] {
    const own = this.#own.get(row) ?? NONE;
    const between = this.#between.get(row.key);
    return between ? [...own, ...between] : own;
  }

  hasError(row: Row): boolean {
    return this.issuesOf(row).some(isError);
  }

  errorCount(rows: readonly Row[]): number {
    let count = 0;
    for (const row of rows) for (const issue of this.issuesOf(row)) if (isError(issue)) count++;
    return count;
  }

  /** Each with its row's index. */
  allIssues(rows: readonly Row[]): RowIssue[] {
    return rows.flatMap((row, index) => this.issuesOf(row).map((issue) => ({ ...issue, row: index })));
  }

  /** Has the rows checked again by the next run, as when a server has answered. */
  forget(rows: readonly Row[]): void {
    for (const row of rows) this.#own.delete(row);
  }

  /** Checks whatever has not been checked. Rejects if it is aborted, or if a part of the validator cannot load. */
  async run(rows: readonly Row[], { signal, inSight, onRow, onSlice }: CheckRun): Promise<void> {
    await (this.#warming ??= checks.load().then(({ warmUp }) => warmUp(this.#profile)));
    for (let next = 0; ;) {
      signal.throwIfAborted();
      const end = performance.now() + SLICE_MS;
      const loads = new Set<Promise<unknown>>();
      const goesOn = (row: Row): boolean =>
        this.#own.has(row) || (performance.now() < end && this.#check(row, loads, onRow));
      if (inSight?.().every(goesOn) ?? true) while (next < rows.length && goesOn(rows[next]!)) next++;
      if (next === rows.length) break;
      onSlice?.();
      await (loads.size ? Promise.all(loads) : nextTask());
    }
    await this.names.follow(rows, new Pace({ signal }));
    const { revision } = this.names;
    if (revision === this.#betweenAt) return;
    onSlice?.();
    await nextTask();
    const specimens = rows.map(({ resource }) => resource);
    const between = new Map<number, Issue[]>();
    for (const { row, ...issue } of await checkAcrossRows(specimens, { lang: this.#settings.lang, signal })) {
      const { key } = rows[row]!;
      if (!between.get(key)?.push(issue)) between.set(key, [issue]);
    }
    signal.throwIfAborted();
    [this.#between, this.#betweenAt] = [between, revision];
  }

  /** False if the row has to wait for the loads. */
  #check(row: Row, loads: Set<Promise<unknown>>, onRow: CheckRun['onRow']): boolean {
    const { lang, levels, outcomes, explain } = this.#settings;
    const check = (): readonly Issue[] => {
      if (row.isEmpty) return NONE;
      onRow?.(row);
      const own = row.state;
      const state = own.lang === lang ? own : own.apply({ type: 'setLanguage', lang, locale: own.locale });
      const typed = entryIssues(state);
      const found = checks.current!.checkState(state, levels);
      const said = outcomes?.get(row.key)?.issuesFor(state.resource) ?? NONE;
      return [...typed, ...(explain?.(found) ?? found), ...said];
    };
    try {
      const issues = collectLoads(loads, check);
      if (!loads.size) this.#own.set(row, issues.length ? issues : NONE);
    } catch (error) {
      if (!loads.size) throw error;
    }
    return !loads.size;
  }
}
