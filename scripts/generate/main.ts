import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { modulesOf } from './chunks.js';
import { codesEntries } from './codes.js';
import { definitionsOf } from './sources.js';
import { structureEntries } from './structures.js';

for (const version of FHIR_VERSIONS) {
  const release = version.toLowerCase();
  const definitions = await definitionsOf(version);
  const structures = structureEntries(definitions, version);
  const codes = codesEntries(definitions);
  const modules = modulesOf(release, structures, codes);

  const folder = join(import.meta.dirname, '../../src/releases/tables', release);
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of modules) writeFileSync(join(folder, name), source);
  for (const name of readdirSync(folder)) if (!modules.has(name)) rmSync(join(folder, name));

  const sizes = ['base', 'near', 'hot'].map(
    (name) => `${name} ${gzipSync(modules.get(`${release}-${name}.ts`)!).length}`,
  );
  console.log(
    `${version}: ${structures.size} structures, ${codes.size} value sets and code systems; gzipped bytes: ${sizes.join(', ')}`,
  );
}
