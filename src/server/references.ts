import type { Resource } from '../fhir/json.js';
import { escapeSearch, type FhirClient, type Query } from './client.js';
import { isRefusal } from './errors.js';
import { searchPage, unseen, type Page } from './page.js';
import { matchesOf, splitReference, type ReferenceMatch } from './reference-match.js';
import { COMMON_TYPES, searchesHumanName, searchParametersOf } from './search-parameters.js';

const PAGE_SIZE = 10;

export interface ReferenceRequest {
  /** The allowed resource types; none for any. */
  readonly types: readonly string[];
  readonly text: string;
}

type Load = (signal?: AbortSignal) => Promise<Page<Resource>>;

/**
 * Resources of the allowed types by name, by identifier, or by `Type/id`. FHIR has no "or" across parameters, so each
 * is a request of its own. Blank text finds nothing, and asks nothing.
 */
export async function searchReferences(
  client: FhirClient,
  request: ReferenceRequest,
  signal?: AbortSignal,
): Promise<Page<ReferenceMatch>> {
  const text = request.text.trim();
  const named = request.types.filter((type) => /^[A-Z][A-Za-z]+$/.test(type));
  const isOpen = !request.types.length || named.some((type) => /^(Domain)?Resource$/.test(type));
  const typed = splitReference(client.relative(text));
  const byId = typed && (isOpen || named.includes(typed.type)) ? [{ type: typed.type, query: idQuery(typed.id) }] : [];
  const byText = [...new Set(isOpen ? COMMON_TYPES : named)].flatMap((type) =>
    queriesFor(client, type, text).map((query) => ({ type, query })),
  );
  const searches = text ? [...byId, ...byText] : [];
  const types = new Set(searches.map(({ type }) => type));
  const loads = searches.map(({ type, query }): Load => {
    const url = client.urlOf(type, [...query, ['_count', PAGE_SIZE]]);
    return (pageSignal) => searchPage(client, url, pageSignal);
  });

  async function merge(
    loads: readonly Load[],
    earlier: Set<string>,
    signal?: AbortSignal,
  ): Promise<Page<ReferenceMatch>> {
    const pages = await loadSupported(loads, signal);
    const seen = new Set(earlier);
    const resources = pages.flatMap(({ items }) => items).filter(({ resourceType }) => types.has(resourceType));
    const rest = pages.flatMap(({ more }) => more ?? []);
    return {
      items: unseen(matchesOf(resources), ({ reference }) => reference, seen),
      // The searches overlap, so their totals do not add up.
      total: rest.length ? undefined : seen.size,
      more: rest.length ? (nextSignal) => merge(rest, seen, nextSignal) : undefined,
    };
  }

  return merge(loads, new Set(), signal);
}

function idQuery(id: string): Query {
  return [['_id', id]];
}

function queriesFor(client: FhirClient, type: string, text: string): Query[] {
  const words = text.split(/,?\s+/).filter(Boolean);
  return searchParametersOf(type, client.fhirVersion).flatMap((parameter) => {
    // "Anna Meier" is a given and a family name; "van Dijk" is one family name.
    const readings = words.length > 1 && searchesHumanName(type, parameter) ? [[text], words] : [[text]];
    return readings.map((values) => values.map((value) => [parameter, escapeSearch(value)] as const));
  });
}

/** Few servers support every type and parameter, so a refusal counts only if all are refused. Other faults always do. */
async function loadSupported(loads: readonly Load[], signal?: AbortSignal): Promise<Page<Resource>[]> {
  const refusals: unknown[] = [];
  const pages = await Promise.all(
    loads.map((load) =>
      load(signal).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        refusals.push(error);
        return { items: [] };
      }),
    ),
  );
  if (loads.length && refusals.length === loads.length) throw refusals[0];
  return pages;
}
