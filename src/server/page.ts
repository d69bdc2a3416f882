import { isResource, objectsOf, stringOf, type Resource } from '../fhir/json.js';
import type { Call, FhirClient } from './client.js';
import { ServerError } from './errors.js';
import { issuesFromOutcome, outcomeText } from './outcome.js';

/** Why a list may lack something: a request that failed, or a limit that the message `server.<cause>` explains. */
export interface Gap {
  readonly cause: Error | 'partial' | 'unsupported' | 'tooShort' | 'otherVersion' | 'otherSubject';
  /** The resource type whose search it concerns. */
  readonly type?: string;
}

export interface Page<T> {
  readonly items: readonly T[];
  /** Of all pages, if the server says. */
  readonly total?: number;
  readonly gaps?: readonly Gap[];
  /** Loads the page after this one. It may be called again after a failure. */
  readonly more?: (signal?: AbortSignal) => Promise<Page<T>>;
}

export interface SearchPage extends Page<Resource> {
  /** The Bundle's `self` link, which lists the parameters that the server used. */
  readonly self?: string;
}

/** The resources of a search's Bundle. A `next` link to another origin, or back to an earlier page, is not followed. */
export async function searchPage(
  client: FhirClient,
  { url, strict }: Pick<Call, 'url' | 'strict'>,
  signal?: AbortSignal,
  visited: readonly string[] = [],
): Promise<SearchPage> {
  const bundle = await client.request({ url, strict, expects: 'Bundle' }, signal);
  const resources = objectsOf(bundle.entry).flatMap(({ resource }) => (isResource(resource) ? [resource] : []));
  const items = resources.filter(({ resourceType }) => resourceType !== 'OperationOutcome');
  const outcome = resources.find((each) => issuesFromOutcome(each).some(({ severity }) => severity === 'error'));
  if (!items.length || outcome) client.forget(url);
  if (!items.length && outcome) throw new ServerError('refused', { detail: outcomeText(outcome) });
  const linkTo = (name: string): string | undefined =>
    stringOf(objectsOf(bundle.link).find(({ relation }) => relation === name)?.url);
  const link = linkTo('next');
  const next = link && client.ownLink(link, url);
  const trail = [...visited, url];
  const canFollow = next && !trail.includes(next);
  return {
    items,
    self: linkTo('self'),
    gaps: outcome || (link && !canFollow) ? [{ cause: 'partial' }] : [],
    more: canFollow ? (nextSignal) => searchPage(client, { url: next }, nextSignal, trail) : undefined,
  };
}

/** A page that holds only the failure that kept it away. A cancelled request still rejects. */
export function failedPage(error: unknown): Page<never> {
  if (!(error instanceof ServerError)) throw error;
  return { items: [], gaps: [{ cause: error }] };
}

/** The first pages as one. A page that fails or lies past the limit is a gap. */
export async function firstPages<T>(page: Page<T>, limit: number, signal?: AbortSignal): Promise<Page<T>> {
  if (!page.more) return page;
  const rest: Page<T> =
    limit > 1
      ? await firstPages(await page.more(signal).catch(failedPage), limit - 1, signal)
      : { items: [], gaps: [{ cause: 'partial' }] };
  return { items: [...page.items, ...rest.items], gaps: [...(page.gaps ?? []), ...(rest.gaps ?? [])] };
}

/** The items whose key is new, which `seen` then holds too. */
export function withoutRepeats<T>(items: readonly T[], keyOf: (item: T) => string, seen = new Set<string>()): T[] {
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
