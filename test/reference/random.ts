import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone, so that every run checks the same resources. */
export class Random {
  #count = 0;
  readonly #seed: string;

  constructor(seed: string) {
    this.#seed = seed;
  }

  below(limit: number): number {
    return createHash('sha256').update(`${this.#seed} ${this.#count++}`).digest().readUInt32BE() % limit;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items.length ? items[this.below(items.length)] : undefined;
  }
}
