import { InputError } from '../../fhir/errors.js';
import { isObject, type Resource } from '../../fhir/json.js';
import { Lazy } from '../../fhir/lazy.js';
import { MAX_DEFINITION_BYTES } from '../../fhir/limits.js';
import { bytesOf, isPackage, jsonContent, naming, parseContent, type Content } from './content.js';
import { download } from './download.js';
import { flattenBundles, type DefinitionInput, type ReadOptions } from './input.js';

const packageReader = new Lazy(() => import('./package.js'));

/** The resources in one file, text, package or address. A Bundle stays a Bundle. */
export function readInput(input: DefinitionInput, options: ReadOptions = {}): Promise<Resource[]> {
  return readAll([input], options);
}

/**
 * The resources in all inputs, in order, with Bundles opened. A broken input is an error. A well-formed file that is
 * no resource, such as a folder's package.json, is skipped unless there is nothing else.
 */
export async function readDefinitions(
  inputs: readonly DefinitionInput[],
  options: ReadOptions = {},
): Promise<Resource[]> {
  if (!Array.isArray(inputs)) throw new InputError('The definitions must be an array.');
  return flattenBundles(await readAll(inputs, options, 'definitions'));
}

async function readAll(inputs: readonly DefinitionInput[], options: ReadOptions, list?: string): Promise<Resource[]> {
  const opened = await Promise.all(
    inputs.map(async (input, index) => {
      const name = nameOf(input) ?? (list && `${list}[${index}]`);
      const onSkipped = (message: string): void => options.onSkipped?.(name ? `${name}: ${message}` : message);
      return (await naming(name, () => open(input, { ...options, onSkipped }))).map((content) => ({ name, content }));
    }),
  );
  const files = opened.flat();
  const fhirVersion = options.fhirVersion ?? files.find(({ content }) => content.fhirVersion)?.content.fhirVersion;
  const wanted = files.filter(({ content }) => !content.foreign || content.resemblesDefinition);
  const resources: Resource[] = [];
  for (const { name, content } of wanted.length ? wanted : files) {
    options.signal?.throwIfAborted();
    resources.push(await naming(name, () => content.read({ fhirVersion })));
  }
  return resources;
}

async function open(input: DefinitionInput, options: ReadOptions): Promise<Content[]> {
  if (typeof input === 'string') return [await parseContent(input, MAX_DEFINITION_BYTES)];
  const bytes = input instanceof URL ? await download(input, options) : await bytesOf(input);
  if (!bytes) {
    if (isObject(input)) return [jsonContent(input)];
    throw new InputError('A definition must be a resource, JSON or XML text, the bytes of a file, or a URL.');
  }
  if (isPackage(bytes)) return (await packageReader.load()).readPackage(bytes, options);
  const content = await parseContent(bytes, MAX_DEFINITION_BYTES);
  // From an address, anything else is a server's complaint rather than a stray file.
  if (content.foreign && input instanceof URL) throw content.foreign;
  return [content];
}

/** An address goes without its query and credentials, since messages are shown in the form. */
function nameOf(input: DefinitionInput): string | undefined {
  if (input instanceof URL) return input.host ? input.origin + input.pathname : input.href.slice(0, 100);
  return input instanceof Blob ? (input as File).name : undefined;
}
