import { CORE_PREFIX } from '../fhir/canonical.js';
import type { Json, JsonObject } from '../fhir/json.js';
import { Lazy } from '../fhir/lazy.js';
import type { FhirVersion } from '../fhir/version.js';
import { decodeCodes, decodeStructure } from './decode.js';
import { type Chunk, folderOf, looksLikeType, shardOf, type Tables, unabbreviate } from './format.js';
import r4 from './tables/r4/r4-base.js';

/** The core definitions of a release. Lookups are lazy (see `whenLoaded`), and give the same object each time. */
export interface Release {
  readonly version: FhirVersion;
  /** Those that an instance can have: not Resource or DomainResource. */
  readonly resourceTypes: ReadonlySet<string>;
  /** In R5's shape for every release, with a differential only. */
  structure(urlOrName: string): JsonObject | undefined;
  valueSet(url: string): JsonObject | undefined;
  codeSystem(url: string): JsonObject | undefined;
}

type Decoder = (key: string, row: Json) => JsonObject;
type Lookup = (key: string) => JsonObject | undefined;

function lookupIn(text: string, decode: Decoder): Lookup {
  const rows = new Map<string, string | JsonObject>();
  for (const line of text.split('\n')) {
    const [key, row] = line.split('\t');
    if (row) rows.set(unabbreviate(key!), row);
  }
  return (key) => {
    let row = rows.get(key);
    if (typeof row === 'string') rows.set(key, (row = decode(key, JSON.parse(unabbreviate(row)))));
    return row;
  };
}

function openRelease(version: FhirVersion, tables: Tables): Release {
  const setOf = (names: string): Set<string> => new Set(unabbreviate(names).split(' '));
  const resourceTypes = setOf(tables.resourceTypes);
  const nearNames = setOf(tables.nearNames);
  const hotUrls = setOf(tables.hotUrls);
  const folders = setOf(tables.folders);
  const strayUrls = setOf(tables.strayUrls);
  const inBase = lookupIn(tables.base, decodeStructure);
  const opened = new Map<Chunk, Lookup>();

  function find(shards: readonly Chunk[], key: string, decode: Decoder): JsonObject | undefined {
    const chunk = shards[shardOf(key, shards.length)]!;
    const text = chunk.get()?.default;
    if (text !== undefined && !opened.has(chunk)) opened.set(chunk, lookupIn(text, decode));
    return opened.get(chunk)?.(key);
  }

  function structureShards(name: string): readonly Chunk[] | undefined {
    if (nearNames.has(name)) return [tables.near];
    if (resourceTypes.has(name)) return tables.resources;
    return looksLikeType(name) || !/^[\w.-]+$/.test(name) ? undefined : tables.profiles;
  }

  function codes(resourceType: string, url: string): JsonObject | undefined {
    const isHot = hotUrls.has(url);
    if (!isHot && !folders.has(folderOf(url)) && !strayUrls.has(url)) return undefined;
    const found = find(isHot ? [tables.hot] : tables.codes, url, decodeCodes);
    return found?.resourceType === resourceType ? found : undefined;
  }

  return {
    version,
    resourceTypes,
    structure(urlOrName) {
      const name = urlOrName.startsWith(CORE_PREFIX) ? urlOrName.slice(CORE_PREFIX.length) : urlOrName;
      const found = inBase(name);
      const shards = found ? undefined : structureShards(name);
      return shards ? find(shards, name, decodeStructure) : found;
    },
    valueSet: (url) => codes('ValueSet', url),
    codeSystem: (url) => codes('CodeSystem', url),
  };
}

const TABLES: Record<FhirVersion, Lazy<{ default: Tables }>> = {
  STU3: new Lazy(() => import('./tables/stu3/stu3-base.js')),
  // Most forms are R4, so its base tables come with the first load and cost no further round trip.
  R4: new Lazy(async () => ({ default: r4 })),
  R4B: new Lazy(() => import('./tables/r4b/r4b-base.js')),
  R5: new Lazy(() => import('./tables/r5/r5-base.js')),
};
const releases: Partial<Record<FhirVersion, Release>> = {};

/** Loads only the release's base chunk. */
export async function loadRelease(version: FhirVersion): Promise<Release> {
  const tables = await TABLES[version].load();
  return (releases[version] ??= openRelease(version, tables.default));
}
