import { InputError } from '../fhir/errors.js';
import { type GivenResource, isObject, isResource, type JsonObject, type Resource } from '../fhir/json.js';
import { keepIfComplete, whenLoaded } from '../fhir/lazy.js';
import { MAX_DEPTH } from '../fhir/limits.js';
import { loadLanguage } from '../messages/languages.js';
import type { Profile } from '../profile/model.js';
import { isError, type ValidationResult } from './issue.js';
import type { Node } from './node.js';
import { checkResource } from './rules/resources.js';
import { checkProfileVersion } from './rules/versions.js';
import { Run } from './run.js';
import { checkNode } from './walk.js';
import { wordFindings } from './wording.js';

export { warmUp } from './warm-up.js';

export interface ValidateOptions {
  /** The language of the messages. Default: English. */
  readonly lang?: string;
}

function checkRoot(root: Node, profile: Profile, run: Run): void {
  const { shape, value } = root;
  const { canonical = profile.url, unreadable } = run.library.loadReport;
  for (const cause of unreadable) run.warn(root, 'processing', 'unreadableFile', { cause });
  checkProfileVersion(root, canonical, run);
  if (!isObject(value)) return run.error(root, 'structure', 'notAResource');
  try {
    run.frozen = run.summaryOf(value).frozen;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return run.error(root, 'too-costly', 'tooDeep', { limit: MAX_DEPTH });
  }
  if (shape.kind !== 'resource') run.check(root);
  else if (!isResource(value)) run.error(root, 'structure', 'noResourceType');
  else if (value.resourceType === shape.type) checkResource(root.scope, profile, run);
  else run.error(root, 'structure', 'resourceType', { expected: shape.type, found: value.resourceType });
}

/**
 * Validates at once, for use inside `whenLoaded`. Subtrees that are frozen and were validated before are skipped.
 * If something that it needs has not loaded yet, the result says so and is not valid.
 */
export function validateNow(
  resource: JsonObject,
  profile: Profile,
  { lang = 'en' }: ValidateOptions = {},
): ValidationResult {
  const run = new Run(profile.library, checkNode);
  const root: Node = {
    shape: profile.root,
    value: resource,
    scope: { resource: resource as Resource, path: profile.type },
  };
  let complete = false;
  keepIfComplete(
    () => checkRoot(root, profile, run),
    () => (complete = true),
  );
  if (!complete) run.error(root, 'incomplete', 'loading', undefined, { notChecked: true });
  return { valid: !run.findings.some(isError), issues: wordFindings(run.findings, lang) };
}

/** Validates a resource, or a datatype's value, against a profile. Rejects if a part of the validator cannot load. */
export async function validate(
  resource: GivenResource,
  profile: Profile,
  options: ValidateOptions = {},
): Promise<ValidationResult> {
  if (options.lang) await loadLanguage(options.lang);
  return whenLoaded(() => validateNow(resource as JsonObject, profile, options));
}
