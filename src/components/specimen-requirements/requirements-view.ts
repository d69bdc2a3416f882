import { html } from 'lit';
import type { JsonObject } from '../../fhir/json.js';
import { benchRequirements } from '../../messages/en/bench-requirements.js';
import { addEnglish } from '../../messages/wording.js';
import { type Amount, amountText } from '../../specimen/amounts.js';
import { nameOf } from '../../specimen/concepts.js';
import type { Handling, Requirements, Tube } from '../../specimen/definition.js';
import { issuesOf } from '../../specimen/findings.js';
import type { FormController } from '../shared/form-controller.js';
import type { FormPart } from '../shared/form-part.js';
import type { AppliedDefinition } from '../../state/specimen-definition.js';
import { adoptStyles } from '../shared/panel.styles.js';
import { markdownView } from './markdown.js';
import { type Note, noteView } from '../shared/note.js';
import { rejectView } from '../specimen-reject/reject-view.js';
import { tubesView } from './tube-view.js';

addEnglish(benchRequirements);

/** A message id without `bench.`, what to show under it, and whether that is running text. */
type Fact = readonly [id: string, value: unknown, isLong?: true];

function sizeText(size: Amount | string | undefined): string | undefined {
  return typeof size === 'object' ? amountText(size) : size;
}

function listView(items: readonly unknown[]): unknown {
  return items.length > 1
    ? html`<ul>
        ${items.map((item) => html`<li>${item}</li>`)}
      </ul>`
    : items[0];
}

function namesView(concepts: readonly JsonObject[]): unknown {
  return listView(concepts.map(nameOf));
}

function temperatureText(amount: Amount | undefined): string {
  const symbol =
    amount && (amount.unit ?? amount.code) === amount.code
      ? { Cel: '°C', '[degF]': '°F' }[String(amount.code)]
      : undefined;
  return sizeText(symbol ? { ...amount!, unit: symbol } : amount) ?? '';
}

function handlingView(form: FormController, { condition, low, high, maxDuration, instruction }: Handling): unknown {
  const range = low && high ? 'range' : low ? 'above' : high && 'below';
  const line = [
    nameOf(condition),
    range && form.translate(`bench.handling.${range}`, { low: temperatureText(low), high: temperatureText(high) }),
    maxDuration && form.translate('bench.handling.duration', { duration: amountText(maxDuration) }),
  ].filter(Boolean);
  return html`${line.join(', ')} ${instruction && html`<div>${markdownView(instruction)}</div>`}`;
}

function collectionFacts({ typeCollected, patientPreparation, timeAspect, methods }: Requirements): Fact[] {
  return [
    ['collect', nameOf(typeCollected)],
    ['method', namesView(methods)],
    ['patientPreparation', namesView(patientPreparation), true],
    ['timing', timeAspect, true],
  ];
}

function tubeFacts(form: FormController, tube: Tube): Fact[] {
  return [
    ['minimum', sizeText(tube.minimumVolume)],
    ['tubeCapacity', sizeText(tube.capacity)],
    ['additive', namesView(tube.additives.map(({ concept }) => concept))],
    ['material', nameOf(tube.material)],
    ['tested', nameOf(tube.specimenType)],
    ['retention', sizeText(tube.retentionTime)],
    ['use', tube.singleUse && form.translate('bench.use.single')],
    ['destination', namesView(tube.destinations)],
    ['tube', markdownView(tube.description), true],
    ['preparation', markdownView(tube.preparation), true],
    ['handling', listView(tube.handling.map((handling) => handlingView(form, handling))), true],
    ['delivery', markdownView(tube.requirement), true],
    ['rejection', namesView(tube.rejectionCriteria), true],
  ];
}

function factsView(form: FormController, facts: readonly Fact[]): unknown {
  const stated = facts.filter(([, value]) => value);
  if (!stated.length) return '';
  return html`<dl class="facts">
    ${stated.map(
      ([id, value, isLong]) =>
        html`<div class="fact ${isLong ? 'long' : ''}" part="fact">
          <dt>${form.translate(`bench.${id}`)}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function notesOf(form: FormController, { faults, requirements }: AppliedDefinition): Note[] {
  const remarks = [requirements?.status === 'draft' && 'draft', requirements?.tubes.length === 0 && 'noTubes'];
  return [
    ...issuesOf(faults, { lang: form.lang }).map(({ severity, message }) => ({ severity, text: message })),
    ...remarks
      .filter(Boolean)
      .map((id): Note => ({ severity: 'information', text: form.translate(`bench.requirements.${id}`) })),
  ];
}

export function requirementsView(element: FormPart, form: FormController, definition: AppliedDefinition): unknown {
  if (form.draft.profile.type !== 'Specimen') return '';
  adoptStyles(element);
  const { requirements } = definition;
  const title = requirements?.title;
  const tube = definition.tubeIn(form.state.resource, form.state.tube) ?? requirements?.tubes[0];
  return html`<div class="section bench" part="section requirements" role="group" aria-labelledby="title">
    <div class="heading" part="heading" id="title">
      ${title ? form.translate('bench.requirements.of', { title }) : form.translate('bench.requirements')}
    </div>
    ${notesOf(form, definition).map(noteView)}
    ${requirements?.description && html`<div>${markdownView(requirements.description)}</div>`}
    ${requirements && [factsView(form, collectionFacts(requirements)), tubesView(form, definition, requirements.tubes)]}
    ${tube && factsView(form, tubeFacts(form, tube))} ${rejectView(element, form)}
  </div>`;
}
