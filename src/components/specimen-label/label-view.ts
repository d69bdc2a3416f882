import { html, type TemplateResult } from 'lit';
import { textButton } from '../../controls/buttons.js';
import { InputError, messageOf } from '../../fhir/errors.js';
import type { JsonObject } from '../../fhir/json.js';
import { benchLabels } from '../../messages/en/bench-labels.js';
import { addEnglish, type MessageArgs, translate } from '../../messages/wording.js';
import {
  type Addressed,
  addressedIn,
  containedSubject,
  findPatient,
  hasTwoIdentifiers,
  identityOfSubject,
  subjectAddress,
  type SubjectIdentity,
} from '../../specimen/subject.js';
import { languageOf, loadLanguageIfPossible } from '../shared/language.js';
import type { FormController } from '../shared/form-controller.js';
import { adoptStyles } from '../shared/panel.styles.js';
import type { SpecimenLabel } from './specimen-label.js';
import { labelContents, type LabelLine } from './label-content.js';
import { labelDrawing, type LabelFormat } from './label-drawing.js';
import { noteView } from '../shared/note.js';
import { PatientLookup } from './patient-lookup.js';
import { printPages } from './print.js';

addEnglish(benchLabels);

const MAX_ON_SCREEN = 24;
const NOTICES = ['pending', 'failed', 'otherPatient', 'oneIdentifier'] as const;

type Notice = (typeof NOTICES)[number];

interface Subject {
  readonly patient?: JsonObject;
  readonly identity: SubjectIdentity;
  readonly notices: readonly Notice[];
}

interface Label {
  readonly code?: string;
  readonly lines: readonly LabelLine[];
  /** What to say about its patient. */
  readonly notices: readonly Notice[];
}

function formatOf({ width, height, symbology }: SpecimenLabel): LabelFormat {
  const size = (given: number | string | undefined, usual: number): number =>
    Math.min(Math.max(parseFloat(String(given)) || usual, 8), 300);
  const known = symbology === 'code128' || symbology === 'datamatrix' ? symbology : undefined;
  return { width: size(width, 50), height: size(height, 25), symbology: known };
}

function serverBase(form: FormController | undefined): string | undefined {
  const address = String(form?.element.fhirServer ?? '');
  if (!address || !URL.canParse(address, document.baseURI)) return undefined;
  const { origin, pathname } = new URL(address, document.baseURI);
  return origin + pathname.replace(/\/?$/, '/');
}

/** The labels of one `<specimen-label>`, for as long as its form holds one value. */
class LabelPanel {
  readonly #element: SpecimenLabel;
  readonly #lookup = new PatientLookup(() => this.#element.requestUpdate());
  /** The last drawings. In a form they are drawn again after every key, and encoding is slow. */
  #drawn = new Map<string, TemplateResult | undefined>();
  #lang = 'en';
  #refusal = '';

  constructor(element: SpecimenLabel) {
    this.#element = element;
  }

  #say(id: string, args?: MessageArgs): string {
    return translate(`bench.label.${id}`, args, languageOf(this.#element).lang);
  }

  /** The form may have gone on to another record while a print waited. */
  #source(form: FormController | undefined): unknown {
    return this.#element.resource ?? (form?.isClosed ? undefined : form?.draft.resource);
  }

  /** `sources` are the places to look for the Patient, the host's `patient` first. The server comes last. */
  #subjectOf(specimen: Addressed, sources: readonly Addressed[][], form: FormController | undefined): Subject {
    const { resource } = specimen;
    const server = serverBase(form);
    const contained = containedSubject(resource);
    const { base, id, type = String(contained?.resourceType ?? 'Patient') } = subjectAddress(specimen, server);
    const find = (candidates: Addressed[]): JsonObject | undefined => findPatient(specimen, candidates, server);
    if (type !== 'Patient') return { identity: identityOfSubject(resource), notices: [] };

    const [given, bundled] = sources.map(find);
    let patient = contained ?? given ?? bundled;
    const notices: Notice[] = sources[0]!.length && !given && !contained ? ['otherPatient'] : [];
    if (server && base === server && id && !hasTwoIdentifiers(identityOfSubject(resource, patient))) {
      const reply = this.#lookup.get(form!.servers, server, id);
      const stored =
        typeof reply === 'object' ? find([{ resource: reply, fullUrl: `${server}Patient/${reply.id}` }]) : undefined;
      if (!stored) notices.push(reply === 'pending' ? reply : 'failed');
      patient = stored ?? patient;
    }
    const identity = identityOfSubject(resource, patient);
    if (!hasTwoIdentifiers(identity) && !notices.includes('pending')) notices.push('oneIdentifier');
    return { patient, identity, notices };
  }

  #hostLines(specimen: JsonObject, patient: JsonObject | undefined, code: string | undefined): LabelLine[] {
    const { lines } = this.#element;
    try {
      const texts = typeof lines === 'function' ? code && lines(specimen, { code, patient }) : lines;
      return [texts].flat().flatMap((text) =>
        String(text ?? '')
          .split('\n')
          .map((part) => ({ text: part })),
      );
    } catch (error) {
      throw new InputError(this.#say('linesFailed', { cause: messageOf(error) }));
    }
  }

  #labels(form: FormController | undefined): Label[] {
    const element = this.#element;
    const resources = addressedIn(this.#source(form));
    const patients = resources.filter(({ resource }) => resource.resourceType === 'Patient');
    const sources = [addressedIn(element.patient ?? form?.element.patient), patients];
    return resources
      .filter(({ resource }) => resource.resourceType === 'Specimen')
      .flatMap((specimen) => {
        const { resource } = specimen;
        const { patient, identity, notices } = this.#subjectOf(specimen, sources, form);
        return labelContents(resource, identity, element.per, languageOf(element)).map(({ code, lines }) => ({
          code,
          lines: [...lines, ...this.#hostLines(resource, patient, code)].filter(({ text }) => text.trim()),
          notices,
        }));
      });
  }

  /** Undefined for a label that does not fit. */
  #draw(labels: readonly Label[]): (TemplateResult | undefined)[] {
    const format = formatOf(this.#element);
    const before = this.#drawn;
    this.#drawn = new Map();
    return labels.map(({ code, lines }) => {
      const name = this.#say('name', { text: [code, ...lines.map(({ text }) => text)].join(', ') });
      const key = JSON.stringify([name, lines, format]);
      this.#drawn.set(key, before.has(key) ? before.get(key) : labelDrawing(code!, lines, format, name));
      return this.#drawn.get(key);
    });
  }

  #misfit({ code }: Label): string {
    const isBarcode = !labelDrawing(code!, [], formatOf(this.#element), '');
    return this.#say(isBarcode ? 'noFit' : 'tooMuchText', { code: code! });
  }

  /** Waits for the server. Prints nothing, and throws an InputError, unless every label that was asked for is drawn. */
  async print(form: FormController | undefined): Promise<void> {
    const source = this.#source(form);
    if (this.#labels(form).some(({ notices }) => notices.includes('pending'))) await this.#lookup.finished();
    if (source !== this.#source(form)) throw new InputError(this.#say('changed'));
    const labels = this.#labels(form).filter(({ code }) => code);
    if (!labels.length) throw new InputError(this.#say('noIdentifier'));
    const drawings = this.#draw(labels);
    const misfit = labels[drawings.indexOf(undefined)];
    if (misfit) throw new InputError(this.#misfit(misfit));
    const { width, height } = formatOf(this.#element);
    printPages(drawings as TemplateResult[], width, height);
  }

  #printOrExplain(form: FormController | undefined): Promise<void> {
    return this.print(form).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      this.#refusal = error.message;
      this.#element.requestUpdate();
    });
  }

  /** A form loads its language itself. */
  #loadOwnLanguage(): void {
    const { lang } = languageOf(this.#element);
    if (this.#lang === lang) return;
    this.#lang = lang;
    void loadLanguageIfPossible(lang).then(() => this.#element.requestUpdate());
  }

  #noticeView(notice: Notice, labels: readonly Label[]): unknown {
    const codes = [...new Set(labels.filter(({ notices }) => notices.includes(notice)).map(({ code }) => code))];
    if (!codes.length) return '';
    const text = this.#say(notice, {
      codes: codes.slice(0, MAX_ON_SCREEN).join(', ') + (codes[MAX_ON_SCREEN] ? ', …' : ''),
    });
    const retry = translate('retry', {}, languageOf(this.#element).lang);
    return html`${noteView({ severity: notice === 'pending' ? 'information' : 'warning', text })}
    ${notice === 'failed' ? textButton(retry, () => this.#lookup.retry()) : ''}`;
  }

  render(form: FormController | undefined): unknown {
    adoptStyles(this.#element);
    if (!form) this.#loadOwnLanguage();
    let all: Label[];
    try {
      all = this.#labels(form);
    } catch (error) {
      // A render that threw would leave the last patient's labels on screen.
      return noteView({ severity: 'error', text: messageOf(error) });
    }
    const labels = all.filter(({ code }) => code);
    const count = labels.length;
    if (!count) return all.length ? noteView({ severity: 'information', text: this.#say('noIdentifier') }) : '';
    const drawings = this.#draw(labels.slice(0, MAX_ON_SCREEN));
    const warnings = new Set([
      ...drawings.map((drawing, index) => (drawing ? '' : this.#misfit(labels[index]!))),
      all.length > count ? this.#say('unidentified', { count: all.length - count }) : '',
      this.#refusal,
    ]);
    this.#refusal = '';
    return html`<div class="bench">
      <div class="stickers">${drawings}</div>
      ${count > MAX_ON_SCREEN ? html`<div>${this.#say('more', { count: count - MAX_ON_SCREEN })}</div>` : ''}
      <div role="status">
        ${NOTICES.map((notice) => this.#noticeView(notice, labels))}
        ${[...warnings].filter(Boolean).map((text) => noteView({ severity: 'warning', text }))}
      </div>
      <div class="buttons">
        ${textButton(this.#say(count > 1 ? 'printAll' : 'print', { count }), () => this.#printOrExplain(form))}
      </div>
    </div>`;
  }
}

export function labelPanel(element: SpecimenLabel): LabelPanel {
  return element.viewState(() => new LabelPanel(element));
}
