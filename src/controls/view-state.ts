import type { Cursor } from '../draft/index.js';
import type { Issue } from '../validation/issue.js';
import { identityOf } from './issue-index.js';

export interface Removal {
  /** The key of the part that it was removed from. */
  readonly part: string;
  readonly label: string;
  readonly cursor: Cursor;
  readonly index: number;
}

/** What is open, what has been visited, what can be undone. It lasts as long as one loaded value. */
export class ViewState {
  /** Rows that are unfolded, by address. */
  readonly unfolded = new Map<string, boolean>();
  /** Values whose further parts are shown. */
  readonly expanded = new Set<string>();
  /** By a part's key. One that has come into sight stays, so that nothing vanishes from under the caret. */
  readonly inSight = new Map<string, boolean>();
  readonly multiline = new Set<string>();
  /** Why a chosen file was not taken, by the id of its control. */
  readonly refusals = new Map<string, string>();
  readonly left = new Set<string>();
  readonly rowLimits = new Map<string, number>();
  readonly removals: Removal[] = [];
  /** Grows when everything must be drawn again. */
  revision = 0;
  /** As `revision`, for one value, by its address. */
  readonly revisions = new Map<string, number>();
  submitted = false;
  /** A path whose rows are to be unfolded. */
  seeking?: string;
  #loadedErrors = new Set<string>();

  outdate({ address, parent }: Cursor): void {
    this.revisions.set(address, (this.revisions.get(address) ?? 0) + 1);
    if (parent) this.outdate(parent);
  }

  /** Errors that the value came with show at once. */
  noteLoaded(issues: readonly Issue[]): void {
    this.#loadedErrors = new Set(issues.map(identityOf));
    if (issues.length) this.revision++;
  }

  cameWith(issue: Issue): boolean {
    return issue.source === 'server' || this.#loadedErrors.has(identityOf(issue));
  }

  shows(issue: Issue, revealed: boolean): boolean {
    return issue.severity !== 'error' || revealed || this.submitted || this.cameWith(issue);
  }
}
