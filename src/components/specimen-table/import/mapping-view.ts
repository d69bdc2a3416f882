import { html, nothing, type TemplateResult } from 'lit';
import type { MappingQuestion } from '../../../sheets/review.js';
import { type Answer, answerTo, settingsOf } from './answers.js';
import { groupedSelect } from './choices.js';
import type { Proposal, SheetColumn } from './proposal.js';
import { questionView } from './question-view.js';
import type { Translate } from './words.js';

/** Further unknown words of a column are folded away, so that the next column stays in sight. */
const SHOWN_QUESTIONS = 6;
const SHOWN_LETTERS = 80;

export interface MappingSetup extends Proposal {
  /** The ids of the selects that have been used, and so hold their whole list. */
  readonly entered: ReadonlySet<string>;
  readonly lang: string;
  readonly translate: Translate;
  readonly onEnter: (id: string) => void;
  readonly onSheet: (name: string) => void;
  readonly onHeaderRow: (row: number) => void;
  readonly onField: (header: string, path: string) => void;
  readonly onAnswer: (question: MappingQuestion, answer: Answer) => void;
}

export function questionId({ doubts }: Proposal, question: MappingQuestion): string {
  return `question-${doubts.questions.indexOf(question)}`;
}

function sourceView({ sheet, translate, onSheet, onHeaderRow }: MappingSetup): TemplateResult {
  const rows = (sheet.topRows ?? []).map(({ number, cells }) => ({
    value: String(number),
    label: `${number}: ${cells.join(' | ').slice(0, SHOWN_LETTERS)}`,
  }));
  const sheets = sheet.sheets.map((name) => ({ value: name, label: name }));
  return html`<div class="source">
    ${
      sheets.length > 1
        ? html`<div>
            <label for="sheet">${translate('import.sheet')}</label>
            ${groupedSelect({ id: 'sheet', value: sheet.sheet!, groups: [{ choices: sheets }], onSelect: onSheet })}
          </div>`
        : nothing
    }
    <div>
      <label for="header-row">${translate('import.headerRow')}</label>
      ${groupedSelect({
        id: 'header-row',
        value: String(sheet.headerRow),
        groups: [{ choices: [{ value: '0', label: translate('import.noHeader') }, ...rows] }],
        onSelect: (row) => onHeaderRow(Number(row)),
      })}
    </div>
  </div>`;
}

function questionsView(setup: MappingSetup, header: string): TemplateResult {
  const { doubts, mapping, entered, lang, translate } = setup;
  const views = doubts.questions
    .filter((question) => question.header === header)
    .toSorted((a, b) => +(a.kind === 'values') - +(b.kind === 'values'))
    .map((question) => {
      const id = questionId(setup, question);
      return questionView({
        id,
        question,
        answer: answerTo(mapping, question),
        codes: doubts.codes.get(header) ?? [],
        showsCodes: entered.has(id),
        lang,
        translate,
        onAnswer: (answer) => setup.onAnswer(question, answer),
        onEnter: () => setup.onEnter(id),
      });
    });
  const more = views.splice(SHOWN_QUESTIONS);
  return html`${views}${
    more.length
      ? html`<details>
          <summary>${translate('import.moreWords', { count: more.length })}</summary>
          ${more}
        </details>`
      : nothing
  }`;
}

function columnView(setup: MappingSetup, { header, samples }: SheetColumn): TemplateResult {
  const { sheet, mapping, fields, entered, translate } = setup;
  const id = `column-${sheet.headers.indexOf(header)}`;
  const path = settingsOf(mapping, header)?.path ?? '';
  const offered = entered.has(id) ? fields : fields.filter(({ value }) => value === path);
  return html`<li data-header=${header}>
    <div class="column ${path ? '' : 'skipped'}">
      <b>${header}</b>
      <div class="samples">
        ${samples.length ? samples.map((text) => html`<span class="line">${text.slice(0, SHOWN_LETTERS)}</span>`) : translate('import.noValues')}
      </div>
      ${groupedSelect({
        id,
        name: translate('import.fieldFor', { header }),
        value: path,
        groups: [{ choices: [{ value: '', label: translate('import.skip') }, ...offered] }],
        onEnter: () => setup.onEnter(id),
        onSelect: (chosen) => setup.onField(header, chosen),
      })}
    </div>
    ${path ? questionsView(setup, header) : nothing}
  </li>`;
}

export function mappingView(setup: MappingSetup): TemplateResult {
  const list = (messageId: string, columns: readonly SheetColumn[]): unknown =>
    columns.length
      ? html`<h3>${setup.translate(messageId)}</h3>
          <ul>
            ${columns.map((column) => columnView(setup, column))}
          </ul>`
      : nothing;
  return html`${sourceView(setup)}${list('import.matched', setup.matched)}${list('import.others', setup.others)}`;
}

export function summaryOf({ sheet, matched, others, mapping }: Proposal, translate: Translate): string {
  const filled = [...matched, ...others].filter(({ samples }) => samples.length);
  const mapped = filled.filter(({ header }) => settingsOf(mapping, header)).length;
  return translate('import.summary', { rows: sheet.rows.length, mapped, unmapped: filled.length - mapped });
}
