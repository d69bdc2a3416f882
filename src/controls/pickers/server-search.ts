import type { Gap, Page } from '../../server/index.js';
import type { FormHost } from '../host.js';
import { typeName } from '../describe.js';
import { serverMessage } from '../server-message.js';
import type { Choices } from './picker.js';

const DEBOUNCE_MS = 250;

export interface ServerSearch<T> {
  readonly host: FormHost;
  readonly signal: AbortSignal;
  /** Each loads a first page. They run side by side, and their items are listed in this order. */
  readonly sources: readonly (() => Promise<Page<T>>)[];
  /** The whole list, given all that the server has sent so far. */
  readonly choicesFor: (items: readonly T[], gaps: readonly Gap[]) => Choices;
  readonly show: (choices: Choices) => void;
  /** Whether finding nothing is worth a warning. */
  readonly expectsItems: boolean;
}

/** One sentence for each cause, after the resource types that it concerns. */
function describeGaps(host: FormHost, gaps: readonly Gap[]): string {
  const typesByReason = new Map<string, Set<string>>();
  for (const { cause, type } of gaps) {
    const reason = typeof cause === 'string' ? host.translate(`server.${cause}`) : serverMessage(host, cause);
    const types = typesByReason.get(reason) ?? new Set();
    typesByReason.set(reason, type ? types.add(typeName(type, host.lang)) : types);
  }
  return [...typesByReason]
    .map(([reason, types]) =>
      types.size ? host.translate('server.gap', { types: [...types].join(', '), reason }) : reason,
    )
    .join(' ');
}

/** Asks a server once the user has paused, and pages on request. Shows what came back, and says what did not. */
export async function searchServer<T>(search: ServerSearch<T>): Promise<void> {
  const { host, signal, sources, choicesFor, show, expectsItems } = search;
  const pages: Page<T>[] = sources.map(() => ({ items: [] }));
  let waiting = 0;

  async function load(index: number, next: () => Promise<Page<T>>): Promise<void> {
    const earlier = pages[index]!;
    waiting++;
    const page = await next().catch((cause: Error): Page<T> => ({ items: [], gaps: [{ cause }] }));
    waiting--;
    pages[index] = {
      items: [...earlier.items, ...page.items],
      gaps: [...(earlier.gaps ?? []), ...(page.gaps ?? [])],
      more: page.more,
    };
    const items = pages.flatMap((each) => each.items);
    const gaps = pages.flatMap((each) => each.gaps ?? []);
    const failures = gaps.filter(({ cause }) => typeof cause !== 'string');
    const limits = gaps.filter((gap) => !failures.includes(gap));
    const unfinished = pages.findIndex(({ more }) => more);
    const isEmpty = expectsItems && !waiting && !items.length && limits.every(({ cause }) => cause === 'unsupported');
    const choices = choicesFor(items, gaps);
    show({
      ...choices,
      note: [choices.note, describeGaps(host, limits)].filter(Boolean).join(' ') || undefined,
      warning: failures.length
        ? `${host.translate('server.incomplete')} ${describeGaps(host, failures)}`
        : isEmpty
          ? host.translate('server.empty')
          : undefined,
      continues: !!earlier.more,
      more: unfinished < 0 ? undefined : () => load(unfinished, () => pages[unfinished]!.more!(signal)),
    });
  }

  await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
  if (!signal.aborted) await Promise.all(sources.map((source, index) => load(index, source)));
}
