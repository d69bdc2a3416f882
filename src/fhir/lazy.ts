// The engine is synchronous, yet its tables and libraries load on demand. Work that meets something not yet loaded
// carries on without it, and `whenLoaded` runs the work again once all that it asked for has arrived.

let awaited: Set<Promise<unknown>> | undefined;
let misses = 0;

/** Something that is loaded at most once, when first needed. A load that failed is tried again on the next use. */
export class Lazy<T> {
  #value: T | undefined;
  #loading: Promise<T> | undefined;
  readonly #loader: () => Promise<T>;

  constructor(loader: () => Promise<T>) {
    this.#loader = loader;
  }

  /** The value if it has arrived; starts nothing. */
  get current(): T | undefined {
    return this.#value;
  }

  load(): Promise<T> {
    return (this.#loading ??= this.#loader().then(
      (value) => (this.#value = value),
      (error: unknown) => {
        this.#loading = undefined;
        throw error;
      },
    ));
  }

  /** The value if it has arrived. If not, the surrounding `whenLoaded` loads it and runs its work again. */
  get(): T | undefined {
    if (this.#value === undefined) {
      misses++;
      awaited?.add(this.load());
    }
    return this.#value;
  }
}

/** Runs synchronous, repeatable work until nothing that it asks for is missing. Rejects if a load fails. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    const outer = awaited;
    const loads = (awaited = new Set());
    try {
      const result = work();
      if (!loads.size) return result;
    } catch (error) {
      if (!loads.size) throw error;
    } finally {
      awaited = outer;
    }
    await Promise.all(loads);
  }
}

/** Runs the work, and hands its result to `keep` only if nothing was missing: a provisional result is never cached. */
export function keepIfComplete<T>(work: () => T, keep: (result: T) => void): T {
  const before = misses;
  const result = work();
  if (misses === before) keep(result);
  return result;
}
