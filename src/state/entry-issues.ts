import { type Draft, problemsAt } from '../draft/index.js';
import { translate } from '../messages/wording.js';
import type { Issue } from '../validation/issue.js';

interface Entered {
  readonly draft: Draft;
  readonly lang: string;
  readonly loadFailed: boolean;
}

function worded(issue: Omit<Issue, 'message'> & { readonly messageId: string }, lang: string): Issue {
  return { ...issue, message: translate(issue.messageId, issue.args, lang) };
}

/** The error that blocks a submit while a part of the form is missing. */
export function loadFailure({ draft, lang }: Entered, messageId: 'loadFailed' | 'notValidated'): Issue {
  return worded({ severity: 'error', code: 'transient', path: draft.profile.type, messageId }, lang);
}

export function unfinishedScan({ draft, lang }: Entered): Issue {
  return worded(
    { severity: 'error', code: 'value', path: draft.profile.type, messageId: 'bench.scan.unfinished', source: 'entry' },
    lang,
  );
}

/** What only the form knows: text that is not a value, input that waits for a part, an outdated narrative. */
export function entryIssues(state: Entered): Issue[] {
  const { draft, lang } = state;
  const { cursor, profile, resource } = draft;
  const issues = problemsAt(cursor).map(({ path, entry }) => {
    const { id, args } = entry.problem!;
    return worded({ severity: 'error', code: 'value', path, messageId: id, args, source: 'entry' }, lang);
  });
  if (state.loadFailed) issues.push(loadFailure(state, 'loadFailed'));
  if (draft.edited && profile.root.kind === 'resource' && resource.text && !cursor.entry.changed?.has('text')) {
    const [path, messageId] = [`${profile.type}.text`, 'narrativeKept'];
    issues.push(worded({ severity: 'warning', code: 'informational', path, messageId, source: 'entry' }, lang));
  }
  return issues;
}
