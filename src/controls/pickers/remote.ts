import type { Page } from '../../server/index.js';
import type { FormHost } from '../host.js';
import { serverMessage } from '../server-message.js';
import type { Choice, Choices } from './picker.js';

const DEBOUNCE_MS = 250;

export type Lines = Pick<Choices, 'count' | 'at'> | readonly Choice[];

/** Several lists as one. */
export function joinLines(...lists: Lines[]): Pick<Choices, 'count' | 'at'> {
  const counts = lists.map((list) => ('count' in list ? list.count : list.length));
  return {
    count: counts.reduce((sum, count) => sum + count, 0),
    at(index) {
      let list = 0;
      while (index >= counts[list]!) index -= counts[list++]!;
      return lists[list]!.at(index)!;
    },
  };
}

export interface RemoteSearch<T> {
  readonly host: FormHost;
  readonly signal: AbortSignal;
  readonly firstPage: () => Promise<Page<T>>;
  /** The whole list, given all that the server has sent so far. */
  readonly lines: (items: readonly T[]) => Lines;
  readonly show: (choices: Choices) => void;
}

/** Asks a server once the user has paused, and pages on request. Rejects in words that the user can act on. */
export async function searchRemote<T>({ host, signal, firstPage, lines, show }: RemoteSearch<T>): Promise<void> {
  async function load(next: () => Promise<Page<T>>, earlier: readonly T[]): Promise<void> {
    const page = await next().catch((error: unknown) => Promise.reject(new Error(serverMessage(host, error))));
    const items = [...earlier, ...page.items];
    const { more } = page;
    show({
      ...joinLines(lines(items)),
      continues: earlier.length > 0,
      more: more && (() => load(() => more(signal), items)),
    });
    if (!items.length && !signal.aborted) throw new Error(host.word('server.empty'));
  }
  await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MS));
  if (!signal.aborted) await load(firstPage, []);
}
