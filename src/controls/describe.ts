import { digitsOf } from '../fhir/digits.js';
import { type Json, type JsonObject, listOf, objectOf, objectsOf, stringOf } from '../fhir/json.js';
import { type Held, isQuantity } from '../draft/index.js';
import { humanize } from '../profile/labels.js';
import type { Shape } from '../profile/model.js';
import type { FormHost } from './host.js';
import { spellMoment } from './typing/dates.js';
import { showNumber } from './typing/numbers.js';

const UNTOLD = /^(id|meta|text|url|use|extension|modifierExtension|contained)$/;

export function isMoment(type: string): boolean {
  return /^(date|dateTime|instant|time)$/.test(type);
}

export function codingText(coding: JsonObject | undefined): string {
  return stringOf(coding?.display) ?? stringOf(coding?.code) ?? '';
}

export function conceptText(concept: JsonObject | undefined): string {
  return stringOf(concept?.text) ?? codingText(objectsOf(concept?.coding)[0]);
}

export function referenceText(reference: JsonObject | undefined): string {
  return stringOf(reference?.display ?? reference?.reference ?? objectOf(reference?.identifier)?.value) ?? '';
}

/** A value in one line. */
export function describe(host: FormHost, shape: Shape, { value, digits }: Held): string {
  const { type } = shape;
  const object = objectOf(value);
  if (!object) {
    if (typeof value === 'boolean') return host.word(value ? 'yes' : 'no');
    if (typeof value === 'number') return showNumber(digits ?? String(value), host.locale);
    const text = stringOf(value) ?? '';
    return isMoment(type)
      ? spellMoment(text, host.locale)
      : type === 'code' && /^[a-z]{3,}(-[a-z]+)*$/.test(text)
        ? humanize(text)
        : text;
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
      return codingText(object);
    case 'CodeableConcept':
      return conceptText(object);
    case 'Reference':
      return referenceText(object);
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
  const names = shape.children.map(({ name }) => name).filter((name) => !UNTOLD.test(name));
  const told = names.flatMap(parts).filter(Boolean);
  return (told.length ? told : [...parts('text'), ...parts('extension')].filter(Boolean)).join(' · ');
}
