import { choiceKey, isObject, type Json, type JsonObject, type Resource } from '../../src/fhir/json.js';
import type { Random } from './random.js';

/** A value with the object or list that holds it. `name` is the property, also for a list's item. */
interface Site {
  path: string;
  name: string;
  value: Json;
  holder: JsonObject | Json[];
  key: string | number;
}

/** Changes the resource in place and says how, or returns undefined if it has no fitting site. */
type Mutation = (sites: Site[], random: Random, donors: Site[]) => string | undefined;

export interface Mutant {
  description: string;
  resource: Resource;
}

const CHOICE = /^(value|collected|time|additive|fastingStatus|minimumVolume|author|volume|bounds)[A-Z]/;
const CODED = ['code', 'system', 'url', 'status', 'use', 'comparator', 'language', 'preference', 'valueCode'];
const DATE = /^\d{4}-\d\d/;
const VARIANTS: JsonObject = {
  string: 'other',
  boolean: true,
  integer: 3,
  dateTime: '2021-05-06T07:08:09+02:00',
  Period: { start: '2021-05-06', end: '2021-05-07' },
  Quantity: { value: 2, unit: 'mL', system: 'http://unitsofmeasure.org', code: 'mL' },
  Duration: { value: 2, unit: 'h', system: 'http://unitsofmeasure.org', code: 'h' },
  CodeableConcept: { text: 'other' },
  Reference: { reference: 'Substance/1' },
};
const DATES = ['2021', '2021-02', '2021-02-29', '2020-02-29', '2021-05-06T07:08', '2021-05-06T07:08:09', '1999-12-31'];
const TARGETS = ['Patient', 'Practitioner', 'Specimen', 'Device', 'Group', 'Substance', 'Organization', 'Observation'];

function sitesOf(holder: JsonObject | Json[], path: string, listName?: string): Site[] {
  return Object.entries(holder).flatMap(([property, value]) => {
    if (value === undefined || property === 'resourceType') return [];
    const site: Site = listName
      ? { path: `${path}[${property}]`, name: listName, key: Number(property), value, holder }
      : { path: `${path}.${property}`, name: property, key: property, value, holder };
    const inner = value && typeof value === 'object';
    return [site, ...(inner ? sitesOf(value, site.path, Array.isArray(value) ? site.name : undefined) : [])];
  });
}

function put({ holder, key, path }: Site, value: Json): string {
  (holder as JsonObject)[key] = value;
  return `${path} = ${JSON.stringify(value).slice(0, 80)}`;
}

function remove({ holder, key }: Site): void {
  if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else delete holder[key];
}

/** A mutation of one of the sites that `fits` accepts. */
function at(fits: (site: Site) => unknown, change: (site: Site, random: Random, donors: Site[]) => string): Mutation {
  return (sites, random, donors) => {
    const site = random.pick(sites.filter(fits));
    return site && change(site, random, donors);
  };
}

function donated(site: Site, random: Random, donors: Site[]): Json {
  const alike = donors.filter(({ name, key }) => name === site.name && typeof key === typeof site.key);
  return structuredClone((random.pick(alike) ?? site).value);
}

const isChoice = ({ name, key }: Site) => name === key && CHOICE.test(name);
const isCoded = ({ name, value }: Site) => CODED.includes(name) && typeof value === 'string';

function addVariant(site: Site, random: Random): string {
  const [type, value] = random.pick(Object.entries(VARIANTS))!;
  const key = choiceKey(CHOICE.exec(site.name)![1]!, type);
  return put({ ...site, key, path: site.path.replace(/\w+$/, key) }, structuredClone(value!));
}

const dropOne = at(
  () => true,
  (site) => (remove(site), site.path),
);

const MUTATIONS: Record<string, Mutation[]> = {
  drop: [dropOne],
  duplicate: [
    at(
      ({ holder }) => Array.isArray(holder),
      ({ holder, value, path }) => ((holder as Json[]).push(structuredClone(value)), path),
    ),
    at(
      ({ holder }) => Array.isArray(holder),
      (site, random, donors) =>
        put(
          { ...site, key: (site.holder as Json[]).length, path: `after ${site.path}` },
          donated(site, random, donors),
        ),
    ),
    at(
      ({ value, key }) => !Array.isArray(value) && typeof key === 'string',
      (site) => put(site, [site.value, site.value]),
    ),
    at(isChoice, addVariant),
  ],
  retype: [
    at(isChoice, (site, random) => (remove(site), addVariant(site, random))),
    at(
      () => true,
      (site, random) => put(site, random.pick<Json>([7, -1.5, true, 'some text', '', ' ', null, {}, [], { id: 'a' }])!),
    ),
    at(
      ({ value }) => typeof value === 'string' && DATE.test(value),
      (site, random) => put(site, random.pick(DATES)!),
    ),
    at(
      ({ name, value }) => name === 'reference' && typeof value === 'string',
      (site, random) => put(site, `${random.pick(TARGETS)}/1`),
    ),
  ],
  recode: [
    at(isCoded, (site, random, donors) => put(site, donated(site, random, donors))),
    at(isCoded, (site, random) => {
      const text = String(site.value);
      return put(site, random.pick([`${text}x`, text.toUpperCase(), ` ${text}`, 'http://example.org/other', 'other'])!);
    }),
    at(
      ({ name }) => name === 'coding',
      (site, random, donors) => put(site, donated(site, random, donors)),
    ),
  ],
  reorder: [
    at(
      ({ value }) => Array.isArray(value) && value.length > 1,
      ({ value, path }) => ((value as Json[]).push((value as Json[]).shift()!), path),
    ),
    at(
      ({ value }) => isObject(value) && ((value.start && value.end) || (value.low && value.high)),
      (site) => {
        const { start, end, low, high, ...rest } = site.value as JsonObject;
        return put(site, { ...rest, start: end, end: start, low: high, high: low });
      },
    ),
    (sites, random) => {
      const from = random.pick(sites.filter(({ key }) => key === 'extension'));
      const to = random.pick(sites.filter(({ value, path }) => isObject(value) && !path.includes('.extension')));
      if (!from || !to) return undefined;
      remove(from);
      (to.value as JsonObject).extension = from.value;
      return `${from.path} moved to ${to.path}`;
    },
  ],
};

/** Removes what is left empty, so that most drops test a profile's rule and not the rule against empty elements. */
function prune(resource: Resource): void {
  for (const site of sitesOf(resource, '').reverse()) {
    if (site.value && typeof site.value === 'object' && !Object.keys(site.value).length) remove(site);
  }
}

/** Endless variations of the seeds, each with one change, of each kind in turn. Values move between seeds. */
export function* mutantsOf(seeds: readonly { name: string; resource: Resource }[], random: Random): Generator<Mutant> {
  const donors = seeds.flatMap(({ resource }) => sitesOf(resource, ''));
  for (;;) {
    for (const [kind, mutations] of Object.entries(MUTATIONS)) {
      const seed = random.pick(seeds)!;
      const resource = JSON.parse(JSON.stringify(seed.resource)) as Resource;
      const change = random.pick(mutations)!(sitesOf(resource, resource.resourceType), random, donors);
      if (kind === 'drop' && random.below(8)) prune(resource);
      if (change) yield { description: `${seed.name}: ${kind} ${change}`, resource };
    }
  }
}
