import { isResource, objectsOf, type Resource } from '../../fhir/json.js';
import type { FhirVersion } from '../../fhir/version.js';

export type Bytes = ArrayBuffer | ArrayBufferView | Blob;

/** A resource or Bundle; JSON or XML text; the bytes of such a file or of a FHIR package; or the address of one. */
export type DefinitionInput = Resource | { readonly resourceType: string } | string | Bytes | URL;

export interface ReadOptions {
  readonly fetch?: typeof fetch;
  /** The release that XML is read in, where it names none itself. */
  readonly fhirVersion?: FhirVersion;
  readonly signal?: AbortSignal;
  /** Told the release that a package's manifest names. */
  readonly onPackageVersion?: (fhirVersion: FhirVersion) => void;
  /** Told the name of a package's file that could not be read, and the cause. The package's other files are still used. */
  readonly onSkipped?: (message: string) => void;
}

/** The resources in order, with each Bundle replaced by its entries, at any depth. */
export function flattenBundles(resources: readonly Resource[]): Resource[] {
  const found: Resource[] = [];
  const opened = new Set<Resource>();
  const add = (resource: unknown): void => {
    if (!isResource(resource) || opened.has(resource)) return;
    if (resource.resourceType !== 'Bundle') return void found.push(resource);
    opened.add(resource);
    for (const entry of objectsOf(resource.entry)) add(entry.resource);
  };
  resources.forEach(add);
  return found;
}
