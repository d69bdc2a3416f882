import type { Issue } from '../validation/issue.js';

const NONE: readonly Issue[] = [];

/** The same for one finding in one verdict after another. */
export function identityOf({ path, messageId, key, elementId }: Issue): string {
  return [path, messageId, key, elementId].join();
}

/** Changes whenever the issues would read differently. */
export function signatureOf(issues: readonly Issue[]): string {
  return issues.length ? issues.map(({ severity, path, message }) => severity + path + message).join() : '';
}

/** A verdict's issues, by each path that they lie at or below. */
export class IssueIndex {
  readonly all: readonly Issue[];
  readonly #under = new Map<string, Issue[]>();

  constructor(issues: readonly Issue[] = NONE) {
    this.all = issues;
    for (const issue of issues) {
      let path = '';
      for (const segment of issue.path.split('.')) {
        path += (path && '.') + segment;
        if (!this.#under.get(path)?.push(issue)) this.#under.set(path, [issue]);
      }
    }
  }

  under(path: string): readonly Issue[] {
    return this.#under.get(path) ?? NONE;
  }
}
