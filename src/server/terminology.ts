import { splitCanonical } from '../fhir/canonical.js';
import { choiceKey, objectOf, objectsOf, stringOf, type Json, type JsonObject, type Resource } from '../fhir/json.js';
import type { Concept } from '../terminology/terminology.js';
import type { FhirClient } from './client.js';
import { isRefusal, ServerError, unlessRefused } from './errors.js';
import { type Gap, type Page, withoutRepeats } from './page.js';

const PAGE_SIZE = 20;
const LARGE_PAGE = 1000;
/** Snowstorm refuses a shorter filter. */
const SHORTEST_FILTER = 3;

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

const UNCLOSED = /valueset-unclosed|"(used-)?fragment"/;

type Argument = readonly [name: string, type: string, value: string | number | boolean | undefined];

interface Expansion extends Page<Concept> {
  /** The server says that the value set has codes that it cannot list. */
  readonly isUnclosed?: boolean;
}

/** The concepts that can be chosen, a page at a time. */
export async function expandValueSet(
  client: FhirClient,
  request: ExpandRequest,
  signal?: AbortSignal,
): Promise<Expansion> {
  const { lang, count = PAGE_SIZE } = request;
  const filter = request.filter?.trim() || undefined;

  async function pageAt(offset: number, earlier: ReadonlySet<string>, signal?: AbortSignal): Promise<Expansion> {
    const args: Argument[] = [
      // An operation's argument is no search value, so commas and bars in it stay as they are.
      ['filter', 'string', filter],
      ['count', 'integer', count],
      ['offset', 'integer', offset || undefined],
      ['displayLanguage', 'code', lang || undefined],
    ];
    const { answer, gaps } = await operate(client, 'expand', request, args, signal);
    const expansion = objectOf(answer.expansion);
    if (!expansion) throw new ServerError('unreadable', { detail: 'The value set has no expansion.' });
    const seen = new Set(earlier);
    const entries = entriesOf(expansion.contains);
    const fresh = withoutRepeats(entries, ({ system, code }) => `${system}|${code}`, seen);
    const total = typeof expansion.total === 'number' ? expansion.total : undefined;
    const end = offset + entries.length;
    // A server that ignores `offset` sends the same page again, which ends the paging.
    const hasMore = fresh.length > 0 && (total === undefined ? entries.length >= count : end < total);
    return {
      items: fresh.flatMap(conceptOf),
      total,
      gaps,
      ...(UNCLOSED.test(JSON.stringify([expansion.extension, expansion.parameter])) && { isUnclosed: true }),
      more: hasMore ? (nextSignal) => pageAt(end, seen, nextSignal) : undefined,
    };
  }

  try {
    return await pageAt(0, new Set(), signal);
  } catch (error) {
    if (!filter || filter.length >= SHORTEST_FILTER || !isRefusal(error)) throw error;
    const page = await unlessRefused(expandValueSet(client, { ...request, filter: undefined }, signal));
    const fits = ({ code, display = '' }: Concept): boolean =>
      `${code} ${display}`.toLowerCase().includes(filter.toLowerCase());
    const gaps = page?.gaps ?? [];
    return {
      items: page?.items.filter(fits) ?? [],
      gaps: page && !page.more ? gaps : [...gaps, { cause: 'tooShort' }],
    };
  }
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
    const { answer } = (await unlessRefused(operate(client, 'validate-code', request, args, signal))) ?? {};
    const verdict = answer && verdictOf(answer);
    if (verdict !== undefined || !request.definition || (answer && FRAGMENT.test(remarksIn(answer)))) return verdict;
  }
  // Some servers just say no to a code with no system, and HAPI takes a ValueSet that is sent along only to expand it.
  const { valueSet, definition } = request;
  const page = await unlessRefused(expandValueSet(client, { valueSet, definition, count: LARGE_PAGE }, signal));
  if (!page?.items.length || page.gaps?.length) return undefined;
  if (page.items.some((each) => each.code === code && (!system || each.system === system))) return true;
  // An expansion proves nothing about a system that the server may have left out.
  const isWhole = page.items.length === page.total && !page.isUnclosed;
  if (system) return isWhole && page.items.some((each) => each.system === system) ? false : undefined;
  const systems = [...new Set(page.items.map((each) => each.system))];
  const verdicts = await Promise.all(systems.map((each) => validateCode(client, { ...request, system: each }, signal)));
  if (verdicts.includes(true)) return true;
  // A later page may hold another system.
  return page.more || verdicts.includes(undefined) ? undefined : false;
}

/** Servers differ in how a value set may be named, so each way is tried until one brings an answer. */
async function operate(
  client: FhirClient,
  operation: 'expand' | 'validate-code',
  { valueSet, definition }: ValueSetRequest,
  args: readonly Argument[],
  signal?: AbortSignal,
): Promise<{ answer: Resource; gaps?: Gap[] }> {
  const path = `ValueSet/$${operation}`;
  const isExpand = operation === 'expand';
  const expects = isExpand ? 'ValueSet' : 'Parameters';
  const { url, version } = splitCanonical(valueSet);
  const given = args.filter(([, , value]) => value !== undefined);
  const get = async (url: string, version?: string): Promise<Resource> => {
    const query = given.map(([name, , value]) => [name, String(value)] as const);
    const address = client.urlOf(path, [['url', url], ['valueSetVersion', version], ...query]);
    const answer = await client.request({ url: address, expects }, signal);
    if (isExpand && !objectsOf(objectOf(answer.expansion)?.contains).length) client.forget(address);
    return answer;
  };
  const post = (): Promise<Resource> => {
    const parameter = [
      { name: 'valueSet', resource: definition },
      ...given.map(([name, type, value]) => ({ name, [choiceKey('value', type)]: value })),
    ];
    return client.request(
      { url: client.urlOf(path), expects, body: { resourceType: 'Parameters', parameter } },
      signal,
    );
  };
  // The server's own version may be offered with a note, but gives a verdict only if it is the version asked for.
  const getAnyVersion = async (): Promise<Resource> => {
    const probe = isExpand || (await operate(client, 'expand', { valueSet: url }, [['count', 'integer', 1]], signal));
    if (probe !== true && probe.answer.version !== version) throw new ServerError('refused');
    return get(url);
  };
  const attempts = [
    // STU3 has no parameter for the version, and Snowstorm refuses it.
    version && client.fhirVersion !== 'STU3' && (() => get(url, version)),
    () => get(valueSet),
    definition && post,
    version && getAnyVersion,
  ].filter((attempt) => !!attempt);

  let last: Promise<Resource> | undefined;
  let undecided: Resource | undefined;
  for (const attempt of attempts) {
    const answer = await unlessRefused((last = attempt()));
    if (answer && isExpand) {
      const expanded = answer.version ?? (attempt === getAnyVersion ? undefined : version);
      return version && expanded !== version && attempt !== post
        ? { answer, gaps: [{ cause: 'otherVersion' }] }
        : { answer };
    }
    if (answer && verdictOf(answer) !== undefined) return { answer };
    undecided ??= answer;
  }
  return { answer: undecided ?? (await last!) };
}

// `result` is also given for "cannot tell". Newer servers mark that; HAPI only words it.
const UNDECIDED_PARAMETER = /^x-(caused-by-)?unknown-system$/;
const UNDECIDED_ISSUE = /^(not-found|not-supported|too-costly)$/;
const UNDECIDED_MESSAGE =
  /unable to (provide|locate|expand|resolve|check)|failed to expand|could not be (found|resolved)|cannot be validated|unknown (code ?system|value ?set)|(code ?system|value ?set) is unknown/i;
const FRAGMENT = /(is|as|only) an? (fragment|example)|fragment code ?system|_in_fragment/i;

function parameterOf(parameters: Resource, wanted: string): JsonObject {
  return objectsOf(parameters.parameter).find(({ name }) => name === wanted) ?? {};
}

/** The message and the issues of an answer, as one text to search. */
function remarksIn(parameters: Resource): string {
  return JSON.stringify([parameterOf(parameters, 'message'), parameterOf(parameters, 'issues')]);
}

function verdictOf(parameters: Resource): boolean | undefined {
  const result = parameterOf(parameters, 'result').valueBoolean;
  if (typeof result !== 'boolean') throw new ServerError('unreadable', { detail: 'It has no result.' });
  const issues = objectsOf(objectOf(parameterOf(parameters, 'issues').resource)?.issue);
  const remarks = remarksIn(parameters);
  const isUndecided =
    objectsOf(parameters.parameter).some(({ name }) => UNDECIDED_PARAMETER.test(String(name))) ||
    // A `true` beside an unknown code only means that the server does not hold the whole code system.
    issues.some(({ code }) => UNDECIDED_ISSUE.test(String(code)) || (result && code === 'code-invalid')) ||
    UNDECIDED_MESSAGE.test(remarks) ||
    FRAGMENT.test(remarks) ||
    (result && /\bfragment\b/i.test(remarks));
  return isUndecided ? undefined : result;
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
