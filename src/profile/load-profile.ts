import { CORE_PREFIX, splitCanonical } from '../fhir/canonical.js';
import { InputError } from '../fhir/errors.js';
import { isObject, isResource, type JsonObject, objectOf, objectsOf, type Resource, stringOf } from '../fhir/json.js';
import { Lazy, whenLoaded } from '../fhir/lazy.js';
import { FHIR_VERSIONS, type FhirVersion, fhirVersionOf } from '../fhir/version.js';
import { type Library, openLibrary } from './library.js';
import type { Profile } from './model.js';
import { type DefinitionInput, flattenBundles, type ReadOptions } from './reading/input.js';
import { startRequests } from './reading/requests.js';
import { elementsOf, nameOfStructure } from './rules.js';
import { sliceMatcher } from './slice-matcher.js';

export const BUNDLE_TAG = 'urn:fhir-specimen-form:bundle';

const readers = new Lazy(() => import('./reading/definitions.js'));

/** A StructureDefinition in any form that `definitions` takes, an address, a canonical, or a core type's name. */
export type ProfileSource = DefinitionInput | null | undefined;

export interface LoadProfileOptions {
  readonly definitions?: readonly DefinitionInput[] | null;
  readonly fhirVersion?: FhirVersion | null;
  /** Reads the addresses that `source` and `definitions` name. */
  readonly fetch?: typeof fetch;
  /** Asked for what the library lacks for this canonical: the profile itself, or what it needs. */
  readonly findMissing?: (canonical: string, library: Library) => Promise<readonly Resource[]>;
}

/** Reads a profile with what it needs. Rejects with an InputError that names the cause if it cannot be used. */
export async function loadProfile(source?: ProfileSource, options: LoadProfileOptions = {}): Promise<Profile> {
  const unreadable: string[] = [];
  try {
    return await readProfile(source, options, unreadable);
  } catch (error) {
    if (!(error instanceof InputError) || !unreadable.length) throw error;
    // A file that could not be read may be the one that is missing.
    throw new InputError(`${error.message} Could not be read: ${unreadable.slice(0, 5).join(' ')}`, { cause: error });
  }
}

/** As `loadProfile`. `unreadable` lists the files that were left out so far, and grows with those that are found here. */
export async function readProfile(
  source: ProfileSource,
  options: LoadProfileOptions,
  unreadable: string[],
): Promise<Profile> {
  const asked = options.fhirVersion ? releaseNamed(options.fhirVersion) : undefined;
  const inputs = options.definitions ?? [];
  if (!Array.isArray(inputs)) throw new InputError('The definitions must be given as an array.');
  const given = typeof source === 'string' ? source.trim() : source;
  const named = !given ? 'Specimen' : typeof given === 'string' && isName(given) ? given : undefined;
  const input = named ? undefined : inputOf(given!);
  let packaged: FhirVersion | undefined;
  const reading: ReadOptions = {
    fetch: startRequests([input, ...inputs], options.fetch),
    fhirVersion: asked,
    onPackageVersion: (found) => (packaged ??= found),
    onSkipped: (message) => unreadable.push(message),
  };

  const [own, supplied] = await Promise.all([
    !input ? [] : isResource(input) ? [input] : readers.load().then((module) => module.readInput(input, reading)),
    inputs.every(isResource)
      ? flattenBundles(inputs)
      : readers.load().then((module) => module.readDefinitions(inputs, reading)),
    // Asked for beside the profile, and not after it.
    (!named || inputs.length) && sliceMatcher.load(),
  ]);
  const resources = [...flattenBundles(own), ...supplied];
  const chosen = named ? undefined : pickProfile(own);
  const canonical = named ?? nameOfStructure(chosen!);

  const structures = resources.filter((item) => item.resourceType === 'StructureDefinition');
  const stated = chosen ?? structures.find((item) => item.url === splitCanonical(canonical).url);
  const declared = stringOf(stated?.fhirVersion);
  const fhirVersion =
    asked ?? (declared ? releaseNamed(declared) : packaged) ?? (given && structures.map(releaseOf).find(Boolean));
  const loadReport = { canonical, unreadable: unreadable.sort() };
  let library = await openLibrary(resources, fhirVersion || 'R4', loadReport);
  const found = (given && (await options.findMissing?.(canonical, library))) || [];
  if (found.length)
    library = await openLibrary(
      [...resources, ...found],
      asked ?? releaseOf(stated ?? found[0]!) ?? library.fhirVersion,
      loadReport,
    );

  return whenLoaded(() => {
    const isCoreType = chosen?.url === CORE_PREFIX + String(chosen?.type);
    const structure = chosen && !isCoreType ? chosen : library.structure(canonical);
    if (!structure) throw new InputError(`The profile ${canonical} is not among the definitions.`);
    const profile = library.compile(structure);
    if (!profile.root.children.length) {
      throw new InputError(
        `The profile ${canonical} is for ${profile.type}, which FHIR ${library.fhirVersion} does not have.`,
      );
    }
    return profile;
  });
}

function releaseNamed(name: string): FhirVersion {
  const version = fhirVersionOf(String(name));
  if (!version) throw new InputError(`FHIR version ${name} is not supported. Use one of ${FHIR_VERSIONS.join(', ')}.`);
  return version;
}

function releaseOf(structure: JsonObject): FhirVersion | undefined {
  return fhirVersionOf(stringOf(structure.fhirVersion) ?? '');
}

/** A canonical or a type's name, as against an address or the text of a file. */
function isName(text: string): boolean {
  return (
    /^[A-Z][A-Za-z]+$/.test(text) ||
    (/^[a-z][\w+.-]*:\S+$/i.test(text) && !/^(blob|data):|\.(json|xml|tgz)([?#]|$)/i.test(text))
  );
}

function inputOf(source: DefinitionInput): DefinitionInput {
  if (isObject(source) && !isResource(source) && Object.getPrototypeOf(source) === Object.prototype) {
    throw new InputError('The profile is not a StructureDefinition: it has no resourceType.');
  }
  const isAddress = typeof source === 'string' && /^[^{<[\n][^\n]*$/.test(source);
  return isAddress ? addressOf(source) : source;
}

function addressOf(text: string): URL {
  const base = (globalThis as { document?: { baseURI: string } }).document?.baseURI ?? globalThis.location?.href;
  if (!URL.canParse(text, base))
    throw new InputError(`The profile "${text.slice(0, 80)}" is neither JSON, XML, a canonical nor a full address.`);
  return new URL(text, base);
}

/** The one profile that a file is about: where it holds several, the Specimen profile. */
function pickProfile(own: readonly Resource[]): Resource {
  const all = flattenBundles(own);
  const structures = all.filter((item) => item.resourceType === 'StructureDefinition');
  const madeByCommand = objectsOf(objectOf(own[0]?.meta)?.tag).some((tag) => tag.system === BUNDLE_TAG);
  const kinds = [
    madeByCommand ? structures.slice(0, 1) : [],
    structures.filter((item) => item.type === 'Specimen'),
    structures.filter((item) => item.type !== 'Extension'),
    structures,
  ];
  const [profile, ...others] = kinds.find((candidates) => candidates.length) ?? [];
  if (!profile) {
    const found = own.length === 1 && own[0] === all[0] ? `it is a ${all[0]!.resourceType}` : 'there is none in it';
    throw new InputError(`The profile is not a StructureDefinition: ${found}.`);
  }
  if (others.length) {
    const names = [profile, ...others].slice(0, 5).map(nameOfStructure).join(', ');
    throw new InputError(
      `There are ${others.length + 1} profiles to choose from (${names}). Pass them as definitions, and name one by its URL.`,
    );
  }
  if (
    !elementsOf(profile, 'snapshot').length &&
    !elementsOf(profile, 'differential').length &&
    !profile.baseDefinition
  ) {
    throw new InputError(`The profile ${nameOfStructure(profile)} has neither a snapshot nor a differential.`);
  }
  return profile;
}
