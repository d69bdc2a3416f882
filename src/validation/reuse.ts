import { isObject, type Json, type JsonObject } from '../fhir/json.js';
import { keepIfComplete } from '../fhir/lazy.js';
import type { Node } from './node.js';
import { Reach, type Run } from './run.js';
import { rootOf } from './scope.js';

interface Entry<T> {
  readonly result: T;
  readonly reach: number;
  /** The contained resources that its references were resolved in. */
  readonly contained?: Json;
}

/** Whether the identity of a node's value stands for all that can be said of it. In a Bundle any reference may lead on. */
export function isReusable({ value, parent, scope }: Node, run: Run): boolean {
  return run.frozen && isObject(value) && !!parent && !scope.bundle;
}

/** Results for reusable nodes, which hold from one run to the next until something that they rest on changes. */
export class Reuse<T> {
  #entries?: WeakMap<JsonObject, Entry<T>>;
  #terminologyRevision?: number;

  recall({ value, scope }: Node, run: Run): T | undefined {
    if (this.#terminologyRevision !== run.terminology.revision) this.#entries = undefined;
    this.#terminologyRevision = run.terminology.revision;
    const entry = this.#entries?.get(value as JsonObject);
    if (!entry?.reach) return entry?.result;
    if (entry.contained !== rootOf(scope).resource.contained) return undefined;
    run.looksAt(entry.reach);
    return entry.result;
  }

  /** Does the work, and keeps its result unless it looked further than we can watch. */
  record({ value, scope }: Node, run: Run, work: () => T): T {
    const outerReach = run.reach;
    run.reach = Reach.node;
    const result = keepIfComplete(work, (result) => {
      const { reach } = run;
      if (reach === Reach.anything) return;
      const contained = reach ? rootOf(scope).resource.contained : undefined;
      (this.#entries ??= new WeakMap()).set(value as JsonObject, { result, reach, contained });
    });
    run.looksAt(outerReach);
    return result;
  }
}
