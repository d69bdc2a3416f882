import { type JsonObject, listOf, objectOf, stringOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { benchPlausibility } from '../messages/en/bench-plausibility.js';
import { addEnglish } from '../messages/wording.js';
import type { Issue } from '../validation/issue.js';
import { amountOf, amountText, totalOf, valueIn } from './amounts.js';
import { amountsIn, collectedAmount, type Container, containersOf } from './containers.js';
import { type Finding, issuesOf, type Reporting } from './findings.js';
import { momentsOf, spanOf, timeBetween } from './moments.js';

addEnglish(benchPlausibility);

/** Two clocks are never quite the same. */
const CLOCK_SLACK_MS = 60_000;

/** A date is in the future only if it has not yet begun anywhere. */
const EARLIEST_ZONE = '+14:00';

export interface PlausibilityOptions extends Reporting {
  /** Default: the clock's. */
  readonly now?: Date | number;
}

function timeFindings(specimen: JsonObject, now: number): Finding[] {
  const collected = momentsOf(objectOf(specimen.collection), 'collected');
  if (!collected.length) return [];
  const findings: Finding[] = [];
  const future = collected.find(({ text }) => spanOf(text, EARLIEST_ZONE)[0] > now + CLOCK_SLACK_MS);
  if (future) findings.push({ key: 'collected-in-future', path: `collection.${future.path}` });
  const received = stringOf(specimen.receivedTime);
  if (received && timeBetween(collected.at(-1)!.text, received)[1] < 0)
    findings.push({ key: 'received-before-collected', path: 'receivedTime' });
  listOf(specimen.processing).forEach((step, index) => {
    // A long collection may be chilled or preserved while it goes on, so only its start counts.
    const [start] = momentsOf(objectOf(step), 'time');
    if (start && timeBetween(collected[0]!.text, start.text)[1] < 0)
      findings.push({ key: 'processed-before-collected', path: `processing[${index}].${start.path}` });
  });
  return findings;
}

function addNegatives(findings: Finding[], holder: JsonObject | undefined, path: string, names: string[]): void {
  for (const name of names)
    if ((amountOf(holder?.[name])?.value ?? 0) < 0)
      findings.push({ key: 'negative-quantity', path: `${path}.${name}` });
}

const containerFindings = oncePer((containers: readonly Container[]): Finding[] => {
  const findings: Finding[] = [];
  const seen = new Map<unknown, { index: number; system: unknown }[]>();
  containers.forEach(({ path, json, identifiers }, index) => {
    addNegatives(findings, json, path, ['specimenQuantity', 'capacity']);
    const reference = stringOf(objectOf(json.device)?.reference);
    let duplicate: Finding | undefined;
    for (const { system, value } of identifiers.length || !reference ? identifiers : [{ value: reference }]) {
      const earlier = seen.get(value);
      // An identifier with no system, as a scanner gives it, may be from any.
      const same = earlier?.find((other) => other.index < index && (!system || (other.system ?? system) === system));
      if (!same && !earlier?.push({ index, system })) seen.set(value, [{ index, system }]);
      duplicate ??= same && {
        key: 'duplicate-container',
        path: `${path}.${json.device ? 'device' : `identifier[${listOf(json.identifier).findIndex((item) => objectOf(item)?.value === value)}]`}`,
        args: { value: String(value), number: same.index + 1 },
      };
    }
    if (duplicate) findings.push(duplicate);
  });
  return findings;
});

const totalIn = oncePer((containers: readonly Container[]) => totalOf(amountsIn(containers)));

function totalFindings(specimen: JsonObject, containers: readonly Container[]): Finding[] {
  const collected = collectedAmount(specimen);
  if (!collected || collected.value < 0 || !containers.some(({ amount }) => amount)) return [];
  const total = totalIn(containers);
  const value = total && valueIn(total, collected);
  const finding = { key: 'more-than-collected', path: 'collection.quantity' } as const;
  if (value === undefined) return [{ ...finding, id: 'more-than-collected.notChecked', notChecked: true }];
  return value > collected.value
    ? [{ ...finding, args: { total: amountText(total!), collected: amountText(collected) } }]
    : [];
}

/** What FHIR allows in a Specimen of any release, and cannot be true. Synchronous and lazy. */
export function checkPlausibility(specimen: JsonObject, options: PlausibilityOptions = {}): Issue[] {
  if (specimen.resourceType !== 'Specimen') return [];
  const containers = containersOf(specimen);
  const findings = timeFindings(specimen, Number(options.now ?? Date.now()));
  addNegatives(findings, objectOf(specimen.collection), 'collection', [
    'quantity',
    'duration',
    'fastingStatusDuration',
  ]);
  return issuesOf(findings.concat(totalFindings(specimen, containers), containerFindings(containers)), options);
}
