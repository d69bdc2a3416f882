import { InputError } from '../fhir/errors.js';
import { objectOf, objectsOf, stringOf, type Json, type JsonObject } from '../fhir/json.js';
import type { FhirClient } from './client.js';
import { isRefusal } from './errors.js';
import { failedPage, firstPages, type Page, searchPage, withoutRepeats } from './page.js';
import { forSubject, matchesOf, type ReferenceMatch, splitReference, targetOf } from './reference-match.js';
import type { ReferenceRequest } from './references.js';

const PAGE_SIZE = 100;
const MAX_PAGES = 5;
const OFFERED_TYPES = /^(ServiceRequest|ProcedureRequest|Practitioner|PractitionerRole)$/;

/**
 * The subject of an encounter, then its requests and practitioners. The encounter is given by its id, by a reference to
 * this server as text or object, or as the resource. Without `$everything`, only what the Encounter names is offered.
 */
export async function encounterReferences(
  client: FhirClient,
  encounterId: string | JsonObject,
  request: ReferenceRequest,
  signal?: AbortSignal,
): Promise<Page<ReferenceMatch>> {
  const id = idOf(client, encounterId);
  const url = client.urlOf(`Encounter/${id}/$everything`, [['_count', PAGE_SIZE]]);
  const everything = await firstPages(await searchPage(client, { url }, signal).catch(failedPage), MAX_PAGES, signal);
  const encounter =
    everything.items.find((resource) => resource.resourceType === 'Encounter' && resource.id === id) ??
    (await client.request({ url: client.urlOf(`Encounter/${id}`), expects: 'Encounter' }, signal));
  const received = matchesOf(everything.items);
  const receivedReferences = new Set(everything.items.map((resource) => `${resource.resourceType}/${resource.id}`));
  const patients = namedIn(client, [encounter.subject]).map(
    (named) => received.find(({ reference }) => reference === named.reference) ?? named,
  );
  const name = patients.find(({ reference, display }) => display !== reference)?.display;
  const subject = { ...objectOf(encounter.subject), ...(name && { display: name }) };
  const requests = namedIn(client, [encounter.basedOn, encounter.incomingReferral].flatMap(objectsOf));
  const actors = objectsOf(encounter.participant).map(({ individual, actor }) => individual ?? actor);
  const named = [...requests.map((match) => ({ ...match, subject })), ...namedIn(client, actors)];
  const offers = [
    // Linked patients and their orders come with everything too, and must not be offered for this one's specimen.
    ...forSubject(client, { items: received }, subject).items,
    ...named.filter(({ reference }) => !receivedReferences.has(reference)),
  ].filter(({ type }) => OFFERED_TYPES.test(type));
  const fits = ({ type, display, detail = '' }: ReferenceMatch): boolean =>
    (!request.types.length || request.types.includes(type)) &&
    `${display} ${detail}`.toLowerCase().includes(request.text.toLowerCase());
  const page: Page<ReferenceMatch> = {
    items: withoutRepeats([...patients, ...offers].filter(fits), ({ reference }) => reference),
    gaps: everything.gaps?.map((gap) => (isRefusal(gap.cause) ? { cause: 'unsupported' } : gap)),
  };
  return forSubject(client, page, request.subject);
}

function idOf(client: FhirClient, encounter: string | JsonObject): string {
  const text =
    (typeof encounter === 'string' ? encounter : stringOf(encounter.reference ?? encounter.id))?.trim() ?? '';
  const target = splitReference(text.includes('/') ? client.relative(text) : `Encounter/${text}`);
  if (target?.type === 'Encounter') return target.id;
  throw new InputError('The encounter must be an id, or a reference such as Encounter/1 to the FHIR server.');
}

function namedIn(client: FhirClient, references: readonly (Json | undefined)[]): ReferenceMatch[] {
  return references.flatMap((value) => {
    const target = splitReference(targetOf(client, value) ?? '');
    if (!target) return [];
    const reference = `${target.type}/${target.id}`;
    return { reference, type: target.type, display: stringOf(objectOf(value)?.display) ?? reference };
  });
}
