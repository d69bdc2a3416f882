import { compareVersions, splitCanonical, UCUM } from '../fhir/canonical.js';
import type { Resource } from '../fhir/json.js';
import { dependenciesOf, type DefinitionType, type Dependency } from '../profile/reading/dependencies.js';
import { escapeSearch, type FhirClient } from './client.js';
import { isRefusal, ServerError } from './errors.js';
import { firstPages, searchPage, withoutRepeats } from './page.js';

const MAX_PAGES = 3;
const MAX_DEFINITIONS = 500;
const PARALLEL_REQUESTS = 6;
/** Too large to download, or not a list at all: these are for `$expand`. */
const EXTERNAL_SYSTEMS = ['http://snomed.info/sct', 'http://loinc.org', UCUM];

/** The resource with this `url`: in the version that the canonical names, else the latest that is not retired. */
export async function findCanonical(
  client: FhirClient,
  type: DefinitionType,
  canonical: string,
  signal?: AbortSignal,
): Promise<Resource | undefined> {
  const { url, version } = splitCanonical(canonical);
  const address = client.urlOf(type, [
    ['url', escapeSearch(url)],
    ['version', version && escapeSearch(version)],
  ]);
  const { items, gaps = [] } = await firstPages(await searchPage(client, { url: address }, signal), MAX_PAGES, signal);
  // A server may ignore a parameter that it does not support.
  const found = items
    .filter((each) => each.resourceType === type && each.url === url && (!version || each.version === version))
    .sort(
      (a, b) =>
        Number(a.status === 'retired') - Number(b.status === 'retired') ||
        compareVersions(String(b.version ?? ''), String(a.version ?? '')),
    )[0];
  const failure = gaps.map(({ cause }) => cause).find((cause) => cause instanceof Error);
  // Part of a list does not prove that a resource is missing.
  if (!failure && (found || !gaps.length)) return found;
  throw failure ?? new ServerError('unreadable', { detail: `The search for ${url} is incomplete.` });
}

/**
 * A profile, first, and what it needs that `has` does not: parents, type profiles, value sets, their code systems, and
 * target profiles with their parents. Empty if the server lacks the profile; whatever else it lacks is left out.
 */
export async function fetchProfileClosure(
  client: FhirClient,
  canonical: string,
  has: (type: DefinitionType, canonical: string) => boolean | Promise<boolean>,
  signal?: AbortSignal,
): Promise<Resource[]> {
  const profile = await findCanonical(client, 'StructureDefinition', canonical, signal);
  if (!profile) return [];
  const closure = new Map([[identityOf(profile), profile]]);
  const asked = new Set([`false StructureDefinition ${canonical}`]);
  const queue: Dependency[] = [];
  const enqueue = (dependencies: Dependency[]): void => {
    queue.push(
      ...withoutRepeats(dependencies, (each) => `${each.role === 'target'} ${each.type} ${each.canonical}`, asked),
    );
  };

  async function follow(dependency: Dependency): Promise<Resource | undefined> {
    const { type, canonical } = dependency;
    if (EXTERNAL_SYSTEMS.includes(splitCanonical(canonical).url) || (await has(type, canonical))) return undefined;
    return findDependency(client, dependency, signal);
  }

  enqueue(dependenciesOf(profile));
  while (queue.length && closure.size < MAX_DEFINITIONS) {
    const batch = queue.splice(0, PARALLEL_REQUESTS);
    const resources = await Promise.all(batch.map(follow));
    resources.forEach((resource, index) => {
      if (!resource) return;
      if (!closure.has(identityOf(resource))) closure.set(identityOf(resource), resource);
      const next = dependenciesOf(resource);
      // A target's own targets would bring in a whole guide. Its parents are enough to tell its type.
      const parents = next.flatMap((each) => (each.role === 'parent' ? { ...each, role: 'target' as const } : []));
      enqueue(batch[index]!.role === 'target' ? parents : next);
    });
  }
  return [...closure.values()];
}

/** As among supplied definitions, another version stands in for one that is not there. */
async function findDependency(
  client: FhirClient,
  { type, canonical }: Dependency,
  signal?: AbortSignal,
): Promise<Resource | undefined> {
  const { url, version } = splitCanonical(canonical);
  try {
    const found = await findCanonical(client, type, canonical, signal);
    return found ?? (version ? await findCanonical(client, type, url, signal) : undefined);
  } catch (error) {
    if (isRefusal(error) || (error instanceof ServerError && error.kind === 'unreadable')) return undefined;
    throw error;
  }
}

function identityOf({ resourceType, url, version }: Resource): string {
  return `${resourceType} ${url}|${version}`;
}
