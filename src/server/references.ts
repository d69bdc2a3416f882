import type { JsonObject, Resource } from '../fhir/json.js';
import { escapeSearch, type FhirClient, type Query } from './client.js';
import { isRefusal } from './errors.js';
import { failedPage, type Page, type SearchPage, searchPage, withoutRepeats } from './page.js';
import { forSubject, matchesOf, type ReferenceMatch, splitReference, targetOf } from './reference-match.js';
import { COMMON_TYPES, searchesHumanName, searchParametersOf, TYPES_WITH_SUBJECT } from './search-parameters.js';

const PAGE_SIZE = 10;

export interface ReferenceRequest {
  /** The allowed resource types; none for any. */
  readonly types: readonly string[];
  readonly text: string;
  /** The Reference to the subject whose records alone are wanted. */
  readonly subject?: JsonObject;
}

interface Search {
  readonly type: string;
  readonly load: (signal?: AbortSignal) => Promise<Page<Resource>>;
}

/**
 * Resources of the allowed types by name, by identifier, or by `Type/id`. FHIR has no "or" across parameters, so each
 * is a request of its own, and one that fails is a gap unless all do. Blank text asks nothing.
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
  const searchFor = (type: string, query: Query): Search => ({
    type,
    load: async (pageSignal) => {
      const subject = TYPES_WITH_SUBJECT.includes(type) ? targetOf(client, request.subject) : undefined;
      const url = client.urlOf(type, [...query, ['subject', subject && escapeSearch(subject)], ['_count', PAGE_SIZE]]);
      const page = await searchPage(client, { url, strict: true }, pageSignal);
      if (usesParameters(page, query)) return page;
      // The server sent whatever it has, so only what plainly fits the text is kept.
      return { items: page.items.filter((resource) => mentions(resource, text)), gaps: [{ cause: 'unsupported' }] };
    },
  });
  const byId = typed && (isOpen || named.includes(typed.type)) ? [searchFor(typed.type, [['_id', typed.id]])] : [];
  const byText = [...new Set(isOpen ? COMMON_TYPES : named)].flatMap((type) =>
    queriesFor(client, type, text).map((query) => searchFor(type, query)),
  );

  async function merge(searches: Search[], earlier: Set<string>, signal?: AbortSignal): Promise<Page<ReferenceMatch>> {
    const pages = await Promise.all(
      searches.map(async ({ type, load }) => ({ type, ...(await load(signal).catch(failedPage)) })),
    );
    const gaps = pages.flatMap(({ type, gaps = [] }) => gaps.map(({ cause }) => ({ type, cause })));
    const errors = gaps.map(({ cause }) => cause).filter((cause) => cause instanceof Error);
    if (errors[0] && errors.length === pages.length) throw errors.find((error) => !isRefusal(error)) ?? errors[0];
    const seen = new Set(earlier);
    const resources = pages.flatMap(({ type, items }) => items.filter(({ resourceType }) => resourceType === type));
    const rest = pages.flatMap(({ type, more }) => (more ? { type, load: more } : []));
    const page: Page<ReferenceMatch> = {
      items: withoutRepeats(matchesOf(resources), ({ reference }) => reference, seen),
      // Few servers support every type and parameter, so a refusal is no fault.
      gaps: gaps.map((gap) => (isRefusal(gap.cause) ? { ...gap, cause: 'unsupported' } : gap)),
      more: rest.length ? (nextSignal) => merge(rest, seen, nextSignal) : undefined,
    };
    return forSubject(client, page, request.subject);
  }

  return merge(text ? [...byId, ...byText] : [], new Set(), signal);
}

function queriesFor(client: FhirClient, type: string, text: string): Query[] {
  const words = text.split(/,?\s+/).filter(Boolean);
  return searchParametersOf(type, client.fhirVersion).flatMap((parameter) => {
    // "Anna Meier" is a given and a family name; "van Dijk" is one family name.
    const readings = words.length > 1 && searchesHumanName(type, parameter) ? [[text], words] : [[text]];
    return readings.map((values) => values.map((value) => [parameter, escapeSearch(value)] as const));
  });
}

/** False if the `self` link lacks a parameter. Servers respell modifiers and chains, so only its first name counts. */
function usesParameters({ self }: SearchPage, query: Query): boolean {
  const firstName = (parameter: string): string => parameter.replace(/[:.].*/, '');
  const used = [...new URLSearchParams(self?.split('?')[1]).keys()].map(firstName);
  return !self || query.every(([name]) => used.includes(firstName(name)));
}

/** Whether each word of the text begins a word of the resource's name or identifiers, or the text is its reference. */
function mentions(resource: Resource, text: string): boolean {
  const wordsOf = (phrase: string): string[] =>
    phrase
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .split(/[\s,]+/);
  return matchesOf([resource]).some(({ reference, display, detail = '' }) => {
    const known = wordsOf(`${display === reference ? '' : display} ${detail}`);
    return text.endsWith(reference) || wordsOf(text).every((word) => known.some((each) => each.startsWith(word)));
  });
}
