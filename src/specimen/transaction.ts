import { withChanges } from '../fhir/digits.js';
import { InputError } from '../fhir/errors.js';
import { type GivenResource, isResource, type JsonObject, listOf, objectOf, type Resource } from '../fhir/json.js';
import { type Label, labelledParents, SpecimenLabels } from './lineage.js';

const SEARCH_NAMES = { identifier: 'identifier', container: 'container-id', accession: 'accession' };

/** `crypto.randomUUID` is absent on pages that are not served over HTTPS. */
export function newFullUrl(): string {
  if (crypto.randomUUID) return `urn:uuid:${crypto.randomUUID()}`;
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6]! & 0x0f) | 0x40;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `urn:uuid:${hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}`;
}

/** Creates a resource that has no id. One that has is updated, unless someone else has changed it since it was read. */
export function transactionEntry(resource: Resource, fullUrl = newFullUrl(), ifNoneExist?: string): JsonObject {
  const { resourceType, id, meta } = resource;
  const version = objectOf(meta)?.versionId;
  const request = id
    ? { method: 'PUT', url: `${resourceType}/${id}`, ...(version ? { ifMatch: `W/"${version}"` } : {}) }
    : { method: 'POST', url: resourceType, ...(ifNoneExist && { ifNoneExist }) };
  return { fullUrl, resource, request };
}

function criterion({ kind, system, value }: Label): string {
  const escape = (text: string): string =>
    encodeURIComponent(text.replace(/[\\,$|]/g, '\\$&')).replace(/%3A|%2F/g, decodeURIComponent);
  return `${SEARCH_NAMES[kind]}=${system ? `${escape(system)}|` : ''}${escape(value)}`;
}

/**
 * The search that finds a specimen if it is already stored. A server would take two rows with the same search for one,
 * and drop the second, so the search needs an identifier that no other row has.
 */
function searchFor(specimen: Resource, own: readonly Label[], labels: SpecimenLabels): string | undefined {
  const isOwn = (label: Label): boolean => !labels.twinOf(label);
  const identifier = own.find((label) => label.kind === 'identifier' && label.system && isOwn(label));
  if (identifier) return criterion(identifier);
  // R5 cannot search by a container's identifier, and a child's accession number alone would find its parent.
  const usable = own.filter(({ path }) => !path.endsWith('.device'));
  const telling = usable.filter((label) => isOwn(label) && !(label.kind === 'accession' && specimen.parent));
  return telling.length && usable.some(({ system }) => system) ? usable.map(criterion).join('&') : undefined;
}

export interface TransactionOptions {
  /** The `fullUrl` of each specimen, where they already refer to each other by one. Default: new ones. */
  readonly fullUrls?: readonly (string | undefined)[];
}

/**
 * One transaction that stores the specimens, with an entry for each in their order. A new one is created only if the
 * server has none with its identifier. A parent that is named by another row's identifier is linked to that row.
 */
export function toTransaction(specimens: readonly GivenResource[], options: TransactionOptions = {}): Resource {
  if (!Array.isArray(specimens) || !specimens.every((item) => isResource(item) && item.resourceType === 'Specimen'))
    throw new InputError('A transaction needs a list of Specimens.');
  const resources = specimens as readonly Resource[];
  const labels = new SpecimenLabels();
  const own = resources.map((specimen) => labels.add(specimen));
  const fullUrls = resources.map((_, row) => options.fullUrls?.[row] ?? newFullUrl());
  const linked = (specimen: Resource, row: number): Resource => {
    const parent = [...listOf(specimen.parent)];
    const named = labelledParents(specimen);
    for (const { index, identifier } of named) {
      const [target, rival] = labels.rowsFor(identifier, row);
      if (target === undefined || rival !== undefined) continue;
      const { id } = resources[target]!;
      parent[index] = { reference: id ? `Specimen/${id}` : fullUrls[target], ...objectOf(parent[index]) };
    }
    return named.length ? withChanges(specimen, { parent }) : specimen;
  };
  const entry = resources.map((specimen, row) =>
    transactionEntry(linked(specimen, row), fullUrls[row], searchFor(specimen, own[row]!, labels)),
  );
  return { resourceType: 'Bundle', type: 'transaction', ...(entry.length ? { entry } : {}) };
}
