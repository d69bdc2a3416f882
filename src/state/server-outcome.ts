import { InputError } from '../fhir/errors.js';
import { deepEqual, isResource, type Json, type JsonObject, objectOf } from '../fhir/json.js';
import { issuesFromOutcome } from '../server/outcome.js';
import type { Issue } from '../validation/issue.js';

function valueAt(resource: JsonObject, path: string): Json | undefined {
  const [, ...steps] = path.match(/[^.[\]]+/g) ?? [];
  // A missing choice has no property of its own, so any change beside it counts.
  const known = steps.at(-1) === 'x' ? steps.slice(0, -2) : steps;
  return known.reduce(
    (value: Json | undefined, step) => (Array.isArray(value) ? value[Number(step)] : objectOf(value)?.[step]),
    resource,
  );
}

/** What a server said of a resource. Each issue holds until the value that it is about changes. */
export class ServerOutcome {
  readonly #sent: JsonObject;
  readonly #issues: readonly Issue[];

  constructor(outcome: unknown, sent: JsonObject) {
    if (!isResource(outcome) || outcome.resourceType !== 'OperationOutcome')
      throw new InputError('This is not an OperationOutcome.');
    this.#sent = sent;
    this.#issues = issuesFromOutcome(outcome, sent);
  }

  issuesFor(resource: JsonObject): readonly Issue[] {
    return this.#issues.filter(({ path }) => deepEqual(valueAt(resource, path), valueAt(this.#sent, path)));
  }
}
