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

/** Runs synchronous work once, starts to load whatever it found missing, and adds those loads to `loads`. */
export function collectLoads<T>(loads: Set<Promise<unknown>>, work: () => T): T {
  const outer = awaited;
  awaited = loads;
  try {
    return work();
  } finally {
    awaited = outer;
  }
}

/** Runs synchronous, repeatable work until nothing that it asks for is missing. Rejects if a load fails. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    const loads = new Set<Promise<unknown>>();
    try {
      const result = collectLoads(loads, work);
      if (!loads.size) return result;
    } catch (error) {
      if (!loads.size) throw error;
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

/** A function that does the work on its first call and repeats the result, unless that was provisional. */
export function once<T>(work: () => T): () => T {
  let isKept = false;
  let result: T;
  // This does not call `keepIfComplete`, whose closure would be allocated thousands of times in a first render.
  return () => {
    if (isKept) return result;
    const before = misses;
    result = work();
    isKept = misses === before;
    return result;
  };
}

/** As `once`, for each object that the function is called with. */
export function oncePer<K extends object, T>(work: (key: K) => T): (key: K) => T {
  const kept = new WeakMap<K, T>();
  return (key) => {
    const known = kept.get(key);
    if (known !== undefined || kept.has(key)) return known as T;
    return keepIfComplete(
      () => work(key),
      (result) => kept.set(key, result),
    );
  };
}
