import { splitCanonical } from '../fhir/canonical.js';
import { keepIfComplete } from '../fhir/lazy.js';
import { type CodeSystemIndex, indexOf } from './code-system.js';
import type { Concept, TerminologySource } from './model.js';
import { implicitValueSet, type ValueSetIndex, valueSetIndexOf } from './value-set.js';

/** As `once`, for each text that the function is called with. */
export function oncePerText<T>(work: (key: string) => T): (key: string) => T {
  const kept = new Map<string, T>();
  return (key) =>
    kept.has(key)
      ? (kept.get(key) as T)
      : keepIfComplete(
          () => work(key),
          (result) => kept.set(key, result),
        );
}

/** A source's value sets and code systems, indexed. */
export interface Definitions {
  valueSet(canonical: string): ValueSetIndex | undefined;
  codeSystem(system: string, version?: string): CodeSystemIndex | undefined;
  /** The concept, with what its code system and the supplements add to its names. */
  named(concept: Concept): Concept;
}

export function definitionsOf(source: TerminologySource): Definitions {
  const supplementsOf = oncePerText((system) => source.supplements(system).map(indexOf));
  const systemAt = oncePerText((canonical) => {
    const found = source.codeSystem(canonical);
    return found && indexOf(found);
  });
  const codeSystem: Definitions['codeSystem'] = (system, version) =>
    systemAt(version ? `${system}|${version}` : system);
  return {
    codeSystem,
    valueSet: oncePerText((canonical) => {
      const found = source.valueSet(canonical) ?? implicitValueSet(splitCanonical(canonical).url);
      return found && valueSetIndexOf(found);
    }),
    named(concept) {
      let result = concept;
      for (const system of [codeSystem(concept.system, concept.version), ...supplementsOf(concept.system)]) {
        const other = system?.find(concept.code)?.concept;
        if (!other) continue;
        if (other.display && !result.display) result = { ...result, display: other.display };
        if (other.designations && other.designations !== concept.designations) {
          result = { ...result, designations: [...(result.designations ?? []), ...other.designations] };
        }
      }
      return result;
    },
  };
}
