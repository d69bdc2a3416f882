import { nextTask } from './next-task.js';

const TASK_MS = 16;

interface PaceOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Cuts long work into short tasks. In a loop: `if (pace.isDue) await pace.rest(fraction)`. */
export class Pace {
  readonly #options: PaceOptions;
  #since = performance.now();
  #fraction = 0;

  constructor(options: PaceOptions) {
    options.signal?.throwIfAborted();
    this.#options = options;
  }

  get isDue(): boolean {
    return performance.now() - this.#since > TASK_MS;
  }

  /** Reports progress, lets the page work, and throws if the work was cancelled. */
  async rest(fraction = 0): Promise<void> {
    this.#fraction = Math.max(this.#fraction, Math.min(fraction, 1));
    this.#options.onProgress?.(this.#fraction);
    await nextTask();
    this.#options.signal?.throwIfAborted();
    this.#since = performance.now();
  }

  /** Visits each item. The visits take the progress from where it stands up to `until`. */
  async each<T>(items: readonly T[], until: number, visit: (item: T, index: number) => void): Promise<void> {
    const from = this.#fraction;
    for (let index = 0; index < items.length; index++) {
      visit(items[index]!, index);
      if (this.isDue) await this.rest(from + ((until - from) * index) / items.length);
    }
  }

  finish(): void {
    this.#options.signal?.throwIfAborted();
    this.#options.onProgress?.(1);
  }
}
