import { InputError } from '../../fhir/errors.js';
import { isResource, type JsonObject, listOf, objectOf, objectsOf, stringsOf } from '../../fhir/json.js';
import { issuesFromOutcome } from '../../server/outcome.js';
import type { Issue } from '../../validation/issue.js';
import { ServerOutcome } from '../server-outcome.js';
import type { Row } from './row.js';

export interface RowOutcomes {
  /** By the row's key. */
  readonly byRow: ReadonlyMap<number, ServerOutcome>;
  /** What the server said of no row in particular. */
  readonly general: readonly Issue[];
}

/** The index of the transaction's entry that a place lies in. XPath counts from 1. */
function entryAt(place: string): number | undefined {
  const [, fhirPath, xpath] =
    /^Bundle(?:\/\*.*?\*\/)?\.entry\[(\d+)\]|^\/?(?:\w+:)?Bundle\/(?:\w+:)?entry\[(\d+)\]/.exec(place.trim()) ?? [];
  return fhirPath ? +fhirPath : xpath ? +xpath - 1 : undefined;
}

/** The issue once for each entry that it names, with only that entry's places. */
function byEntry(issue: JsonObject, sent: readonly Row[], fullUrls: readonly string[]): [number, JsonObject][] {
  const places = [issue.expression, issue.location].map(stringsOf);
  const entries = new Set(places.flat().flatMap((place) => entryAt(place) ?? []));
  if (entries.size)
    return [...entries].map((entry) => {
      const [expression, location] = places.map((list) => list.filter((place) => entryAt(place) === entry));
      return [entry, { ...issue, expression, location }];
    });
  // A conflict of versions, for one, names its resource only in words.
  const words = JSON.stringify([issue.diagnostics, issue.details]);
  const [, id, uuid] = /\bSpecimen\/([\w-]+(?:\.[\w-]+)*)|(urn:uuid:[\da-f-]+)/.exec(words) ?? [];
  const named = id ? sent.findIndex(({ resource }) => resource.id === id) : fullUrls.indexOf(uuid!);
  return [[sent.length === 1 ? 0 : named, issue]];
}

/** Sorts an OperationOutcome, or those in a response Bundle, to the rows that were sent. */
export function outcomesByRow(answer: unknown, sent: readonly Row[], fullUrls: readonly string[] = []): RowOutcomes {
  if (!isResource(answer) || !/^(OperationOutcome|Bundle)$/.test(answer.resourceType))
    throw new InputError('This is neither an OperationOutcome nor a response Bundle.');
  const ofEntry = (entry: JsonObject | undefined): JsonObject[] =>
    [objectOf(entry?.response)?.outcome, entry?.resource]
      .flatMap((outcome) => (objectOf(outcome)?.resourceType === 'OperationOutcome' ? objectOf(outcome)!.issue : []))
      .flatMap(objectsOf)
      // A server may tell of each entry that it was stored.
      .filter(({ severity }) => severity !== 'information' && severity !== 'success');
  const placed = [
    ...objectsOf(answer.issue).flatMap((issue) => byEntry(issue, sent, fullUrls)),
    ...listOf(answer.entry).flatMap((entry, index) => ofEntry(objectOf(entry)).map((issue) => [index, issue] as const)),
  ];
  const lists = new Map<Row | undefined, JsonObject[]>();
  for (const [index, issue] of placed) if (!lists.get(sent[index])?.push(issue)) lists.set(sent[index], [issue]);
  const outcomeOf = (issue: JsonObject[] = []): JsonObject => ({ resourceType: 'OperationOutcome', issue });
  const byRow = new Map<number, ServerOutcome>();
  for (const [row, issues] of lists) if (row) byRow.set(row.key, new ServerOutcome(outcomeOf(issues), row.resource));
  return { byRow, general: issuesFromOutcome(outcomeOf(lists.get(undefined))) };
}
