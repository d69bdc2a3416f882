import { splitCanonical } from '../../src/fhir/canonical.js';
import { folderOf, looksLikeType, shardOf } from '../../src/releases/format.js';
import type { CodesEntry } from './codes.js';
import { abbreviate, chunkText, type Entry } from './rows.js';
import type { StructureEntry } from './structures.js';

/** Guides give temperatures and concentrations these types, and a form would wait a round trip for them. */
const ALWAYS_LOADED = ['Specimen', 'Range', 'Ratio'];
const NEAR_RESOURCES = /^(SpecimenDefinition|Substance|Device|BodySite|BodyStructure|Basic|Bundle|Parameters)$/;
const SHARDS = { resources: 4, profiles: 4, codes: 24 };
const FOLDER_MIN_ENTRIES = 5;
const HOT_TYPES = ['Specimen', 'Identifier'];

function closure<T extends { uses: readonly string[] }>(start: string[], entries: ReadonlyMap<string, T>): Set<T> {
  const find = (key: string): T | [] => entries.get(splitCanonical(key).url) ?? [];
  const found = new Set(start.flatMap(find));
  for (const entry of found) for (const used of entry.uses.flatMap(find)) found.add(used);
  return found;
}

/** What is needed by the bindings of Specimen and Identifier, and by the required ones of the other base types. */
function hotCodes(base: readonly StructureEntry[], codes: ReadonlyMap<string, CodesEntry>): Set<CodesEntry> {
  const valueSets = base
    .flatMap(({ key, bindings }) =>
      bindings.filter(({ strength }) => HOT_TYPES.includes(key) || strength === 'required'),
    )
    .map(({ valueSet }) => valueSet);
  return closure(valueSets, codes);
}

function literal(text: string): string {
  return `\`${text.replace(/\\|`|\$\{/g, '\\$&')}\``;
}

function names(keys: Iterable<string>): string {
  return JSON.stringify(abbreviate([...new Set(keys)].sort().join(' ')));
}

/** The source of each module of one release, by file name. */
export function modulesOf(
  release: string,
  structures: ReadonlyMap<string, StructureEntry>,
  codes: ReadonlyMap<string, CodesEntry>,
): Map<string, string> {
  const modules = new Map<string, string>();
  const add = (name: string, source: string): void => {
    modules.set(`${release}-${name}.ts`, `// Written by \`npm run generate\`. See NOTICE.md.\n${source}\n`);
  };
  const chunk = (name: string, entries: readonly Entry[]): string => {
    add(name, `export default ${literal(chunkText(entries))} as string;`);
    return `new Lazy(() => import('./${release}-${name}.js'))`;
  };
  const shards = (name: keyof typeof SHARDS, entries: readonly Entry[]): string => {
    const loaders = Array.from({ length: SHARDS[name] }, (_, index) => {
      const own = entries.filter(({ key }) => shardOf(key, SHARDS[name]) === index);
      return `    ${chunk(`${name}-${index}`, own)},\n`;
    });
    return `[\n${loaders.join('')}  ]`;
  };
  const keysOf = (entries: Iterable<Entry>): string[] => [...entries].map(({ key }) => key);

  const all = [...structures.values()];
  const isResourceType = (entry: StructureEntry): boolean =>
    entry.kind === 'resource' && !entry.isProfile && !entry.isAbstract;
  const base = closure([...ALWAYS_LOADED, ...keysOf(all.filter(({ kind }) => kind === 'primitive-type'))], structures);
  const isNear = (entry: StructureEntry): boolean =>
    isResourceType(entry)
      ? NEAR_RESOURCES.test(entry.key)
      : looksLikeType(entry.key) || (entry.kind !== 'resource' && entry.type !== 'Extension');
  const near = all.filter((entry) => !base.has(entry) && isNear(entry));
  const far = all.filter((entry) => !base.has(entry) && !isNear(entry));

  const hot = hotCodes([...base], codes);
  const cold = [...codes.values()].filter((entry) => !hot.has(entry));
  const folders = keysOf(cold).map(folderOf);
  const isStray = (url: string): boolean =>
    folders.filter((folder) => folder === folderOf(url)).length < FOLDER_MIN_ENTRIES;

  const fields = {
    base: literal(chunkText([...base])),
    resourceTypes: names(keysOf(all.filter(isResourceType))),
    nearNames: names(keysOf(near)),
    hotUrls: names(keysOf(hot)),
    folders: names(folders.filter((folder) => !isStray(folder))),
    strayUrls: names(keysOf(cold).filter(isStray)),
    near: chunk('near', near),
    hot: chunk('hot', [...hot]),
    resources: shards('resources', far.filter(isResourceType)),
    profiles: shards(
      'profiles',
      far.filter((entry) => !isResourceType(entry)),
    ),
    codes: shards('codes', cold),
  };
  add(
    'base',
    [
      "import { Lazy } from '../../../fhir/lazy.js';",
      "import type { Tables } from '../../format.js';",
      '',
      'const tables: Tables = {',
      ...Object.entries(fields).map(([name, source]) => `  ${name}: ${source},`),
      '};',
      'export default tables;',
    ].join('\n'),
  );
  return modules;
}
