import { existsSync } from 'node:fs';
import { InputError } from '../fhir/errors.js';
import type { Resource } from '../fhir/json.js';
import { MAX_PACKAGE_BYTES } from '../fhir/limits.js';
import type { FhirVersion } from '../fhir/version.js';
import { readProfile } from '../profile/load-profile.js';
import type { Profile } from '../profile/model.js';
import { naming } from '../profile/reading/content.js';
import { readDefinitions, readInput } from '../profile/reading/definitions.js';
import type { DefinitionInput, ReadOptions } from '../profile/reading/input.js';
import { readFiles } from '../profile/reading/package.js';
import type { Arguments } from './arguments.js';
import { folderFiles, isFolder, readBytes } from './files.js';
import { line, type Terminal } from './terminal.js';

const NAME = /^([A-Z][A-Za-z]+|[a-z][\w+.-]+:\S+)$/;

/** The profile that the arguments name, with their definitions. */
export async function profileOf(args: Arguments, terminal: Terminal): Promise<Profile> {
  let packaged: FhirVersion | undefined;
  const unreadable: string[] = [];
  const options: ReadOptions = {
    fhirVersion: args.fhirVersion,
    onPackageVersion: (fhirVersion) => (packaged ??= fhirVersion),
    onSkipped(message) {
      unreadable.push(message);
      terminal.err(line(`Skipped ${message}`));
    },
  };
  const inputs: DefinitionInput[][] = [];
  for (const path of args.definitions) {
    inputs.push(
      await naming<DefinitionInput[]>(path, async () =>
        (await isFolder(path)) ? readFolder(path, options) : [await fileAt(path)],
      ),
    );
  }
  const definitions = await readDefinitions(inputs.flat(), options);
  const source = await sourceOf(args.profile, { ...options, fhirVersion: args.fhirVersion ?? packaged });
  const load = (fhirVersion?: FhirVersion): Promise<Profile> =>
    readProfile(source, { definitions, fhirVersion, fetch: refuseRequest }, unreadable);
  // A manifest's release counts only for a profile that names none.
  const profile = await load(args.fhirVersion);
  const isSettled = args.fhirVersion || !packaged || profile.definition.fhirVersion;
  return isSettled ? profile : load(packaged);
}

async function sourceOf(profile: string | undefined, options: ReadOptions): Promise<string | Resource | undefined> {
  if (profile === undefined || (NAME.test(profile) && !existsSync(profile))) return profile;
  const resources = (await isFolder(profile))
    ? await naming(profile, () => readFolder(profile, options))
    : await readInput(await naming(profile, () => fileAt(profile)), options);
  if (resources.length === 1) return resources[0];
  return { resourceType: 'Bundle', entry: resources.map((resource) => ({ resource })) };
}

async function readFolder(path: string, options: ReadOptions): Promise<Resource[]> {
  const resources = await readFiles(folderFiles(path), options);
  if (!resources.length) throw new InputError('The folder holds no profile, value set or code system.');
  return resources;
}

async function fileAt(path: string): Promise<File> {
  return new File([await readBytes(path, MAX_PACKAGE_BYTES)], path);
}

function refuseRequest(): never {
  throw new InputError('The command makes no requests. Download the file, and give its path.');
}
