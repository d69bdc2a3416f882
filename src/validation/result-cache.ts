import { isObject, type Json, type JsonObject } from '../fhir/json.js';
import { keepIfComplete } from '../fhir/lazy.js';
import type { Node } from './node.js';
import { Reads, type Run } from './run.js';
import { rootOf } from './scope.js';

interface Entry<T> {
  readonly result: T;
  readonly reads: number;
  /** The contained resources that its references were resolved in. */
  readonly contained?: Json;
}

/** Only a frozen object is cached. One in a Bundle is not, since any of its references may lead to another entry. */
export function isCacheable({ value, parent, scope }: Node, run: Run): boolean {
  return run.frozen && isObject(value) && !!parent && !scope.bundle;
}

/** Results by object, kept from one run to the next until something that they depend on changes. */
export class ResultCache<T> {
  #entries?: WeakMap<JsonObject, Entry<T>>;
  #terminologyRevision?: number;

  get({ value, scope }: Node, run: Run): T | undefined {
    if (this.#terminologyRevision !== run.terminology.revision) this.#entries = undefined;
    this.#terminologyRevision = run.terminology.revision;
    const entry = this.#entries?.get(value as JsonObject);
    if (!entry?.reads) return entry?.result;
    if (entry.contained !== rootOf(scope).resource.contained) return undefined;
    run.noteRead(entry.reads);
    return entry.result;
  }

  /** Does the work, and caches its result unless it read more than its node and the contained resources. */
  compute({ value, scope }: Node, run: Run, work: () => T): T {
    const outerReads = run.reads;
    run.reads = Reads.node;
    const result = keepIfComplete(work, (result) => {
      const { reads } = run;
      if (reads === Reads.anything) return;
      const contained = reads ? rootOf(scope).resource.contained : undefined;
      (this.#entries ??= new WeakMap()).set(value as JsonObject, { result, reads, contained });
    });
    run.noteRead(outerReads);
    return result;
  }
}
