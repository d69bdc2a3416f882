import { type MessageArgs, translate } from '../messages/wording.js';
import type { Issue } from '../validation/issue.js';
import type { BenchCheck, CheckLevels } from './levels.js';

export interface Finding {
  readonly key: BenchCheck;
  /** Below the Specimen; empty for the Specimen itself. */
  readonly path: string;
  readonly args?: MessageArgs;
  /** The message's id without `bench.`, where it is not the key. */
  readonly id?: string;
  readonly notChecked?: true;
}

export interface Reporting {
  readonly lang?: string;
  readonly levels?: CheckLevels | null;
}

/** A check that could not be made is a warning at any level, so that it never blocks the user. */
export function issuesOf(findings: readonly Finding[], { lang, levels }: Reporting): Issue[] {
  return findings
    .filter(({ key }) => levels?.[key] !== 'off')
    .map(({ key, path, args, id = key, notChecked }) => ({
      severity: levels?.[key] === 'error' && !notChecked ? 'error' : 'warning',
      code: notChecked ? 'not-supported' : 'business-rule',
      path: path ? `Specimen.${path}` : 'Specimen',
      message: translate(`bench.${id}`, args, lang),
      key,
      messageId: `bench.${id}`,
      ...(args && { args }),
      ...(notChecked && { notChecked }),
      source: 'bench',
    }));
}
