import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Resource } from '../../src/fhir/json.js';
import { fhirVersionOf, type FhirVersion } from '../../src/fhir/version.js';
import { readDefinitions } from '../../src/profile/reading/definitions.js';
import { flattenBundles } from '../../src/profile/reading/input.js';
import { parseResource } from '../../src/profile/reading/parse-resource.js';

/** One folder of published files. Canonical URLs repeat between folders, so each is loaded alone. */
export interface Guide {
  name: string;
  fhirVersion: FhirVersion;
  /** The guide's own Specimen, SpecimenDefinition or BodySite profiles, without their dependencies. */
  profileUrls: string[];
  definitionFiles: string[];
  exampleFiles: string[];
}

export interface Example {
  /** The file, and for a Bundle's entry its number. */
  name: string;
  resource: Resource;
}

interface Source {
  fhirVersion: string;
  profiles: string[];
  specimenDefinitionProfiles?: string[];
}

const EXAMPLE_TYPES = ['Specimen', 'SpecimenDefinition'];

/** A path in the `shared` folder that lies beside the project. */
export function sharedPath(...parts: string[]): string {
  const path = join(fileURLToPath(new URL('../../../shared', import.meta.url)), ...parts);
  if (!existsSync(path)) throw new Error(`The conformance checks read ${path}, which does not exist.`);
  return path;
}

export function listGuides(): Guide[] {
  const folders = readdirSync(sharedPath('guides'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  if (!folders.length) throw new Error(`There are no guides in ${sharedPath('guides')}.`);
  return folders
    .map(({ name }) => name)
    .sort()
    .map(guideNamed);
}

export function guideNamed(name: string): Guide {
  const folder = sharedPath('guides', name);
  const source = JSON.parse(readFileSync(join(folder, 'SOURCE.json'), 'utf8')) as Source;
  const fhirVersion = fhirVersionOf(source.fhirVersion);
  if (!fhirVersion) throw new Error(`The guide ${name} has the unknown FHIR version ${source.fhirVersion}.`);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(json|xml)$/.test(file) && file !== 'SOURCE.json')
    .sort();
  return {
    name,
    fhirVersion,
    profileUrls: [...source.profiles, ...(source.specimenDefinitionProfiles ?? [])],
    definitionFiles: files.filter((file) => !file.startsWith('examples')).map((file) => join(folder, file)),
    exampleFiles: files.filter((file) => file.startsWith('examples')).map((file) => join(folder, file)),
  };
}

export function definitionsOf({ definitionFiles, fhirVersion }: Guide): Promise<Resource[]> {
  return readDefinitions(
    definitionFiles.map((file) => readFileSync(file)),
    { fhirVersion },
  );
}

/** Every Specimen and SpecimenDefinition among the examples, those inside Bundles included. */
export async function examplesOf({ name, exampleFiles, fhirVersion }: Guide): Promise<Example[]> {
  const examples: Example[] = [];
  for (const file of exampleFiles) {
    const parsed = await parseResource(readFileSync(file), { fhirVersion });
    const fileName = relative(sharedPath('guides', name, 'examples'), file);
    flattenBundles([parsed])
      .filter(({ resourceType }) => EXAMPLE_TYPES.includes(resourceType))
      .forEach((resource, index) => {
        examples.push({ name: resource === parsed ? fileName : `${fileName} #${index + 1}`, resource });
      });
  }
  return examples;
}
