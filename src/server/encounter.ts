import { InputError } from '../fhir/errors.js';
import { objectOf, objectsOf, stringOf, type Json, type JsonObject, type Resource } from '../fhir/json.js';
import type { FhirClient } from './client.js';
import { unlessRefused } from './errors.js';
import { firstPages, searchPage, unseen } from './page.js';
import { matchesOf, splitReference, type ReferenceMatch } from './reference-match.js';

const PAGE_SIZE = 100;
const MAX_PAGES = 5;
const OFFERED_TYPES = /^(ServiceRequest|ProcedureRequest|Practitioner|PractitionerRole)$/;

/**
 * The subject of an encounter, then its requests and practitioners. The encounter is given by its id, by a reference to
 * this server as text or object, or as the resource. Without `$everything`, only what the Encounter names is offered.
 */
export async function encounterReferences(
  client: FhirClient,
  encounter: string | JsonObject,
  signal?: AbortSignal,
): Promise<readonly ReferenceMatch[]> {
  const id = idOf(client, encounter);
  const resources = await everything(client, id, signal);
  const own =
    resources.find((resource) => resource.resourceType === 'Encounter' && resource.id === id) ??
    (await client.request({ url: client.urlOf(`Encounter/${id}`), expects: 'Encounter' }, signal));
  const subject = namedIn(client, [own.subject]);
  const actors = objectsOf(own.participant).map(({ individual, actor }) => individual ?? actor);
  const named = namedIn(client, [...objectsOf(own.basedOn), ...objectsOf(own.incomingReferral), ...actors]);
  // Linked patients and their orders come with everything too, and must not be offered for this one's specimen.
  const concernsSubject = (resource: Resource): boolean =>
    namedIn(client, [resource.subject]).every(({ reference }) => subject.some((own) => own.reference === reference));
  const found = matchesOf(resources.filter(concernsSubject));
  const held = new Set(resources.map((resource) => `${resource.resourceType}/${resource.id}`));
  const offers = [
    ...subject.map((match) => found.find(({ reference }) => reference === match.reference) ?? match),
    ...[...found, ...named.filter(({ reference }) => !held.has(reference))].filter(({ type }) =>
      OFFERED_TYPES.test(type),
    ),
  ];
  return unseen(offers, ({ reference }) => reference, new Set());
}

function idOf(client: FhirClient, encounter: string | JsonObject): string {
  const text =
    (typeof encounter === 'string' ? encounter : stringOf(encounter.reference ?? encounter.id))?.trim() ?? '';
  const target = splitReference(text.includes('/') ? client.relative(text) : `Encounter/${text}`);
  if (target?.type === 'Encounter') return target.id;
  throw new InputError('The encounter must be an id, or a reference such as Encounter/1 to the FHIR server.');
}

async function everything(client: FhirClient, id: string, signal?: AbortSignal): Promise<Resource[]> {
  const url = client.urlOf(`Encounter/${id}/$everything`, [['_count', PAGE_SIZE]]);
  const first = await unlessRefused(searchPage(client, url, signal));
  return first ? firstPages(first, MAX_PAGES, signal) : [];
}

function namedIn(client: FhirClient, references: readonly (Json | undefined)[]): ReferenceMatch[] {
  return references.flatMap((value) => {
    const target = splitReference(client.relative(stringOf(objectOf(value)?.reference) ?? ''));
    if (!target) return [];
    const reference = `${target.type}/${target.id}`;
    return { reference, type: target.type, display: stringOf(objectOf(value)?.display) ?? reference };
  });
}
