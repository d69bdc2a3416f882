import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { select } from '../../controls/editors/input.js';
import { readNumber } from '../../controls/typing/numbers.js';
import { UCUM } from '../../fhir/canonical.js';
import { rememberDigits } from '../../fhir/digits.js';
import { InputError } from '../../fhir/errors.js';
import type { JsonObject } from '../../fhir/json.js';
import { type AliquotOptions, makeAliquots } from '../../specimen/aliquots.js';
import { type Amount, amountText, inUnitOf } from '../../specimen/amounts.js';
import { identifierOf, stemOf } from '../../specimen/identity.js';
import { stockOf } from '../../specimen/stock.js';
import type { Session } from '../session.js';
import type { BenchPart } from './bench-part.js';
import { showErrors } from '../summary.js';
import { adoptStyles } from './bench.styles.js';
import { isShowing } from './edit-root.js';
import { type Note, noteView } from './note.js';

const UNITS: readonly JsonObject[] = ['mL', 'µL', 'g', 'mg'].map((unit) => ({
  unit,
  system: UCUM,
  code: unit.replace('µ', 'u'),
}));

interface Splitting {
  readonly typed: { count: string; volume: string; firstNumber?: string };
  unit?: string;
  note?: Note;
  isBusy?: boolean;
}

function stateOf(element: BenchPart): Splitting {
  return element.viewState(() => ({ typed: { count: '', volume: '' } }));
}

/** The same for a specimen before and after it is stored, and another for an equal number from another issuer. */
function numberingKey(specimen: JsonObject): string {
  return JSON.stringify([stemOf(specimen), identifierOf(specimen)?.system]);
}

function symbolOf({ unit, code }: JsonObject): string {
  return String(unit ?? code);
}

/** The specimen's own unit comes first. */
function unitsFor(stock: Amount | undefined): JsonObject[] {
  const own = stock && (stock.unit ?? stock.code) ? [inUnitOf(stock, 0)] : [];
  return [...own, ...UNITS.filter((unit) => !own.some((first) => symbolOf(first) === symbolOf(unit)))];
}

function firstNumberText(session: Session, { typed }: Splitting): string {
  const next = session.aliquotNumbers.get(numberingKey(session.draft.resource)) ?? 1;
  return typed.firstNumber ?? String(next);
}

function batchOf(session: Session, state: Splitting, unit: JsonObject): AliquotOptions {
  const { draft, locale, lang } = session;
  const { fhirVersion } = draft.profile;
  const { typed } = state;
  const whole = (text: string): number => Number(readNumber(text, 'positiveInt', locale, fhirVersion).value);
  const { value, problem } = readNumber(typed.volume, 'decimal', locale, fhirVersion);
  if (problem) throw new InputError(session.word('typed.decimal'));
  const volume = inUnitOf(unit, Number(value ?? 0));
  if (value) rememberDigits(volume, 'value', value);
  return { count: whole(typed.count), firstNumber: whole(firstNumberText(session, state)), volume, fhirVersion, lang };
}

async function split(element: BenchPart, session: Session, unit: JsonObject): Promise<Note | undefined> {
  const { view } = session;
  const state = stateOf(element);
  const batch = batchOf(session, state, unit);
  for (const combobox of session.views.comboboxes()) combobox.settle();
  await session.settled();
  if (!isShowing(session, view)) return undefined;
  // The parent is stored with its aliquots, so it must be fit to submit.
  if (!session.verdict.valid) {
    showErrors(session);
    throw new InputError(session.word('bench.aliquots.invalid'));
  }
  let parent = session.draft.resource;
  for (const earlier of session.aliquotBatches) ({ parent } = await makeAliquots(parent, earlier));
  const detail = await makeAliquots(parent, batch);
  if (!isShowing(session, view)) return undefined;

  session.aliquotBatches = [...session.aliquotBatches, batch];
  session.aliquotNumbers.set(numberingKey(parent), batch.firstNumber! + batch.count);
  Object.assign(state.typed, { count: '', firstNumber: undefined });
  const args = { count: batch.count, remaining: detail.remaining ? amountText(detail.remaining as Amount) : '' };
  element.dispatchEvent(new CustomEvent('specimen-aliquots', { bubbles: true, composed: true, detail }));
  return detail.remaining
    ? { severity: 'information', text: session.word('bench.aliquots.made', args) }
    : { severity: 'warning', text: session.word('bench.aliquots.madeUnchecked', args) };
}

async function make(element: BenchPart, session: Session, unit: JsonObject): Promise<void> {
  const state = stateOf(element);
  if (state.isBusy) return;
  state.isBusy = true;
  state.note = await split(element, session, unit).catch((error: unknown) => ({
    severity: 'error' as const,
    text: error instanceof InputError ? error.message : session.word('loadFailed'),
  }));
  state.isBusy = false;
  element.requestUpdate();
}

export function aliquotsView(element: BenchPart, session: Session): unknown {
  const { draft, disabled } = session;
  if (draft.profile.type !== 'Specimen') return '';
  adoptStyles(element);
  const state = stateOf(element);
  const stock = stockOf(draft.resource);
  const units = unitsFor(stock);
  const unit = units.find((item) => symbolOf(item) === state.unit) ?? units[0]!;
  const field = (name: keyof Splitting['typed'], text: string, beside?: unknown): unknown =>
    html`<div class="field" part="field">
      <div class="caption"><label part="label" for=${name}>${session.word(`bench.aliquots.${name}Label`)}</label></div>
      <div class=${beside ? 'pair' : ''}>
        <input
          id=${name}
          part="input"
          inputmode=${beside ? 'decimal' : 'numeric'}
          autocomplete="off"
          ?disabled=${disabled}
          .value=${live(text)}
          @input=${({ target }: Event) => (state.typed[name] = (target as HTMLInputElement).value)}
        />${beside}
      </div>
    </div>`;
  const unitSelect = select({
    id: 'unit',
    name: session.word('label.unit'),
    value: symbolOf(unit),
    options: units.map((item) => [symbolOf(item), symbolOf(item)]),
    disabled,
    onSelect(symbol) {
      state.unit = symbol;
      element.requestUpdate();
    },
  });
  // The second click of a double click would find the count cleared, and complain.
  const click = ({ detail }: MouseEvent): unknown => detail < 2 && make(element, session, unit);
  const stockText =
    stock && !session.aliquotBatches.length ? session.word('bench.aliquots.stock', { stock: amountText(stock) }) : '';
  return html`<div class="section bench" part="section aliquots" role="group" aria-labelledby="title">
    <div class="heading" part="heading" id="title">${session.word('bench.aliquots.title')}</div>
    <div class="batch">
      ${field('count', state.typed.count)} ${field('volume', state.typed.volume, unitSelect)}
      ${field('firstNumber', firstNumberText(session, state))}
    </div>
    <div class="buttons">
      <button type="button" class="submit" part="button" ?disabled=${disabled} @click=${click}>
        ${session.word('bench.aliquots.make')}
      </button>
      <span class="hint" part="hint">${stockText}</span>
      <div role="status">${state.note && noteView(state.note)}</div>
    </div>
  </div>`;
}
