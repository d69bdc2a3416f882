import { Lazy } from '../../fhir/lazy.js';
import type { RowIssue } from '../../sheets/across-rows.js';
import { Pace } from '../../fhir/pace.js';
import { loadFailure } from '../../state/entry-issues.js';
import type { ServerOutcome } from '../../state/server-outcome.js';
import { followsData, pathsWithData, withDataPaths } from '../../state/table/columns.js';
import { findParents } from '../../state/table/parents.js';
import type { Row } from '../../state/table/row.js';
import { RowChecks } from '../../state/table/row-checks.js';
import { isError, type Issue } from '../../validation/issue.js';
import type { CodeChecks } from '../shared/code-checks.js';
import { afterPaint } from '../shared/views.js';
import type { TableController } from './table-controller.js';

/** During a long check, what it has found is drawn this often. */
const REDRAW_MS = 250;

const codeChecks = new Lazy(() => import('../shared/code-checks.js'));

/** Checks a table's rows in the background, and keeps up what follows from their values: columns and parents. */
export class TableChecks {
  /** Resolves when the latest run has ended, be it finished or overtaken. */
  running!: Promise<void>;
  isDone = false;
  errorCount = 0;
  /** Another object whenever the issues may have changed. */
  revision: object = {};
  /** The issues of no row in particular: what a server said of the whole, or that checking failed. */
  general: readonly Issue[] = [];
  /** The rows on screen, which are checked first. */
  inSight: () => readonly Row[] = () => [];
  readonly #table: TableController;
  readonly #rows: RowChecks;
  readonly #outcomes = new Map<number, ServerOutcome>();
  readonly #dataPaths = new Set<string>();
  #shownPaths = 0;
  #run?: AbortController;
  #codes?: CodeChecks;
  /** The revision of the rows' names that the parents on screen were found for. */
  #nestedAt = 0;

  constructor(table: TableController) {
    this.#table = table;
    this.#rows = new RowChecks(table.blank.profile, {
      lang: table.lang,
      levels: table.element.checks,
      outcomes: this.#outcomes,
      explain: (issues) => this.#codes?.explain(issues) ?? issues,
    });
    table.signal.addEventListener('abort', () => {
      this.#run?.abort();
      this.#codes?.reset();
    });
    // The rows are painted first.
    this.start(afterPaint());
  }

  issuesOf(row: Row): readonly Issue[] {
    return this.#rows.issuesOf(row);
  }

  hasError(row: Row): boolean {
    return this.issuesOf(row).some(isError);
  }

  outcomeOf({ key }: Row): ServerOutcome | undefined {
    return this.#outcomes.get(key);
  }

  allIssues(): RowIssue[] {
    return [...this.#rows.allIssues(this.#table.state.rows), ...this.general.map((issue) => ({ ...issue, row: -1 }))];
  }

  /** Checks what has changed, in place of the run that is under way. */
  start(after?: Promise<void>): void {
    this.#run?.abort();
    const { signal } = (this.#run = new AbortController());
    this.isDone = false;
    this.revision = {};
    this.running = this.#check(signal, after).catch(() => {
      if (signal.aborted) return;
      this.general = [loadFailure(this.#table.blank, 'notValidated')];
      this.#publish(true);
    });
  }

  /** Shows what a server said. With nothing, it forgets that, and tries again all that had failed. */
  setOutcomes(byRow: ReadonlyMap<number, ServerOutcome> = new Map(), general: readonly Issue[] = []): void {
    const isAffected = (row: Row): boolean =>
      byRow.has(row.key) || this.#outcomes.has(row.key) || this.issuesOf(row).some(({ code }) => code === 'transient');
    const affected = this.#table.state.rows.filter(isAffected);
    if (!affected.length && !general.length && !this.general.length) return;
    this.#rows.forget(affected);
    this.#outcomes.clear();
    for (const [key, outcome] of byRow) this.#outcomes.set(key, outcome);
    this.general = general;
    this.#codes?.reset();
    this.start();
  }

  async #check(signal: AbortSignal, after?: Promise<void>): Promise<void> {
    await after;
    const table = this.#table;
    const { rows } = table.state;
    const notePaths = (row: Row): void => pathsWithData(row).forEach((path) => this.#dataPaths.add(path));
    let drawnAt = 0;
    const run = {
      signal,
      inSight: () => this.inSight(),
      onRow: followsData(table.blank.profile, table.element.columns) ? notePaths : undefined,
      onSlice: (): void => {
        if (performance.now() - drawnAt < REDRAW_MS) return;
        this.#publish(false);
        drawnAt = performance.now();
      },
    };
    do await this.#rows.run(rows, run);
    while (await this.#askServer(rows));
    await this.#followValues(rows, signal);
    signal.throwIfAborted();
    this.#publish(true);
  }

  #publish(isDone: boolean): void {
    const table = this.#table;
    this.isDone = isDone;
    this.errorCount = this.#rows.errorCount(table.state.rows) + this.general.filter(isError).length;
    this.revision = {};
    table.redraw();
    if (isDone && table.isTouched) table.fire('specimens-change');
  }

  /** Asks the terminology server about some codes that could not be checked here. False if there was nothing to ask. */
  async #askServer(rows: readonly Row[]): Promise<boolean> {
    if (!this.#table.element.terminologyServer) return false;
    const unsure = rows.filter((row) =>
      this.issuesOf(row).some(({ notChecked, args }) => notChecked && args?.valueSet),
    );
    if (!unsure.length) return false;
    const { CodeChecks } = await codeChecks.load();
    const codes = (this.#codes ??= new CodeChecks(this.#table));
    const [issues, run] = [unsure.flatMap((row) => this.issuesOf(row)), this.#run!];
    let answer = codes.ask(issues);
    if (!answer) return false;
    this.#publish(false);
    for (; answer && !run.signal.aborted; answer = codes.ask(issues)) await answer;
    this.#rows.forget(unsure);
    return true;
  }

  async #followValues(rows: readonly Row[], signal: AbortSignal): Promise<void> {
    const table = this.#table;
    if (this.#dataPaths.size > this.#shownPaths) {
      const [{ columns: before }, count] = [table.state, this.#dataPaths.size];
      const columns = await withDataPaths(table.blank.profile, before, this.#dataPaths, table.lang);
      if (table.state.columns === before) {
        this.#shownPaths = count;
        if (columns !== before) table.dispatch({ type: 'setColumns', columns });
      }
    }
    const { revision } = this.#rows.names;
    if (revision === this.#nestedAt) return;
    const parents = await findParents(rows, new Pace({ signal }));
    signal.throwIfAborted();
    if (parents.size || table.state.arrangement.parents?.size)
      table.dispatch({ type: 'arrange', changes: { parents } });
    this.#nestedAt = revision;
  }
}
