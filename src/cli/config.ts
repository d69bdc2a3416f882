import { applyConfig } from '../config/index.js';
import type { FormConfig } from '../config/model.js';
import { decodeText } from '../fhir/decode.js';
import { InputError } from '../fhir/errors.js';
import { isObject, type JsonObject } from '../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../fhir/limits.js';
import { parseJson } from '../fhir/parse-json.js';
import type { Profile } from '../profile/model.js';
import { naming } from '../profile/reading/content.js';
import type { Arguments } from './arguments.js';
import { readBytes } from './files.js';
import { profileOf } from './profile.js';
import type { Terminal } from './terminal.js';

/** The JSON object in a file of settings, such as a config or a mapping. */
export function readSettings(path: string): Promise<JsonObject> {
  return naming(path, async () => {
    const json = await parseJson(decodeText(await readBytes(path, MAX_RESOURCE_BYTES)));
    if (!isObject(json)) throw new InputError('The file must hold a JSON object.');
    return json;
  });
}

/** The profile that the arguments name, with their config. */
export async function configuredProfileOf(args: Arguments, terminal: Terminal): Promise<Profile> {
  const profile = await profileOf(args, terminal);
  const config = args.config === undefined ? undefined : await readSettings(args.config);
  return naming(args.config, () => applyConfig(profile, config as FormConfig));
}
