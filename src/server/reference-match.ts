import { objectOf, objectsOf, stringOf, stringsOf, type Json, type JsonObject, type Resource } from '../fhir/json.js';
import type { FhirClient } from './client.js';
import type { Page } from './page.js';

/** A resource that a reference could point at, as a person would recognise it. */
export interface ReferenceMatch {
  /** `Patient/1`. */
  readonly reference: string;
  readonly type: string;
  readonly display: string;
  /** What tells it from others of the same name: a birth date, identifiers. */
  readonly detail?: string;
  /** Whose record it is: its `subject` or `patient`, a Reference. */
  readonly subject?: JsonObject;
}

// FHIR allows an id 64 characters, but some servers issue longer ones.
const RELATIVE_REFERENCE = /^([A-Z][A-Za-z]+)\/((?!\.\.?(?:\/|$))[\w.-]+)(?:\/_history\/[^/]+)?$/;

/** The type and id in `Patient/1`; both are safe in a URL's path. */
export function splitReference(reference: string): { type: string; id: string } | undefined {
  const [, type, id] = RELATIVE_REFERENCE.exec(reference) ?? [];
  return type && id ? { type, id } : undefined;
}

/** None for a resource with no id, or one that was entered in error. */
export function matchesOf(resources: readonly Resource[]): ReferenceMatch[] {
  return resources.flatMap((resource) => {
    const { resourceType: type, id, status } = resource;
    if (typeof id !== 'string' || !id || status === 'entered-in-error') return [];
    const reference = `${type}/${id}`;
    const identifiers = identifiersOf(resource);
    const kind = conceptText(resource.code) ?? conceptText(resource.type);
    const display = nameOf(resource) ?? (type === 'Specimen' ? identifiers[0] : undefined) ?? kind ?? identifiers[0];
    const details = new Set([stringOf(resource.birthDate), kind, ...identifiers.slice(0, 2)]);
    const detail = [...details].filter((text) => text && text !== display).join(' · ');
    const subject = objectOf(resource.subject ?? resource.patient);
    return { reference, type, display: display ?? reference, ...(detail && { detail }), ...(subject && { subject }) };
  });
}

/** What a Reference points to, with no version: `Patient/1` on this server, or an address on another. */
export function targetOf(client: FhirClient, reference: Json | undefined): string | undefined {
  const text = stringOf(objectOf(reference)?.reference);
  return text && !/^(#|urn:)/.test(text) ? client.relative(text).replace(/\/_history\/.*/, '') : undefined;
}

/** Whether two References mean the same. Undefined if they cannot be compared, as when one is only a name. */
function isSameTarget(client: FhirClient, a?: JsonObject, b?: JsonObject): boolean | undefined {
  const [targetA, targetB] = [targetOf(client, a), targetOf(client, b)];
  if (targetA && targetB) return targetA === targetB;
  const [idA, idB] = [objectOf(a?.identifier), objectOf(b?.identifier)];
  return idA?.value && idB?.value && idA.system === idB.system ? idA.value === idB.value : undefined;
}

/** The page without the records of other subjects. Those of this subject get its name, if they lack one. */
export function forSubject(client: FhirClient, page: Page<ReferenceMatch>, subject?: JsonObject): Page<ReferenceMatch> {
  const items = page.items.flatMap((match) => {
    const isSame = isSameTarget(client, match.subject, subject);
    return isSame ? { ...match, subject: { ...subject, ...match.subject } } : isSame === false ? [] : match;
  });
  const gaps = page.gaps ?? [];
  return { ...page, items, gaps: items.length < page.items.length ? [...gaps, { cause: 'otherSubject' }] : gaps };
}

function identifiersOf({ accessionIdentifier, identifier, container, requisition }: Resource): string[] {
  const holders = [
    accessionIdentifier,
    identifier,
    requisition,
    ...objectsOf(container).map((each) => each.identifier),
  ];
  return holders.flatMap(objectsOf).flatMap(({ value }) => stringsOf(value));
}

function nameOf({ name, deviceName, displayName, title, practitioner }: Resource): string | undefined {
  const names = objectsOf(name ?? deviceName);
  const current = names.filter(({ use }) => use !== 'old' && use !== 'maiden');
  const chosen = current.find(({ use }) => use === 'official') ?? current[0] ?? names[0];
  const texts = [title, displayName, name, chosen && nameText(chosen), objectOf(practitioner)?.display];
  return texts.map(stringOf).find(Boolean);
}

/** A HumanName, or a device's name in any release. */
function nameText({ text, name, value, prefix, given, family }: JsonObject): string {
  return stringOf(text ?? name ?? value) ?? [prefix, given, family].flatMap(stringsOf).join(' ');
}

/** A CodeableConcept or a CodeableReference. */
function conceptText(value: Json | undefined): string | undefined {
  const [holder] = objectsOf(value);
  const concept = objectOf(holder?.concept) ?? holder;
  const displays = objectsOf(concept?.coding).map(({ display }) => display);
  return [concept?.text, ...displays, objectOf(holder?.reference)?.display].map(stringOf).find(Boolean);
}
