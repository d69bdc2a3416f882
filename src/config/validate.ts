import type { GivenResource, JsonObject } from '../fhir/json.js';
import { whenLoaded } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import { isError, type ValidationResult } from '../validation/issue.js';
import { validate as validateConformance } from '../validation/validate.js';
import { applyConfig, configOf } from './index.js';
import type { ConfigSource } from './model.js';

export interface ValidateOptions {
  /** The language of the messages. Default: English. */
  readonly lang?: string;
  /** A laboratory's own required fields and rules, as the form takes them. */
  readonly config?: ConfigSource | null;
}

/** Validates a resource, or a datatype's value, against a profile. Rejects if a part of the validator cannot load, or the config is faulty. */
export async function validate(
  resource: GivenResource,
  profile: Profile,
  options: ValidateOptions = {},
): Promise<ValidationResult> {
  const configured = await applyConfig(profile, options.config);
  const result = await validateConformance(resource, configured, options);
  const config = configOf(configured);
  if (!config) return result;
  const issues = await whenLoaded(() =>
    config.checkResource(resource as JsonObject, configured, result.issues, options.lang ?? 'en'),
  );
  return { valid: !issues.some(isError), issues };
}
