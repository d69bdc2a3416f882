import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { select } from '../../controls/editors/input.js';
import { readNumber } from '../../typing/numbers.js';
import { UCUM } from '../../fhir/canonical.js';
import { rememberDigits } from '../../fhir/digits.js';
import { InputError } from '../../fhir/errors.js';
import type { JsonObject } from '../../fhir/json.js';
import { type AliquotOptions, makeAliquots } from '../../specimen/aliquots.js';
import { type Amount, amountText, inUnitOf } from '../../specimen/amounts.js';
import { identifierOf, stemOf } from '../../specimen/identity.js';
import { stockOf } from '../../specimen/stock.js';
import type { FormController } from '../shared/form-controller.js';
import type { FormPart } from '../shared/form-part.js';
import { adoptStyles } from '../shared/panel.styles.js';
import { type Note, noteView } from '../shared/note.js';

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

function stateOf(element: FormPart): Splitting {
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

function firstNumberText(form: FormController, { typed }: Splitting): string {
  const next = form.element.aliquotNumbers.get(numberingKey(form.draft.resource)) ?? 1;
  return typed.firstNumber ?? String(next);
}

function batchOf(form: FormController, state: Splitting, unit: JsonObject): AliquotOptions {
  const { draft, locale, lang } = form;
  const { fhirVersion } = draft.profile;
  const { typed } = state;
  const whole = (text: string): number => Number(readNumber(text, 'positiveInt', locale, fhirVersion).value);
  const { value, problem } = readNumber(typed.volume, 'decimal', locale, fhirVersion);
  if (problem) throw new InputError(form.translate('typed.decimal'));
  const volume = inUnitOf(unit, Number(value ?? 0));
  if (value) rememberDigits(volume, 'value', value);
  return { count: whole(typed.count), firstNumber: whole(firstNumberText(form, state)), volume, fhirVersion, lang };
}

async function split(element: FormPart, form: FormController, unit: JsonObject): Promise<Note | undefined> {
  const state = stateOf(element);
  const batch = batchOf(form, state, unit);
  form.views.finishTyping();
  await form.settled();
  if (form.isClosed) return undefined;
  // The parent is stored with its aliquots, so it must be fit to submit.
  if (!form.state.verdict.valid) {
    form.showErrors();
    throw new InputError(form.translate('bench.aliquots.invalid'));
  }
  let parent = form.draft.resource;
  for (const earlier of form.state.aliquots) ({ parent } = await makeAliquots(parent, earlier));
  const detail = await makeAliquots(parent, batch);
  if (form.isClosed) return undefined;

  form.dispatch({ type: 'makeAliquots', batch });
  form.element.aliquotNumbers.set(numberingKey(parent), batch.firstNumber! + batch.count);
  Object.assign(state.typed, { count: '', firstNumber: undefined });
  const args = { count: batch.count, remaining: detail.remaining ? amountText(detail.remaining as Amount) : '' };
  element.dispatchEvent(new CustomEvent('specimen-aliquots', { bubbles: true, composed: true, detail }));
  return detail.remaining
    ? { severity: 'information', text: form.translate('bench.aliquots.made', args) }
    : { severity: 'warning', text: form.translate('bench.aliquots.madeUnchecked', args) };
}

async function make(element: FormPart, form: FormController, unit: JsonObject): Promise<void> {
  const state = stateOf(element);
  if (state.isBusy) return;
  state.isBusy = true;
  state.note = await split(element, form, unit).catch((error: unknown) => ({
    severity: 'error' as const,
    text: error instanceof InputError ? error.message : form.translate('loadFailed'),
  }));
  state.isBusy = false;
  element.requestUpdate();
}

export function aliquotsView(element: FormPart, form: FormController): unknown {
  const { draft, disabled } = form;
  if (draft.profile.type !== 'Specimen') return '';
  adoptStyles(element);
  const state = stateOf(element);
  const stock = stockOf(draft.resource);
  const units = unitsFor(stock);
  const unit = units.find((item) => symbolOf(item) === state.unit) ?? units[0]!;
  const field = (name: keyof Splitting['typed'], text: string, beside?: unknown): unknown =>
    html`<div class="field" part="field">
      <div class="caption">
        <label part="label" for=${name}>${form.translate(`bench.aliquots.${name}Label`)}</label>
      </div>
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
    name: form.translate('label.unit'),
    value: symbolOf(unit),
    options: units.map((item) => [symbolOf(item), symbolOf(item)]),
    disabled,
    onSelect(symbol) {
      state.unit = symbol;
      element.requestUpdate();
    },
  });
  // The second click of a double click would find the count cleared, and complain.
  const click = ({ detail }: MouseEvent): unknown => detail < 2 && make(element, form, unit);
  const stockText =
    stock && !form.state.aliquots.length ? form.translate('bench.aliquots.stock', { stock: amountText(stock) }) : '';
  return html`<div class="section bench" part="section aliquots" role="group" aria-labelledby="title">
    <div class="heading" part="heading" id="title">${form.translate('bench.aliquots.title')}</div>
    <div class="batch">
      ${field('count', state.typed.count)} ${field('volume', state.typed.volume, unitSelect)}
      ${field('firstNumber', firstNumberText(form, state))}
    </div>
    <div class="buttons">
      <button type="button" class="submit" part="button" ?disabled=${disabled} @click=${click}>
        ${form.translate('bench.aliquots.make')}
      </button>
      <span class="hint" part="hint">${stockText}</span>
      <div role="status">${state.note && noteView(state.note)}</div>
    </div>
  </div>`;
}
