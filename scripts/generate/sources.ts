import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { unpackTar } from 'modern-tar';
import { isResource, type Resource } from '../../src/fhir/json.js';
import type { FhirVersion } from '../../src/fhir/version.js';
import { readXmlBundle } from './xml.js';

// HAPI FHIR's artifacts hold HL7's published definitions of all four releases, and are what its validator uses.
const HAPI_VERSION = '8.8.1';
const CACHE = join(import.meta.dirname, '../../.cache/definitions');
const TERMINOLOGY_PACKAGE = /hl7\.terminology-.*\.tgz$/;

function filesOf(release: string, wanted: RegExp): Uint8Array[] {
  const artifact = `hapi-fhir-validation-resources-${release}`;
  const jar = join(CACHE, `${artifact}-${HAPI_VERSION}.jar`);
  if (!existsSync(jar)) {
    const coordinates = `ca.uhn.hapi.fhir:${artifact}:${HAPI_VERSION}`;
    execFileSync('mvn', ['-B', '-q', 'dependency:copy', `-Dartifact=${coordinates}`, `-DoutputDirectory=${CACHE}`], {
      stdio: 'inherit',
    });
  }
  const files = unzipSync(readFileSync(jar), { filter: ({ name }) => wanted.test(name) });
  const names = Object.keys(files).sort();
  if (!names.length) throw new Error(`${jar} has no file that matches ${wanted}.`);
  return names.map((name) => files[name]!);
}

function fromBundles(release: string): Resource[] {
  const bundles = filesOf(release, /(profile\/profiles-\w+|extension-definitions|valueset\/[\w-]+)\.xml$/);
  return bundles.flatMap((bytes) => readXmlBundle(new TextDecoder().decode(bytes)));
}

async function fromPackage(name: RegExp): Promise<Resource[]> {
  const entries = await unpackTar(gunzipSync(filesOf('r5', name)[0]!));
  return entries
    .filter(({ header }) => /^package\/(StructureDefinition|ValueSet|CodeSystem)-.*\.json$/.test(header.name))
    .map(({ data }): unknown => JSON.parse(new TextDecoder().decode(data)))
    .filter(isResource);
}

/** HL7's definitions for a release. Of two with the same URL, the earlier one counts. */
export async function definitionsOf(version: FhirVersion): Promise<Resource[]> {
  switch (version) {
    case 'STU3':
      return fromBundles('dstu3');
    case 'R4':
      return fromBundles('r4');
    case 'R4B':
      return [...fromBundles('r4b'), ...(await fromPackage(TERMINOLOGY_PACKAGE))];
    case 'R5':
      return (await Promise.all([/r5\.core-/, /uv\.extensions/, TERMINOLOGY_PACKAGE].map(fromPackage))).flat();
  }
}
