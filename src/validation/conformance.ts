import { isResource, type Json } from '../fhir/json.js';
import type { Shape } from '../profile/model.js';
import { isAnyResource } from './node.js';
import { isError } from './issue.js';
import { type Finding, Reads, type Run } from './run.js';
import { type Scope, scopeOf } from './scope.js';

/** How deeply checks against profiles may nest, as along a chain of references. More would overflow the stack. */
const MAX_PROFILE_DEPTH = 20;

/**
 * What holding a value to a profile finds, or undefined at the end of too long a chain.
 * A value that is met again while it is being checked counts as conforming, which ends cycles.
 */
export function findingsAgainst(value: Json, shape: Shape, near: Scope, run: Run): readonly Finding[] | undefined {
  run.noteRead(Reads.anything);
  const results = run.memo<Json, readonly Finding[]>(shape);
  if (results.has(value) || run.profileDepth >= MAX_PROFILE_DEPTH) return results.get(value);
  const scope = isResource(value) ? scopeOf(value, near) : near;
  results.set(value, []);
  run.profileDepth++;
  const findings = run.dryRun(() => run.check({ shape, value, scope }));
  run.profileDepth--;
  results.set(value, findings);
  return findings;
}

/** Whether a value conforms to a profile; undefined if that cannot be told. */
export function conforms(value: Json, profileUrl: string, near: Scope, run: Run): boolean | undefined {
  const profile = run.library.profile(profileUrl);
  if (!profile) return undefined;
  if (profile.root.kind === 'resource') {
    if (!isResource(value)) return false;
    if (isAnyResource(profile.type)) return true;
    if (value.resourceType !== profile.type) return false;
  }
  const findings = findingsAgainst(value, profile.root, near, run);
  return findings && !findings.some(isError);
}
