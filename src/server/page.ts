import { isResource, objectsOf, stringOf, type Resource } from '../fhir/json.js';
import type { FhirClient } from './client.js';
import { ServerError } from './errors.js';
import { issuesFromOutcome, outcomeText } from './outcome.js';

export interface Page<T> {
  readonly items: readonly T[];
  /** Of all pages, if the server says. */
  readonly total?: number;
  /** Loads the page after this one. It may be called again after a failure. */
  readonly more?: (signal?: AbortSignal) => Promise<Page<T>>;
}

/** The resources of a search's Bundle. A `next` link to another origin, or back to an earlier page, is not followed. */
export async function searchPage(
  client: FhirClient,
  url: string,
  signal?: AbortSignal,
  visited: readonly string[] = [],
): Promise<Page<Resource>> {
  const bundle = await client.request({ url, expects: 'Bundle' }, signal);
  const resources = objectsOf(bundle.entry).flatMap(({ resource }) => (isResource(resource) ? [resource] : []));
  const items = resources.filter(({ resourceType }) => resourceType !== 'OperationOutcome');
  if (!items.length) {
    client.forget(url);
    const fault = resources.find((outcome) => issuesFromOutcome(outcome).some(({ severity }) => severity === 'error'));
    if (fault) throw new ServerError('refused', { detail: outcomeText(fault) });
  }
  const link = stringOf(objectsOf(bundle.link).find(({ relation }) => relation === 'next')?.url);
  const next = link && client.ownLink(link, url);
  const trail = [...visited, url];
  return {
    items,
    total: typeof bundle.total === 'number' ? bundle.total : undefined,
    more: next && !trail.includes(next) ? (nextSignal) => searchPage(client, next, nextSignal, trail) : undefined,
  };
}

/** The items of the first pages together. */
export async function firstPages<T>(page: Page<T>, limit: number, signal?: AbortSignal): Promise<T[]> {
  const rest = page.more && limit > 1 ? await firstPages(await page.more(signal), limit - 1, signal) : [];
  return [...page.items, ...rest];
}

/** The items whose key is new, which `seen` then holds too. */
export function unseen<T>(items: readonly T[], keyOf: (item: T) => string, seen: Set<string>): T[] {
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
