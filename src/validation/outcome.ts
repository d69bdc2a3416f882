import type { JsonObject, Resource } from '../fhir/json.js';
import type { Issue } from './issue.js';

// An OperationOutcome must have an issue.
const ALL_WELL = { severity: 'information', code: 'informational', details: { text: 'No issues were found.' } };

function toEntry({ severity, code, path, message, key }: Issue): JsonObject {
  return {
    severity,
    code,
    details: { text: message },
    ...(key && { diagnostics: key }),
    ...(path && { expression: [path.replaceAll('[x]', '')] }),
  };
}

/** The issues as a FHIR OperationOutcome, which is the same in every release. */
export function toOperationOutcome(issues: readonly Issue[]): Resource {
  return { resourceType: 'OperationOutcome', issue: issues.length ? issues.map(toEntry) : [structuredClone(ALL_WELL)] };
}
