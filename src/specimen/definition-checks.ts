import { UCUM } from '../fhir/canonical.js';
import { type JsonObject, objectOf, stringOf } from '../fhir/json.js';
import { keepIfComplete } from '../fhir/lazy.js';
import { benchDefinition } from '../messages/en/bench-definition.js';
import { addEnglish } from '../messages/wording.js';
import { type Amount, amountOf, amountText, totalOf, valueIn } from './amounts.js';
import { nameOf, sameConcept } from './concepts.js';
import { collectedAmount, type Container, containersOf } from './containers.js';
import type { Requirements, Tube } from './definition.js';
import type { Finding } from './findings.js';
import { momentsOf, timeBetween } from './moments.js';
import { capacityOf, tubeOf, typesOf } from './tubes.js';

addEnglish(benchDefinition);

const SECONDS = { system: UCUM, code: 's' };

/** What is wrong with the definition itself. */
export function definitionFaults({ status, unread }: Requirements): Finding[] {
  const fault = { key: 'definition', path: '' } as const;
  return [
    ...(status === 'retired' ? [{ ...fault, id: 'definition.retired' }] : []),
    ...(unread.length ? [{ ...fault, id: 'definition.unread', args: { parts: unread.slice(0, 5).join(', ') } }] : []),
  ];
}

function typeFindings(
  key: 'specimen-type' | 'container-type',
  path: string,
  found: JsonObject | undefined,
  allowed: readonly (JsonObject | undefined)[],
): Finding[] {
  const wanted = allowed.filter((concept) => !!concept);
  if (!found || !nameOf(found) || !wanted.length || wanted.some((concept) => sameConcept(found, concept))) return [];
  return [{ key, path, args: { found: nameOf(found), wanted: [...new Set(wanted.map(nameOf))].join(' / ') } }];
}

/** A minimum that is given as text counts if it is only a number and a unit. `1,500` could be either number. */
function minimumOf(text: string): Amount | undefined {
  const [, number, unit] = /^(?:>=?|≥)?\s*(\d+(?:\.\d+|,\d\d?)?)\s*([a-zµμ]+)$/i.exec(text) ?? [];
  return number ? { value: Number(number.replace(',', '.')), unit } : undefined;
}

function limitFindings(
  key: 'minimum-volume' | 'capacity',
  path: string,
  amount: Amount | undefined,
  limit: Amount | string | undefined,
): Finding[] {
  if (limit === undefined || !amount || amount.value < 0) return [];
  const bound = typeof limit === 'string' ? minimumOf(limit) : limit;
  const value = bound && valueIn(amount, bound);
  const isWithin = value !== undefined && (key === 'capacity' ? value <= bound!.value : value >= bound!.value);
  if (isWithin) return [];
  const args = { amount: amountText(amount), limit: bound ? amountText(bound) : (limit as string) };
  return [{ key, path, args, ...(value === undefined && { id: `${key}.notChecked`, notChecked: true }) }];
}

function durationFindings(specimen: JsonObject, tubes: ReadonlySet<Tube | undefined>): Finding[] {
  const collected = momentsOf(objectOf(specimen.collection), 'collected').at(-1);
  const received = stringOf(specimen.receivedTime);
  if (!collected || !received) return [];
  const [least, most] = timeBetween(collected.text, received).map((time) => time / 1000) as [number, number];
  const findings = [...tubes].flatMap((tube): Finding[] => {
    const limits = (tube?.handling ?? [])
      .flatMap(({ maxDuration }) => maxDuration ?? [])
      .map((limit) => ({ limit, seconds: valueIn(limit, SECONDS) ?? Infinity }))
      .sort((a, b) => b.seconds - a.seconds);
    const [longest] = limits;
    if (!longest || Number.isNaN(most) || limits.some(({ seconds }) => seconds < Infinity && most <= seconds))
      return [];
    const finding = { key: 'max-duration', path: 'receivedTime', args: { limit: amountText(longest.limit) } } as const;
    if (least > longest.seconds) return [finding];
    return [
      { ...finding, id: `max-duration.${longest.seconds < Infinity ? 'vague' : 'notChecked'}`, notChecked: true },
    ];
  });
  return findings.sort((a, b) => Number(!!a.notChecked) - Number(!!b.notChecked)).slice(0, 1);
}

interface ContainerReport {
  readonly findings: readonly Finding[];
  readonly inUse: ReadonlySet<Tube | undefined>;
  /** What they can hold together, if that is known of each. */
  readonly room?: Amount;
}

function checkContainers(containers: readonly Container[], requirements: Requirements, chosen?: Tube): ContainerReport {
  const findings: Finding[] = [];
  const inUse = new Set(containers.length ? [] : [chosen]);
  const capacities = containers.map((container) => {
    const { path, amount, device } = container;
    const tube = tubeOf(requirements, container, chosen);
    const capacity = tube?.capacity ?? amountOf(capacityOf(container));
    inUse.add(tube ?? chosen);
    if (!tube) {
      const allowed = requirements.tubes.map(({ type }) => type);
      findings.push(
        ...typeFindings('container-type', `${path}.${device ? 'device' : 'type'}`, typesOf(container)[0], allowed),
      );
    }
    findings.push(
      ...limitFindings('minimum-volume', `${path}.specimenQuantity`, amount, (tube ?? chosen)?.minimumVolume),
      ...limitFindings('capacity', `${path}.specimenQuantity`, amount, capacity),
    );
    return capacity;
  });
  return { findings, inUse, room: capacities.every((capacity) => !!capacity) ? totalOf(capacities) : undefined };
}

// Most edits leave the containers unchanged, so their report is cached. A tube identifies its definition too.
const reports = new WeakMap<readonly Container[], { under: Tube | Requirements; report: ContainerReport }>();

function cachedReportOf(containers: readonly Container[], requirements: Requirements, chosen?: Tube): ContainerReport {
  const under = chosen ?? requirements;
  const kept = reports.get(containers);
  if (kept?.under === under) return kept.report;
  return keepIfComplete(
    () => checkContainers(containers, requirements, chosen),
    (report) => reports.set(containers, { under, report }),
  );
}

/** How a specimen falls short of a definition. `chosen` is the tube where a container does not tell. Lazy. */
export function definitionFindings(
  specimen: JsonObject,
  requirements: Requirements,
  chosen: Tube | undefined = requirements.tubes[0],
): Finding[] {
  const specimenTypes = [requirements.typeCollected, ...requirements.tubes.map(({ specimenType }) => specimenType)];
  const containers = containersOf(specimen);
  const { findings, inUse, room } = cachedReportOf(containers, requirements, chosen);
  // Until the containers say what they hold, the amount collected stands for all of them.
  const collected = containers.some(({ amount }) => amount) ? undefined : collectedAmount(specimen);
  return [
    ...definitionFaults(requirements),
    ...typeFindings('specimen-type', 'type', objectOf(specimen.type), specimenTypes),
    ...findings,
    ...limitFindings('minimum-volume', 'collection.quantity', collected, [...inUse][0]?.minimumVolume),
    ...limitFindings('capacity', 'collection.quantity', collected, room),
    ...durationFindings(specimen, inUse),
  ];
}
