import { splitCanonical } from '../fhir/canonical.js';
import {
  choiceKey,
  choiceOf,
  objectOf,
  objectsOf,
  stringOf,
  type Json,
  type JsonObject,
  type Resource,
} from '../fhir/json.js';
import type { Concept } from '../terminology/terminology.js';
import type { FhirClient } from './client.js';
import { isRefusal, ServerError, unlessRefused } from './errors.js';
import { unseen, type Page } from './page.js';

const PAGE_SIZE = 20;
const LARGE_PAGE = 1000;

export interface ValueSetRequest {
  /** `url` or `url|version`. */
  readonly valueSet: string;
  /** The ValueSet itself, if the host supplied it. It is sent only if the server does not know the canonical. */
  readonly definition?: JsonObject;
}

export interface ExpandRequest extends ValueSetRequest {
  readonly filter?: string;
  readonly lang?: string;
  readonly count?: number;
}

export interface CodeRequest extends ValueSetRequest {
  /** Absent for a plain `code` element. */
  readonly system?: string;
  readonly code: string;
}

type Argument = readonly [name: string, type: string, value: string | number | boolean | undefined];

/** The concepts that can be chosen, a page at a time. */
export function expandValueSet(
  client: FhirClient,
  request: ExpandRequest,
  signal?: AbortSignal,
): Promise<Page<Concept>> {
  const { filter, lang, count = PAGE_SIZE } = request;

  async function pageAt(offset: number, earlier: ReadonlySet<string>, signal?: AbortSignal): Promise<Page<Concept>> {
    const args: Argument[] = [
      // An operation's argument is no search value, so commas and bars in it stay as they are.
      ['filter', 'string', filter?.trim() || undefined],
      ['count', 'integer', count],
      ['offset', 'integer', offset || undefined],
      ['displayLanguage', 'code', lang || undefined],
    ];
    const expansion = objectOf((await operate(client, 'expand', request, args, signal)).expansion);
    if (!expansion) throw new ServerError('unreadable', { detail: 'The value set has no expansion.' });
    const seen = new Set(earlier);
    const entries = entriesOf(expansion.contains);
    const fresh = unseen(entries, ({ system, code }) => `${system}|${code}`, seen);
    const total = typeof expansion.total === 'number' ? expansion.total : undefined;
    const end = offset + entries.length;
    // A server that ignores `offset` sends the same page again, which ends the paging.
    const hasMore = fresh.length > 0 && (total === undefined ? entries.length >= count : end < total);
    return {
      items: fresh.flatMap(conceptOf),
      total,
      more: hasMore ? (nextSignal) => pageAt(end, seen, nextSignal) : undefined,
    };
  }

  return pageAt(0, new Set(), signal);
}

/** Whether the value set holds the code; undefined if the server does not know the value set or the code system. */
export async function validateCode(
  client: FhirClient,
  request: CodeRequest,
  signal?: AbortSignal,
): Promise<boolean | undefined> {
  const { system, code } = request;
  if (system) {
    const args: Argument[] = [
      ['system', 'uri', system],
      ['code', 'code', code],
    ];
    const answer = await unlessRefused(operate(client, 'validate-code', request, args, signal));
    const verdict = answer && verdictOf(answer);
    if (verdict !== undefined || !request.definition) return verdict;
  }
  // Some servers just say no to a code with no system, and HAPI takes a ValueSet that is sent along only to expand it.
  const { valueSet, definition } = request;
  const page = await unlessRefused(expandValueSet(client, { valueSet, definition, count: LARGE_PAGE }, signal));
  if (!page?.items.length) return undefined;
  if (page.items.some((each) => each.code === code && (!system || each.system === system))) return true;
  // An expansion proves nothing about a system that the server may have left out.
  if (system)
    return page.items.length === page.total && page.items.some((each) => each.system === system) ? false : undefined;
  const systems = [...new Set(page.items.map((each) => each.system))];
  const verdicts = await Promise.all(systems.map((each) => validateCode(client, { ...request, system: each }, signal)));
  if (verdicts.includes(true)) return true;
  // A later page may hold another system.
  return page.more || verdicts.includes(undefined) ? undefined : false;
}

async function operate(
  client: FhirClient,
  operation: 'expand' | 'validate-code',
  { valueSet, definition }: ValueSetRequest,
  args: readonly Argument[],
  signal?: AbortSignal,
): Promise<Resource> {
  const path = `ValueSet/$${operation}`;
  const expects = operation === 'expand' ? 'ValueSet' : 'Parameters';
  // STU3 has no parameter for the version.
  const { url, version } = client.fhirVersion === 'STU3' ? { url: valueSet } : splitCanonical(valueSet);
  const given = args.filter(([, , value]) => value !== undefined);
  const query = given.map(([name, , value]) => [name, String(value)] as const);
  const address = client.urlOf(path, [['url', url], ['valueSetVersion', version], ...query]);
  try {
    const answer = await client.request({ url: address, expects }, signal);
    if (expects === 'ValueSet' && !objectsOf(objectOf(answer.expansion)?.contains).length) client.forget(address);
    if (!definition || expects === 'ValueSet' || verdictOf(answer) !== undefined) return answer;
  } catch (error) {
    if (!definition || !isRefusal(error)) throw error;
  }
  const parameter = [
    { name: 'valueSet', resource: definition },
    ...given.map(([name, type, value]) => ({ name, [choiceKey('value', type)]: value })),
  ];
  return client.request({ url: client.urlOf(path), expects, body: { resourceType: 'Parameters', parameter } }, signal);
}

// Servers answer `result: false` both for "no" and for "cannot tell". Newer ones mark the second; HAPI only words it.
const UNDECIDED_PARAMETER = /^x-(caused-by-)?unknown-system$/;
const UNDECIDED_ISSUE = /^(not-found|not-supported|too-costly)$/;
const UNDECIDED_MESSAGE =
  /unable to (provide|locate|expand|resolve|check)|failed to expand|could not be (found|resolved)|cannot be validated|unknown (code ?system|value ?set)|(code ?system|value ?set) is unknown/i;

function verdictOf(parameters: Resource): boolean | undefined {
  const all = objectsOf(parameters.parameter);
  const named = (wanted: string): JsonObject => all.find(({ name }) => name === wanted) ?? {};
  const result = named('result').valueBoolean;
  if (typeof result !== 'boolean') throw new ServerError('unreadable', { detail: 'It has no result.' });
  const isUndecided =
    all.some(({ name }) => UNDECIDED_PARAMETER.test(String(name))) ||
    objectsOf(objectOf(named('issues').resource)?.issue).some(({ code }) => UNDECIDED_ISSUE.test(String(code))) ||
    UNDECIDED_MESSAGE.test(stringOf(choiceOf(named('message'), 'value')?.value) ?? '');
  return result || (isUndecided ? undefined : false);
}

function entriesOf(contains: Json | undefined): JsonObject[] {
  return objectsOf(contains).flatMap((entry) => [entry, ...entriesOf(entry.contains)]);
}

function conceptOf(entry: JsonObject): Concept[] {
  const { system, code } = entry;
  if (typeof system !== 'string' || typeof code !== 'string' || entry.abstract || entry.inactive) return [];
  const designations = objectsOf(entry.designation).flatMap(({ language, value }) =>
    typeof value === 'string' ? { language: stringOf(language), value } : [],
  );
  const [version, display] = [stringOf(entry.version), stringOf(entry.display)];
  return [
    {
      system,
      code,
      ...(version && { version }),
      ...(display && { display }),
      ...(designations[0] && { designations }),
    },
  ];
}
