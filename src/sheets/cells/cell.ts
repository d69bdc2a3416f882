import { clear, type Edit, editChild, type Problem, setProblem } from '../../draft/index.js';
import type { Shape } from '../../profile/model.js';
import { childOf } from '../../typing/code-source.js';
import type { DateRules } from '../../typing/written-dates.js';
import type { NumberRules } from '../../typing/written-numbers.js';
import type { Remark } from '../wording.js';

/** How the cells of one column are read. */
export interface CellRules extends DateRules, NumberRules {
  /** For an amount that names none. */
  readonly unit?: string;
  /** For an identifier or a code that names none. */
  readonly system?: string;
  /** Whether the text is known to be a code, although no list has it. */
  readonly isCode?: boolean;
}

/** What a cell's text means. */
export interface Cell {
  /** Puts it into the column's entry. Text that cannot be read stays there as unfinished text. */
  readonly edit: Edit;
  /** Why it cannot be read. */
  readonly problem?: Problem;
  readonly remark?: Remark;
  /** The word in it that matches no code or unit. */
  readonly unmatched?: string;
}

/** With a `part`, the text stays in that child, so that the other children keep their values. */
export function unreadable(text: string, problem: Problem, shape?: Shape, part?: string): Cell {
  const keep: Edit = (entry) => setProblem(entry, text, problem);
  const hasPart = part && childOf(shape, part)?.max;
  return { problem, edit: hasPart ? (entry) => editChild(entry.problem ? clear(entry) : entry, part, keep) : keep };
}

export function warning(id: string, args?: Remark['args'], code = 'value'): Remark {
  return { severity: 'warning', code, id, args };
}

/** The two sides of `system|value`. The system may be left out, as in `|value`. */
export function splitToken(text: string): { system?: string; value: string } | undefined {
  const [, system, value] = /^((?:https?|urn):[^\s|]+)?\|(.+)$/s.exec(text) ?? [];
  return value ? { system, value } : undefined;
}

/** What stands in double quotes, which say that it is only words. */
export function quotedIn(text: string): string | undefined {
  return /^"(.+)"$/s.exec(text)?.[1];
}
