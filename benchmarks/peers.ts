import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const MODULES = join('benchmarks', 'node_modules');
const PROSE = new Set(['text', 'mapping', 'differential', 'comment', 'requirements', 'alias', 'example']);

const PACKAGES = join('.cache', 'packages');

export const PEER_FOLDERS = { lforms: join(MODULES, 'lforms', 'dist', 'lforms'), packages: PACKAGES };

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

export function installPeers(): void {
  if (modified(join(MODULES, '.package-lock.json')) + 1000 >= modified(join('benchmarks', 'package-lock.json'))) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: 'benchmarks', stdio: 'inherit' });
}

/** Gives the name of the package's file among the `packages`. */
export function downloadPackage(name: string, version: string): string {
  const file = `${name}-${version}.tgz`;
  mkdirSync(PACKAGES, { recursive: true });
  if (!modified(join(PACKAGES, file))) execSync(`npm pack --silent ${name}@${version}`, { cwd: PACKAGES });
  return file;
}

export function versionOf(name: string): string {
  return (JSON.parse(readFileSync(join(MODULES, name, 'package.json'), 'utf8')) as { version: string }).version;
}

interface Definition {
  readonly resourceType: string;
  readonly id: string;
}

/** Medplum's own R4 definitions, without the prose that it has no use for. */
function medplumDefinitions(file: string, isWanted: (id: string) => boolean): Definition[] {
  const path = join(MODULES, '@medplum', 'definitions', 'dist', 'fhir', 'r4', file);
  const { entry } = JSON.parse(readFileSync(path, 'utf8')) as { entry: { resource: Definition }[] };
  const wanted = entry
    .map(({ resource }) => resource)
    .filter(({ resourceType, id }) => resourceType === 'StructureDefinition' && isWanted(id));
  return JSON.parse(JSON.stringify(wanted, (key, value: unknown) => (PROSE.has(key) ? undefined : value)));
}

export function medplumSpecimen(): Definition {
  return medplumDefinitions('profiles-resources.json', (id) => id === 'Specimen')[0]!;
}

export function medplumDatatypes(): Definition[] {
  return medplumDefinitions('profiles-types.json', () => true);
}
