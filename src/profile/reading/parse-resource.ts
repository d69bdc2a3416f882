import { InputError } from '../../fhir/errors.js';
import type { Resource } from '../../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../../fhir/limits.js';
import { FHIR_VERSIONS, fhirVersionOf } from '../../fhir/version.js';
import { bytesOf, isPackage, parseContent } from './content.js';
import { readDefinitions } from './definitions.js';
import type { Bytes, DefinitionInput, ReadOptions } from './input.js';

export interface ParseOptions extends Pick<ReadOptions, 'fhirVersion' | 'fetch' | 'signal'> {
  /** Read only for XML, which they tell about types that the release does not have. */
  readonly definitions?: readonly DefinitionInput[];
}

/**
 * The resource in JSON or XML text, or in the bytes of such a file, with its decimals' digits. A Bundle is returned as
 * it is. With no `fhirVersion`, XML is read as R4 unless it fits another release better.
 */
export async function parseResource(input: string | Bytes, options: ParseOptions = {}): Promise<Resource> {
  const fhirVersion = options.fhirVersion && fhirVersionOf(String(options.fhirVersion));
  if (options.fhirVersion && !fhirVersion) {
    throw new InputError(`The FHIR version "${options.fhirVersion}" is not one of ${FHIR_VERSIONS.join(', ')}.`);
  }
  const source = typeof input === 'string' ? input : await bytesOf(input, MAX_RESOURCE_BYTES);
  if (source === undefined) throw new InputError('A resource is read from JSON or XML text, or the bytes of a file.');
  if (typeof source !== 'string' && isPackage(source)) {
    throw new InputError(
      'This is a package or a compressed file, not a resource. A package belongs in the definitions.',
    );
  }
  const content = await parseContent(source, MAX_RESOURCE_BYTES);
  return content.read({
    fhirVersion,
    onlyThatRelease: true,
    definitions: () => readDefinitions(options.definitions ?? [], { ...options, fhirVersion }),
  });
}
