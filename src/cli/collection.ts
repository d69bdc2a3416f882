import { createHash } from 'node:crypto';
import type { JsonObject, Resource } from '../fhir/json.js';
import { serializeResource } from '../fhir/serialize.js';

/** A collection Bundle. The entries' UUIDs come from their content, so the same input gives the same file. */
export function collectionOf(resources: readonly JsonObject[], meta?: JsonObject): Resource {
  const entry = resources.map((resource, index) => {
    const hash = createHash('sha256').update(`${index} ${serializeResource(resource)}`);
    const uuid = hash.digest('hex').replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
    return { fullUrl: `urn:uuid:${uuid}`, resource };
  });
  return { resourceType: 'Bundle', meta, type: 'collection', entry };
}
