import { type JsonObject, objectOf, type Resource } from '../fhir/json.js';

/** `crypto.randomUUID` is absent on pages that are not served over HTTPS. */
export function newFullUrl(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6]! & 0x0f) | 0x40;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `urn:uuid:${hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}`;
}

/** Creates a resource that has no id. One that has is updated, unless someone else has changed it since it was read. */
export function transactionEntry(resource: Resource, fullUrl = newFullUrl()): JsonObject {
  const { resourceType, id, meta } = resource;
  const version = objectOf(meta)?.versionId;
  const request = id
    ? { method: 'PUT', url: `${resourceType}/${id}`, ...(version ? { ifMatch: `W/"${version}"` } : {}) }
    : { method: 'POST', url: resourceType };
  return { fullUrl, resource, request };
}
