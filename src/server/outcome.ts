import { isResource, objectOf, objectsOf, stringOf, stringsOf, type JsonObject } from '../fhir/json.js';
import type { Issue, Severity } from '../validation/issue.js';
import { instancePathOf } from './outcome-path.js';

const MAX_DETAIL_LENGTH = 300;
const SEVERITIES = new Map<unknown, Severity>([
  ['warning', 'warning'],
  ['information', 'information'],
  ['success', 'information'],
]);

/**
 * The issues of a server's OperationOutcome, one for each place that they name. Given the resource that was sent, paths
 * are fitted to it: lists get their index and choices their type. An issue that names no place is put at the root.
 */
export function issuesFromOutcome(outcome: unknown, resource?: JsonObject): Issue[] {
  if (!isResource(outcome) || outcome.resourceType !== 'OperationOutcome') return [];
  return objectsOf(outcome.issue).flatMap((issue) => {
    const [paths = [stringOf(resource?.resourceType) ?? '']] = [issue.expression, issue.location]
      .map((places) => stringsOf(places).flatMap((place) => instancePathOf(place, resource) ?? []))
      .filter((found) => found.length);
    return [...new Set(paths)].map((path) => ({
      severity: SEVERITIES.get(issue.severity) ?? 'error',
      code: stringOf(issue.code) ?? 'processing',
      path,
      message: messageIn(issue),
      source: 'server' as const,
    }));
  });
}

/** What an OperationOutcome says, in one short line. */
export function outcomeText(outcome: unknown): string | undefined {
  const issues = issuesFromOutcome(outcome);
  const text = (issues.find(({ severity }) => severity === 'error') ?? issues[0])?.message;
  return text && text.length > MAX_DETAIL_LENGTH ? `${text.slice(0, MAX_DETAIL_LENGTH)}…` : text;
}

function messageIn({ details, diagnostics, code }: JsonObject): string {
  const concept = objectOf(details);
  const [coding] = objectsOf(concept?.coding);
  return [concept?.text, diagnostics, coding?.display, coding?.code, code].map(stringOf).find(Boolean) ?? 'processing';
}
