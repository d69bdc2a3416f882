import { createTarDecoder } from 'modern-tar';
import { InputError, messageOf } from '../../fhir/errors.js';
import type { Resource } from '../../fhir/json.js';
import { MAX_DEFINITION_BYTES, MAX_PACKAGE_BYTES, MEGABYTE, tooLarge } from '../../fhir/limits.js';
import { Pace } from '../../fhir/pace.js';
import type { FhirVersion } from '../../fhir/version.js';
import { DEFINITION_TYPES, isGzip, jsonContent, parseContent, type Content } from './content.js';
import { flattenBundles, type ReadOptions } from './input.js';
import { readLargeBundle } from './large-bundle.js';

// Browsers inflate each chunk at once, and deflate reaches 1:1000, so the chunks stay small.
const CHUNK_BYTES = 16 * 1024;
const OTHER_FOLDERS = /^(examples?|other|openapi|tests?|node_modules|__MACOSX)$/i;

export interface DefinitionFile {
  /** With `/` between folders, from the package's or folder's top. */
  readonly path: string;
  /** Called before the next file is asked for, or not at all. */
  bytes(): Promise<Uint8Array>;
}

/** Whether a folder below a package's top may hold definitions. */
export function isDefinitionFolder(name: string): boolean {
  return !name.startsWith('.') && !OTHER_FOLDERS.test(name);
}

/** Hidden files are left out: a package's index, and what macOS adds to archives. */
export function isDefinitionFile(name: string): boolean {
  return /^[^.].*\.(json|xml)$/i.test(name);
}

/** The definitions in a FHIR package. */
export async function readPackage(bytes: Uint8Array, options: ReadOptions): Promise<Content[]> {
  const resources = await readFiles(packageFiles(bytes, options.signal), options);
  if (!resources.length) throw new InputError('The package holds no profile, value set or code system.');
  return resources.map(jsonContent);
}

/**
 * The definitions among the files of a package or folder. Publishers ship broken files that most profiles never need,
 * so one is reported and skipped.
 */
export async function readFiles(files: AsyncIterable<DefinitionFile>, options: ReadOptions): Promise<Resource[]> {
  const skip = (path: string, error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    options.onSkipped?.(`${path}: ${error.message}`);
  };
  const contents: [string, Content][] = [];
  let listed: FhirVersion | undefined;
  const pace = new Pace(options);
  for await (const { path, bytes } of files) {
    const content = await bytes()
      .then(async (source) => (await readLargeBundle(source, pace)) ?? parseContent(source, MAX_DEFINITION_BYTES))
      .catch((error: unknown) => skip(path, error));
    if (!content?.foreign || content.resemblesDefinition) {
      if (content) contents.push([path, content]);
    } else if (/(^|\/)package\.json$/.test(path)) listed ??= content.fhirVersion;
    if (pace.isDue) await pace.rest();
  }
  if (listed) options.onPackageVersion?.(listed);
  const fhirVersion = listed ?? options.fhirVersion ?? contents.find(([, each]) => each.fhirVersion)?.[1].fhirVersion;
  const resources: Resource[] = [];
  for (const [path, content] of contents) {
    const resource = await content.read({ fhirVersion }).catch((error: unknown) => skip(path, error));
    if (resource) resources.push(resource);
    if (pace.isDue) await pace.rest();
  }
  // A Bundle's copy of a definition comes after the file of its own.
  resources.sort((a, b) => Number(a.resourceType === 'Bundle') - Number(b.resourceType === 'Bundle'));
  return flattenBundles(resources).filter(({ resourceType }) => DEFINITION_TYPES.includes(resourceType));
}

async function* packageFiles(archive: Uint8Array, signal?: AbortSignal): AsyncGenerator<DefinitionFile> {
  try {
    await checkUnpackedSize(archive, signal);
    const entries = unpacked(archive)
      .pipeThrough(createTarDecoder({ strict: true }))
      .getReader();
    for (let next; !(next = await entries.read()).done;) {
      signal?.throwIfAborted();
      const { header, body } = next.value;
      const path = header.name.replaceAll('\\', '/').replace(/^\.\//, '');
      const folders = path.split('/');
      const isWanted = isDefinitionFile(folders.pop()!) && folders.every(isDefinitionFolder) && header.type === 'file';
      const fits = header.size <= MAX_DEFINITION_BYTES;
      const bytes = isWanted && fits ? new Uint8Array(await new Response(body).arrayBuffer()) : undefined;
      // Not `cancel`: the decoder reads ahead, and would then stall the entry that it has reached.
      if (!bytes) await body.pipeTo(new WritableStream());
      if (!isWanted) continue;
      yield { path, bytes: () => (bytes ? Promise.resolve(bytes) : Promise.reject(tooLarge(MAX_DEFINITION_BYTES))) };
    }
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    throw new InputError(`The package is damaged, cut off or no .tgz file (${messageOf(error)}).`, { cause: error });
  }
}

/** A first pass that keeps nothing, so that a package that is too large is refused before it takes up memory. */
async function checkUnpackedSize(archive: Uint8Array, signal?: AbortSignal): Promise<void> {
  let size = 0;
  const counter = new WritableStream<Uint8Array>({
    write(chunk) {
      if ((size += chunk.length) <= MAX_PACKAGE_BYTES) return;
      throw new InputError(`The package unpacks to more than the limit of ${MAX_PACKAGE_BYTES / MEGABYTE} MB.`);
    },
  });
  await unpacked(archive).pipeTo(counter, { signal });
}

function unpacked(archive: Uint8Array): ReadableStream<Uint8Array> {
  let offset = 0;
  // Streams go on in microtasks, so without a pause the whole archive would be unpacked in one task.
  const pace = new Pace({});
  const stream = new ReadableStream<Uint8Array<ArrayBuffer>>({
    async pull(controller) {
      if (pace.isDue) await pace.rest();
      if (offset >= archive.length) controller.close();
      else controller.enqueue(archive.slice(offset, (offset += CHUNK_BYTES)));
    },
  });
  return isGzip(archive) ? stream.pipeThrough(new DecompressionStream('gzip')) : stream;
}
