import { html, type TemplateResult } from 'lit';
import { textButton } from '../../controls/buttons.js';
import { InputError } from '../../fhir/errors.js';
import { benchLabels } from '../../messages/en/bench-labels.js';
import { loadLanguage } from '../../messages/languages.js';
import { addEnglish, type MessageArgs, word } from '../../messages/wording.js';
import { languageOf } from '../language.js';
import type { Session } from '../session.js';
import { adoptStyles } from './bench.styles.js';
import type { SpecimenLabel } from './elements.js';
import { labelContents } from './label-content.js';
import { labelDrawing, type LabelFormat } from './label-drawing.js';
import { noteView } from './note.js';
import { printPages } from './print.js';

addEnglish(benchLabels);

const MAX_ON_SCREEN = 24;

interface Label {
  readonly code: string;
  /** Undefined if the barcode does not fit. */
  draw(): TemplateResult | undefined;
}

/** What each element drew last. In a form it is drawn again after every key, and encoding is slow. */
const drawn = new WeakMap<SpecimenLabel, Map<string, TemplateResult | undefined>>();
const languages = new WeakMap<SpecimenLabel, string>();

function formatOf({ width, height, symbology }: SpecimenLabel): LabelFormat {
  const size = (given: number | string | undefined, usual: number): number =>
    Math.min(Math.max(parseFloat(String(given)) || usual, 8), 300);
  const known = symbology === 'code128' || symbology === 'datamatrix' ? symbology : undefined;
  return { width: size(width, 50), height: size(height, 25), symbology: known };
}

function say(element: SpecimenLabel, id: string, args?: MessageArgs): string {
  return word(`bench.label.${id}`, args, languageOf(element).lang);
}

function labelsOf(element: SpecimenLabel, session: Session | undefined): { labels: Label[]; lacking: number } {
  const format = formatOf(element);
  const { lang, locale } = languageOf(element);
  const contents = labelContents(element.resource ?? session?.held?.resource, element.per, locale);
  const [before, now] = [drawn.get(element), new Map<string, TemplateResult | undefined>()];
  drawn.set(element, now);
  const labels = contents.flatMap(({ code, lines }) => {
    if (!code) return [];
    const draw = (): TemplateResult | undefined => {
      const name = word('bench.label.name', { text: [code, ...lines].filter(Boolean).join(', ') }, lang);
      const key = JSON.stringify([name, lines, format]);
      now.set(key, before?.has(key) ? before.get(key) : labelDrawing(code, lines, format, name));
      return now.get(key);
    };
    return { code, draw };
  });
  return { labels, lacking: contents.length - labels.length };
}

/** Throws an InputError, and prints nothing, if there is no label or one of them cannot be drawn. */
export function printLabels(element: SpecimenLabel, session: Session | undefined): void {
  const { labels } = labelsOf(element, session);
  if (!labels.length) throw new InputError(say(element, 'noIdentifier'));
  const drawings = labels.map(({ code, draw }) => {
    const drawing = draw();
    if (!drawing) throw new InputError(say(element, 'noFit', { code }));
    return drawing;
  });
  const { width, height } = formatOf(element);
  printPages(drawings, width, height);
}

const refusals = new WeakMap<SpecimenLabel, string>();

function printOrExplain(element: SpecimenLabel, session: Session | undefined): void {
  try {
    printLabels(element, session);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusals.set(element, error.message);
    element.requestUpdate();
  }
}

/** A form loads its language itself. */
function loadOwnLanguage(element: SpecimenLabel): void {
  const { lang } = languageOf(element);
  if ((languages.get(element) ?? 'en') === lang) return;
  languages.set(element, lang);
  loadLanguage(lang).then(
    () => element.requestUpdate(),
    () => undefined,
  );
}

export function labelView(element: SpecimenLabel, session: Session | undefined): unknown {
  adoptStyles(element);
  if (!session) loadOwnLanguage(element);
  const { labels, lacking } = labelsOf(element, session);
  const count = labels.length;
  if (!count) return lacking ? noteView({ severity: 'information', text: say(element, 'noIdentifier') }) : '';
  const shown = labels.slice(0, MAX_ON_SCREEN).map(({ code, draw }) => ({ code, drawing: draw() }));
  const warnings = new Set([
    ...shown.map(({ code, drawing }) => (drawing ? '' : say(element, 'noFit', { code }))),
    lacking ? say(element, 'unidentified', { count: lacking }) : '',
    refusals.get(element) ?? '',
  ]);
  refusals.delete(element);
  return html`<div class="bench">
    <div class="stickers">${shown.map(({ drawing }) => drawing)}</div>
    ${count > MAX_ON_SCREEN ? html`<div>${say(element, 'more', { count: count - MAX_ON_SCREEN })}</div>` : ''}
    ${[...warnings].filter(Boolean).map((text) => noteView({ severity: 'warning', text }))}
    <div class="buttons">
      ${textButton(say(element, count > 1 ? 'printAll' : 'print', { count }), () => printOrExplain(element, session), {})}
    </div>
  </div>`;
}
