import { html, nothing } from 'lit';
import { textButton } from '../../controls/buttons.js';
import { isForMaintainer, isUnchecked, onePerFault } from '../../controls/layout/issue-kinds.js';
import type { RuleOptions } from '../../sheets/cells/column-rules.js';
import { columnOfIssue } from '../../sheets/cells/place.js';
import type { Column } from '../../sheets/columns.js';
import { OPEN_QUESTIONS } from '../../state/table/cell-edits.js';
import type { Issue } from '../../validation/issue.js';
import { noteView } from '../shared/note.js';
import { answer } from './commands.js';
import type { TableController } from './table-controller.js';

const ANSWERS: Readonly<Record<'dateOrder' | 'decimalMark', Record<string, RuleOptions>>> = {
  dateOrder: { 'import.dmy': { dateOrder: 'dmy' }, 'import.mdy': { dateOrder: 'mdy' } },
  decimalMark: { 'import.comma': { decimalMark: ',' }, 'import.point': { decimalMark: '.' } },
};

/** The messages of the cell that has the focus, and those of its row that no column shows. Lazy. */
export function detailsView(table: TableController, focusGrid: () => void): unknown {
  const { state, checks } = table;
  const { active, columns } = state;
  const [row, column] = [state.rowOf(active.key), columns[active.column]];
  const isHere = (issue: Issue): boolean =>
    !isForMaintainer(issue) && (columnOfIssue(row!.state.draft.cursor, columns, issue) ?? column) === column;
  const issues = row ? onePerFault(checks.issuesOf(row)).filter(isHere) : [];
  const question = issues.map(({ messageId }) => OPEN_QUESTIONS[messageId ?? '']).find(Boolean);
  const answers = Object.entries(question && table.isEditable ? ANSWERS[question] : {}).map(([id, rule]) =>
    textButton(table.translate(id), () => void answer(table, column as Column, rule).then(focusGrid)),
  );
  const hint = table.isEditable && table.translate(state.rows.length ? 'table.keys' : 'table.empty');
  return html`<div class="details" part="details">
    <div id="details">
      ${issues.map((issue) => noteView({ severity: isUnchecked(issue) ? 'information' : issue.severity, text: issue.message }))}
    </div>
    ${answers}
    <div class="hint" id="keys" ?hidden=${issues.length > 0}>${hint || nothing}</div>
  </div>`;
}
