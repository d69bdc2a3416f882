import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MappingQuestion } from '../../../sheets/review.js';
import { type DateOrder, readWrittenMoment } from '../../../typing/written-dates.js';
import type { Answer } from './answers.js';
import { type Choice, groupedSelect } from './choices.js';
import type { Translate } from './words.js';

/** No code is a lone space, so it can stand for the answer that leaves a field empty. */
const EMPTY = ' ';

export interface QuestionSetup {
  readonly id: string;
  readonly question: MappingQuestion;
  readonly answer: Answer;
  /** All the codes of its column. */
  readonly codes: readonly Choice[];
  readonly showsCodes: boolean;
  readonly lang: string;
  readonly translate: Translate;
  readonly onAnswer: (answer: Answer) => void;
  readonly onEnter: () => void;
}

/** The date in words, so that nobody needs to know what the order is called. */
function dateIn(text: string, dateOrder: DateOrder, lang: string): string | undefined {
  const day = readWrittenMoment(text, 'dateTime', { dateOrder }).value?.slice(0, 10);
  return day && new Intl.DateTimeFormat(lang, { dateStyle: 'long', timeZone: 'UTC' }).format(new Date(day));
}

/** The number with neither thousands marks nor final zeros, which leaves one way to read it. */
function numberIn(text: string, mark: string, lang: string): string {
  const digits = /\d[\d.,]*/.exec(text)?.[0] ?? '';
  const value = Number(digits.replace(mark === ',' ? '.' : ',', '').replace(',', '.'));
  return new Intl.NumberFormat(lang, { useGrouping: false }).format(value);
}

function readingsOf({ question: { kind, text }, lang, translate }: QuestionSetup): (Choice & { example?: string })[] {
  return kind === 'dateOrder'
    ? (['dmy', 'mdy'] as const).map((value) => ({
        value,
        label: translate(`import.${value}`),
        example: dateIn(text, value, lang),
      }))
    : [',', '.'].map((value) => ({
        value,
        label: translate(value === ',' ? 'import.comma' : 'import.point'),
        example: numberIn(text, value, lang),
      }));
}

function eitherOr(setup: QuestionSetup): TemplateResult {
  const { id, question, answer, translate, onAnswer } = setup;
  const asked = translate(question.kind === 'dateOrder' ? 'import.askOrder' : 'import.askMark', {
    text: question.text,
  });
  return html`<div
    id=${id}
    class="question ${answer ? '' : 'open'}"
    role="radiogroup"
    aria-required="true"
    aria-labelledby="${id}-text"
  >
    <span id="${id}-text">${asked}</span>
    <div class="radios">
      ${readingsOf(setup).map(
        ({ value, label, example }) =>
          html`<label class="radio">
            <input type="radio" name=${id} .checked=${live(answer === value)} @change=${() => onAnswer(value)} />
            <span>${example ? html`${example} <small>${label}</small>` : label}</span>
          </label>`,
      )}
    </div>
  </div>`;
}

function wordControl(setup: QuestionSetup): TemplateResult {
  const { id, question, answer, codes, showsCodes, translate, onAnswer, onEnter } = setup;
  const unanswered = translate(question.isBlocking ? 'import.later' : 'import.keep');
  if (!codes.length && !question.candidates.length)
    return html`<input
      id=${id}
      type="text"
      placeholder=${unanswered}
      .value=${answer ?? ''}
      @change=${(event: Event) => onAnswer((event.target as HTMLInputElement).value.trim() || undefined)}
    />`;
  const general = [
    { value: '', label: unanswered },
    { value: EMPTY, label: translate('import.leaveEmpty') },
  ];
  const likely = new Set(question.candidates.map(({ label }) => label));
  return groupedSelect({
    id,
    value: answer === null ? EMPTY : (answer ?? ''),
    groups: [
      { choices: general },
      { label: codes.length ? translate('import.likely') : undefined, choices: question.candidates },
      {
        label: translate('import.allCodes'),
        choices: showsCodes ? codes.filter(({ label }) => !likely.has(label)) : [],
      },
    ],
    onEnter,
    onSelect: (value) => onAnswer(value === EMPTY ? null : value || undefined),
  });
}

export function questionView(setup: QuestionSetup): TemplateResult {
  const { id, question, answer, translate, onAnswer } = setup;
  const { kind, text, count, candidates, isBlocking } = question;
  if (kind === 'dateOrder' || kind === 'decimalMark') return eitherOr(setup);
  const control =
    kind === 'unit'
      ? groupedSelect({
          id,
          value: answer ?? '',
          groups: [{ choices: [{ value: '', label: translate('import.noUnit') }, ...candidates] }],
          onSelect: (unit) => onAnswer(unit || undefined),
        })
      : wordControl(setup);
  const isOpen = answer === undefined && (isBlocking || kind === 'unit');
  return html`<div class="question ${isOpen ? 'open' : ''}">
    <label for=${id}
      >${translate(kind === 'unit' ? 'import.askUnit' : 'import.askWord', { text })}
      <small>${translate('import.rows', { count })}</small></label
    >
    ${control}
  </div>`;
}
