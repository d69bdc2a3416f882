import { writeFile } from 'node:fs/promises';
import { withChanges } from '../fhir/digits.js';
import { InputError } from '../fhir/errors.js';
import { isObject, objectsOf, stringOf, type Json, type JsonObject } from '../fhir/json.js';
import { serializeResource } from '../fhir/serialize.js';
import { fhirVersionOf, type FhirVersion, RELEASE_NUMBERS } from '../fhir/version.js';
import { BUNDLE_TAG } from '../profile/load-profile.js';
import { neededDefinitions } from '../profile/reading/closure.js';
import { naming } from '../profile/reading/content.js';
import type { Arguments } from './arguments.js';
import { collectionOf } from './collection.js';
import { onDisk } from './files.js';
import { profileOf } from './profile.js';
import { EXIT, line, type Terminal } from './terminal.js';

const FORMAT_VERSION = '1';

export async function bundleCommand(args: Arguments, terminal: Terminal): Promise<number> {
  const profile = await profileOf(args, terminal);
  const { resources, missing } = await neededDefinitions(profile, args.include);
  const [first, ...rest] = resources;
  if (first !== profile.definition) throw new InputError(`${profile.url} is built in, and needs no bundle.`);
  const entries = [inRelease(first, profile.fhirVersion), ...rest].map(trimmed);
  const text = `${serializeResource(collectionOf(entries, { tag: [{ system: BUNDLE_TAG, code: FORMAT_VERSION }] }))}\n`;
  const { out } = args;
  if (out === undefined || out === '-') terminal.out(text);
  else await naming(out, () => onDisk(writeFile(out, text)));

  const size = `${Math.ceil(Buffer.byteLength(text) / 1000)} kB`;
  terminal.err(line(`Bundled ${profile.title} (${profile.fhirVersion}) with ${rest.length} more, in ${size}.`));
  if (missing.length) terminal.err(line(`Missing (${missing.length}); what depends on these is "not checked":`));
  for (const { type, canonical, neededBy } of missing) terminal.err(line(`  ${type} ${canonical}, for ${neededBy}`));
  return args.strict && missing.length ? EXIT.invalid : EXIT.ok;
}

/** The release may have come from an option or a manifest, which the bundle's reader does not have. */
function inRelease(structure: JsonObject, fhirVersion: FhirVersion): JsonObject {
  const isStated = fhirVersionOf(stringOf(structure.fhirVersion) ?? '') === fhirVersion;
  return isStated ? structure : withChanges(structure, { fhirVersion: RELEASE_NUMBERS[fhirVersion] });
}

/** Without narrative and mappings, which neither the form nor the validator reads. */
function trimmed(resource: JsonObject): JsonObject {
  return withChanges(resource, {
    text: undefined,
    mapping: undefined,
    contained: resource.contained && objectsOf(resource.contained).map(trimmed),
    snapshot: withoutMappings(resource.snapshot),
    differential: withoutMappings(resource.differential),
  });
}

function withoutMappings(view: Json | undefined): Json | undefined {
  if (!isObject(view) || !view.element) return view;
  return { ...view, element: objectsOf(view.element).map((element) => withChanges(element, { mapping: undefined })) };
}
