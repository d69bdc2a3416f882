import { InputError, messageOf } from '../../fhir/errors.js';
import { isResource, objectOf, stringOf, stringsOf, type Json, type Resource } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import { MAX_PACKAGE_BYTES, tooLarge } from '../../fhir/limits.js';
import { parseJson } from '../../fhir/parse-json.js';
import { fhirVersionOf, type FhirVersion } from '../../fhir/version.js';
import { flattenBundles } from './input.js';

const decoder = new Lazy(() => import('../../fhir/decode.js'));
const xmlReader = new Lazy(() => import('./xml.js'));

export const DEFINITION_TYPES = ['StructureDefinition', 'ValueSet', 'CodeSystem', 'SpecimenDefinition'];
const DEFINITION_PARTS = /^(resourceType|differential|snapshot|baseDefinition|compose|expansion|concept)$/i;

/** One well-formed file. */
export interface Content {
  /** The release that it names: a definition's, or a package manifest's. */
  readonly fhirVersion?: FhirVersion;
  /** Set if it holds no FHIR resource; `read` rejects with this. */
  readonly foreign?: InputError;
  /** Set if it is foreign, but looks like a definition that has lost its type or namespace. */
  readonly resemblesDefinition?: boolean;
  read(options: XmlOptions): Promise<Resource>;
}

/** JSON needs none of these. */
export interface XmlOptions {
  readonly fhirVersion?: FhirVersion;
  /** If not set, XML that does not fit the likeliest release is read in the one that it fits best. */
  readonly onlyThatRelease?: boolean;
  /** Definitions of types that the release does not have. */
  readonly definitions?: () => Promise<readonly Resource[]>;
}

/** Parses the JSON or XML in a text or in a file's bytes. */
export async function parseContent(source: string | Uint8Array, limit: number): Promise<Content> {
  // A character takes one to three bytes, so only a long text needs to be measured.
  const mustMeasure = typeof source === 'string' && source.length <= limit && source.length * 3 > limit;
  if ((mustMeasure ? new Blob([source]).size : source.length) > limit) throw tooLarge(limit);
  const decoded =
    typeof source === 'string' ? source : (plainJson(source) ?? (await decoder.load()).decodeText(source));
  const text = decoded.replace(/^\uFEFF+/, '');
  const first = /\S/.exec(text)?.[0];
  if (first === '<') return (await xmlReader.load()).xmlContent(text);
  if (first && '{[/'.includes(first)) return jsonContent(await parseJson(text));
  throw new InputError(
    first ? 'The content is neither JSON nor XML: it starts with no { or <.' : 'The content is empty.',
  );
}

export function jsonContent(json: Json): Content {
  if (!isResource(json)) {
    const foreign = new InputError('The JSON is not a FHIR resource: it has no "resourceType" at its top.');
    const manifest = objectOf(json);
    const [listed = ''] = stringsOf(manifest?.fhirVersions ?? manifest?.['fhir-version-list']);
    const resemblesDefinition = Object.keys(manifest ?? {}).some((key) => DEFINITION_PARTS.test(key));
    return { foreign, resemblesDefinition, fhirVersion: fhirVersionOf(listed), read: () => Promise.reject(foreign) };
  }
  const letters = json.resourceType.normalize('NFKC').replace(/\W/g, '').toLowerCase();
  const meant = DEFINITION_TYPES.find((type) => type.toLowerCase() === letters && type !== json.resourceType);
  if (meant) {
    const foreign = new InputError(`The "resourceType" is misspelled. Write "${meant}".`);
    return { foreign, resemblesDefinition: true, read: () => Promise.reject(foreign) };
  }
  const versions = flattenBundles([json]).map(({ fhirVersion }) => fhirVersionOf(stringOf(fhirVersion) ?? ''));
  return { fhirVersion: versions.find(Boolean), read: () => Promise.resolve(json) };
}

/** The bytes of a buffer, view or file, from any realm; undefined for anything else. */
export async function bytesOf(input: unknown, limit = MAX_PACKAGE_BYTES): Promise<Uint8Array | undefined> {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const kind = Object.prototype.toString.call(input);
  if (kind.endsWith('ArrayBuffer]')) return new Uint8Array(input as ArrayBuffer);
  if (!/Blob|File]/.test(kind)) return undefined;
  if ((input as Blob).size > limit) throw tooLarge(limit);
  return new Uint8Array(await (input as Blob).arrayBuffer());
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** A plain tar counts too: a server that labels a .tgz as gzip-encoded has the browser unzip it. */
export function isPackage(bytes: Uint8Array): boolean {
  return isGzip(bytes) || String.fromCharCode(bytes[99]!, ...bytes.subarray(257, 262)) === '\0ustar';
}

/** Puts the name of the input before the message of whatever goes wrong with it. */
export async function naming<T>(name: string | undefined, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw name && error instanceof InputError
      ? new InputError(`${name}: ${messageOf(error)}`, { cause: error })
      : error;
  }
}

/** The usual file, read without loading the decoder. */
function plainJson(bytes: Uint8Array): string | undefined {
  try {
    return bytes[0] === 0x7b && bytes[1] ? new TextDecoder('utf-8', { fatal: true }).decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}
