import { html } from 'lit';
import type { JsonObject } from '../../fhir/json.js';
import { benchRequirements } from '../../messages/en/bench-requirements.js';
import { addEnglish } from '../../messages/wording.js';
import { type Amount, amountText } from '../../specimen/amounts.js';
import { nameOf } from '../../specimen/concepts.js';
import type { Handling, Requirements, Tube } from '../../specimen/definition.js';
import { issuesOf } from '../../specimen/findings.js';
import type { Session } from '../session.js';
import type { BenchPart } from './bench-part.js';
import type { Bench } from './bench.js';
import { adoptStyles } from './bench.styles.js';
import { markdownView } from './markdown.js';
import { type Note, noteView } from './note.js';
import { rejectView } from './reject-view.js';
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

function handlingView(session: Session, { condition, low, high, maxDuration, instruction }: Handling): unknown {
  const range = low && high ? 'range' : low ? 'above' : high && 'below';
  const line = [
    nameOf(condition),
    range && session.word(`bench.handling.${range}`, { low: temperatureText(low), high: temperatureText(high) }),
    maxDuration && session.word('bench.handling.duration', { duration: amountText(maxDuration) }),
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

function tubeFacts(session: Session, tube: Tube): Fact[] {
  return [
    ['minimum', sizeText(tube.minimumVolume)],
    ['tubeCapacity', sizeText(tube.capacity)],
    ['additive', namesView(tube.additives.map(({ concept }) => concept))],
    ['material', nameOf(tube.material)],
    ['tested', nameOf(tube.specimenType)],
    ['retention', sizeText(tube.retentionTime)],
    ['use', tube.singleUse && session.word('bench.use.single')],
    ['destination', namesView(tube.destinations)],
    ['tube', markdownView(tube.description), true],
    ['preparation', markdownView(tube.preparation), true],
    ['handling', listView(tube.handling.map((handling) => handlingView(session, handling))), true],
    ['delivery', markdownView(tube.requirement), true],
    ['rejection', namesView(tube.rejectionCriteria), true],
  ];
}

function factsView(session: Session, facts: readonly Fact[]): unknown {
  const stated = facts.filter(([, value]) => value);
  if (!stated.length) return '';
  return html`<dl class="facts">
    ${stated.map(
      ([id, value, isLong]) =>
        html`<div class="fact ${isLong ? 'long' : ''}" part="fact">
          <dt>${session.word(`bench.${id}`)}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function notesOf(session: Session, { faults, requirements }: Bench): Note[] {
  const remarks = [requirements?.status === 'draft' && 'draft', requirements?.tubes.length === 0 && 'noTubes'];
  return [
    ...issuesOf(faults, { lang: session.lang }).map(({ severity, message }) => ({ severity, text: message })),
    ...remarks
      .filter(Boolean)
      .map((id): Note => ({ severity: 'information', text: session.word(`bench.requirements.${id}`) })),
  ];
}

export function requirementsView(element: BenchPart, session: Session, bench: Bench): unknown {
  if (session.draft.profile.type !== 'Specimen') return '';
  adoptStyles(element);
  const { requirements } = bench;
  const title = requirements?.title;
  const tube = bench.tube ?? requirements?.tubes[0];
  return html`<div class="section bench" part="section requirements" role="group" aria-labelledby="title">
    <div class="heading" part="heading" id="title">
      ${title ? session.word('bench.requirements.of', { title }) : session.word('bench.requirements')}
    </div>
    ${notesOf(session, bench).map(noteView)}
    ${requirements?.description && html`<div>${markdownView(requirements.description)}</div>`}
    ${requirements && [factsView(session, collectionFacts(requirements)), tubesView(session, bench, requirements.tubes)]}
    ${tube && factsView(session, tubeFacts(session, tube))} ${rejectView(element, session)}
  </div>`;
}
