import { isResource, type JsonObject, objectOf, objectsOf, stringOf, stringsOf } from '../fhir/json.js';

/** A resource, with its address if it came in a Bundle. */
export interface Addressed {
  readonly resource: JsonObject;
  readonly fullUrl?: string;
}

/** What tells a person whose specimen it is. */
export interface SubjectIdentity {
  readonly name?: string;
  readonly birthDate?: string;
  readonly recordNumber?: string;
}

const RESTFUL = /^(https?:.*\/)?([A-Z][A-Za-z]+)\/([^/]+)$/;
/** A reference that stands in for a name, as some systems write into `display`. */
const RAW_REFERENCE = /^(#|urn:|https?:)|\b(Patient|Group|Device|Substance|Location)\/\S/;
const NOT_CURRENT = /^(old|maiden)$/;

/** The resources in a resource, a Bundle or a list of those. */
export function addressedIn(source: unknown, opened = new Set<unknown>(), fullUrl?: string): Addressed[] {
  return [source].flat().flatMap((resource) => {
    if (!isResource(resource) || opened.has(resource)) return [];
    if (resource.resourceType !== 'Bundle') return { resource, fullUrl };
    opened.add(resource);
    return objectsOf(resource.entry).flatMap((entry) => addressedIn(entry.resource, opened, stringOf(entry.fullUrl)));
  });
}

/** Where a specimen's subject is. A relative reference is on the specimen's own server, or else on `server`. */
export function subjectAddress(
  { resource, fullUrl = '' }: Addressed,
  server?: string,
): { reference?: string; type?: string; id?: string; base?: string } {
  const subject = objectOf(resource.subject);
  const reference = stringOf(subject?.reference)?.replace(/\/_history\/[^/]+$/, '');
  const [, base, type = stringOf(subject?.type)?.split('/').pop(), id] = RESTFUL.exec(reference ?? '') ?? [];
  return { reference, type, id, base: base ?? RESTFUL.exec(fullUrl)?.[1] ?? server };
}

/** The contained resource that is the specimen's subject. */
export function containedSubject({ contained, subject }: JsonObject): JsonObject | undefined {
  return objectsOf(contained).find(({ id }) => `#${id}` === objectOf(subject)?.reference);
}

/**
 * The one Patient that the specimen's subject names, by address or by identifier. A name is no proof, and a Patient
 * that the subject contradicts is not taken. `server` is a base URL, with its last slash.
 */
export function findPatient(
  specimen: Addressed,
  candidates: readonly Addressed[],
  server?: string,
): JsonObject | undefined {
  const { reference, base, type = 'Patient', id } = subjectAddress(specimen, server);
  const { system, value } = objectOf(objectOf(specimen.resource.subject)?.identifier) ?? {};
  const [found, another] = candidates.filter(({ resource, fullUrl = '' }) => {
    if (resource.resourceType !== 'Patient' || type !== 'Patient') return false;
    const numbers = objectsOf(resource.identifier).filter((item) => system && value && item.system === system);
    const hasNumber = numbers.some((item) => item.value === value);
    if (numbers.length && !hasNumber) return false;
    if (reference === fullUrl) return true;
    if (!id || !resource.id) return hasNumber;
    // An id means a patient only on one server.
    const ownBase = RESTFUL.exec(fullUrl)?.[1];
    const isSameServer = reference === `Patient/${id}` && !(base && ownBase) ? true : base === (ownBase ?? server);
    return resource.id === id && isSameServer;
  });
  return another ? undefined : found?.resource;
}

function nameOfPatient(patient: JsonObject | undefined): string | undefined {
  const current = objectsOf(patient?.name).filter(
    ({ use, period }) => !NOT_CURRENT.test(String(use)) && !hasEnded(objectOf(period)),
  );
  return [...current.filter(({ use }) => use === 'official'), ...current]
    .map(({ text, family, given, suffix }) => {
      const parts = [stringsOf(family), [given, suffix].flatMap(stringsOf)].map((words) => words.join(' ').trim());
      return parts.every(Boolean) ? parts.join(', ') : stringOf(text)?.trim() || parts.join('');
    })
    .find(Boolean);
}

function hasEnded(period: JsonObject | undefined): boolean {
  const end = stringOf(period?.end);
  return !!end && end < new Date().toISOString().slice(0, end.length);
}

/** A medical record number comes first. A number of another kind, such as a passport's, is not for a label. */
function recordNumberIn(identifiers: readonly JsonObject[]): string | undefined {
  const kindsOf = ({ type }: JsonObject): string[] =>
    objectsOf(objectOf(type)?.coding).flatMap(({ code }) => stringsOf(code));
  const usable = identifiers.filter(
    (item) =>
      stringOf(item.value)?.trim() &&
      !RAW_REFERENCE.test(String(item.value)) &&
      item.use !== 'old' &&
      !hasEnded(objectOf(item.period)) &&
      !/us-ssn$|^urn:oid:2\.16\.840\.1\.113883\.4\.1$/.test(String(item.system)) &&
      !kindsOf(item).some((kind) => /^(SS|SB|DL|PPN|TAX)$/.test(kind)),
  );
  const best = usable.find((item) => kindsOf(item).includes('MR')) ?? usable.find(({ use }) => use === 'usual');
  return stringOf((best ?? usable[0])?.value);
}

/** From the Patient where it is known, else from the reference itself. */
export function identityOfSubject(specimen: JsonObject, patient?: JsonObject): SubjectIdentity {
  const { display, identifier, reference } = objectOf(specimen.subject) ?? {};
  const identifiers = [identifier, patient?.identifier].flatMap(objectsOf);
  const shown = stringOf(display)?.trim() ?? '';
  const standIns = [stringOf(reference)?.split('/').pop(), ...identifiers.map(({ value }) => value)];
  const isName = shown && !RAW_REFERENCE.test(shown) && !standIns.includes(shown);
  return {
    name: nameOfPatient(patient) ?? (isName ? shown : undefined),
    birthDate: stringOf(patient?.birthDate),
    recordNumber: recordNumberIn(identifiers),
  };
}

/** A name, and a whole birth date or a record number. */
export function hasTwoIdentifiers({ name, birthDate = '', recordNumber }: SubjectIdentity): boolean {
  return !!name && (!!recordNumber || /^\d{4}-\d\d-\d\d/.test(birthDate));
}
