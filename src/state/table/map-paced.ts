import { whenLoaded } from '../../fhir/lazy.js';
import type { Pace } from '../../fhir/pace.js';

/** As `map`, in short tasks, for work that may meet tables that have not loaded. */
export async function mapPaced<From, To>(
  items: readonly From[],
  pace: Pace,
  work: (item: From, index: number) => To,
): Promise<To[]> {
  const results: To[] = [];
  for (const [index, item] of items.entries()) {
    results.push(await whenLoaded(() => work(item, index)));
    if (pace.isDue) await pace.rest(index / items.length);
  }
  return results;
}
