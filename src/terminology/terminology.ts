import { oncePer } from '../fhir/lazy.js';
import { definitionsOf, oncePerText } from './definitions.js';
import { expand } from './expansion.js';
import { inSystem, Membership, versionsAgree } from './membership.js';
import type { Code, Concept, Expansion, TerminologySource, Verdict } from './model.js';

export type { Code, Concept, Expansion, TerminologySource, Verdict } from './model.js';

/** What can be told about codes with no server. Every method is synchronous and lazy (see `whenLoaded`). */
export interface Terminology {
  contains(valueSet: string, code: Code): Verdict;
  defines(system: string, code: string): Verdict;
  expand(valueSet: string): Expansion;
  /** Undefined too if a version is given, and the code system at hand is of another. */
  lookup(system: string, code: string, version?: string): Concept | undefined;
  /** Keeps a server's answer, which counts where the definitions cannot decide. */
  remember(valueSet: string, code: Code, member: boolean): void;
  /** Grows whenever `remember` learns something new. */
  readonly revision: number;
}

export const terminologyOf = oncePer((source: TerminologySource): Terminology => {
  const definitions = definitionsOf(source);
  const answers = new Map<string, boolean>();
  const keyOf = (valueSet: string, { system, code }: Code): string => JSON.stringify([valueSet, system, code]);
  let revision = 0;
  return {
    contains: (valueSet, code) =>
      new Membership(definitions, code, (asked) => answers.get(keyOf(asked, code))).inValueSet(valueSet),
    defines: (system, code) => inSystem(definitions, { system, code }),
    expand: oncePerText((valueSet) => {
      const expansion = expand(definitions, valueSet);
      return { ...expansion, concepts: expansion.concepts.map(definitions.named) };
    }),
    lookup(system, code, version) {
      const index = definitions.codeSystem(system, version);
      const concept = versionsAgree(version, index?.version) ? index?.find(code)?.concept : undefined;
      return concept && definitions.named(concept);
    },
    remember(valueSet, code, member) {
      const key = keyOf(valueSet, code);
      if (answers.get(key) !== member) revision++;
      answers.set(key, member);
    },
    get revision() {
      return revision;
    },
  };
});
