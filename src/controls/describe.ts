import { digitsOf } from '../fhir/digits.js';
import { type Json, type JsonObject, listOf, objectOf, objectsOf, stringOf } from '../fhir/json.js';
import type { StoredValue } from '../draft/index.js';
import { findText, translate } from '../messages/wording.js';
import { humanize, labelOf } from '../profile/labels.js';
import type { Shape } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import type { FormHost } from './host.js';
import { pickers } from './pickers/lazy.js';
import { isMoment, spellMoment } from '../typing/dates.js';
import { showNumber } from '../typing/numbers.js';

const UNTOLD = /^(id|meta|text|url|use|extension|modifierExtension|contained)$/;

export function codingText(coding: JsonObject | undefined): string {
  return stringOf(coding?.display) ?? stringOf(coding?.code) ?? '';
}

/** A coding's name from the definitions, where it has none or the user's language has another. */
function localName(host: FormHost, shape: Shape, coding: JsonObject | undefined): string | undefined {
  const needsName = coding && (!coding.display || (shape.binding && !host.lang.startsWith('en')));
  return needsName ? host.later(pickers)?.nameOfCoding(host, shape, coding) : undefined;
}

export function typeName(type: string, lang: string): string {
  return findText(`type.${type}`, lang) ?? humanize(type);
}

/** The kind and id of the record that an address points to, and the address without the id. */
export function recordAt(address: string, lang: string): { kind: string; id: string; base: string } | undefined {
  const [, base, type, id] =
    /^((?:.*\/)?([A-Z][A-Za-z]+)\/|urn:(?:uuid|oid):)([\w.-]+)(?:\/_history\/[^/]+)?$/.exec(address) ?? [];
  return id ? { kind: type ? typeName(type, lang) : translate('record', {}, lang), id, base: base! } : undefined;
}

/** A reference's name, or else "Patient 12345". */
export function referenceText(reference: JsonObject | undefined, lang = 'en'): string {
  const address = stringOf(reference?.reference);
  const record = address && recordAt(address, lang);
  const link = record ? `${record.kind} ${record.id}` : address;
  return stringOf(reference?.display ?? link ?? objectOf(reference?.identifier)?.value) ?? '';
}

/** A value in one line. */
export function describe(host: FormHost, shape: Shape, { value, digits }: StoredValue): string {
  const { type } = shape;
  const object = objectOf(value);
  if (!object) {
    if (typeof value === 'boolean') return host.translate(value ? 'yes' : 'no');
    if (typeof value === 'number') return showNumber(digits ?? String(value), host.locale);
    const text = stringOf(value) ?? '';
    if (isMoment(type)) return spellMoment(text, host.locale);
    if (!text || !shape.binding) return text;
    return localName(host, shape, { code: text }) ?? (/^[a-z]{4,}(-[a-z]+)*$/.test(text) ? humanize(text) : text);
  }
  const parts = (name: string): string[] =>
    shape.children
      .filter((child) => child.name === name)
      .flatMap((child) => [...child.shapes, ...child.excludedShapes])
      .flatMap((part) =>
        listOf(object[part.key]).map((item: Json) =>
          describe(host, part, { value: item, digits: digitsOf(object, part.key) }),
        ),
      );
  const pair = (first: string, between: string, second: string): string =>
    [first, second].map((name) => parts(name)[0] ?? '…').join(between);

  if (isQuantity(type))
    return [object.comparator, ...parts('value'), object.unit ?? object.code].filter(Boolean).join(' ');
  switch (type) {
    case 'Coding':
    case 'CodeableConcept': {
      const [coding] = objectsOf(type === 'Coding' ? object : object.coding);
      return stringOf(object.text) ?? localName(host, shape, coding) ?? codingText(coding);
    }
    case 'Reference':
      return referenceText(object, host.lang);
    case 'Identifier':
    case 'ContactPoint':
      return parts('value').join();
    case 'Annotation':
      return parts('text').join();
    case 'Attachment':
      return stringOf(object.title ?? object.url ?? object.contentType) ?? '';
    case 'Period':
      return pair('start', ' – ', 'end');
    case 'Range':
      return pair('low', ' – ', 'high');
    case 'Ratio':
      return pair('numerator', ' : ', 'denominator');
  }
  const told = shape.children
    .filter(({ name }) => !UNTOLD.test(name))
    .flatMap((child) => {
      // An amount or a "Yes" says nothing without its label.
      const needsLabel = /Quantity|boolean|nteger|Int$/.test(child.shapes[0]?.type ?? '');
      return parts(child.name).map((text) => (text && needsLabel ? `${labelOf(child, host.lang)}: ${text}` : text));
    })
    .filter(Boolean);
  return (told.length ? told : [...parts('text'), ...parts('extension')].filter(Boolean)).join(' · ');
}
