import { UCUM } from '../fhir/canonical.js';
import type { JsonObject } from '../fhir/json.js';
import { isInactive } from './code-system.js';
import type { Definitions } from './definitions.js';
import { isAboutCode, matchesFilter, matchesValues } from './filters.js';
import { GRAMMARS, grammarIgnoresCase } from './grammars.js';
import type { Code, UncheckedReason, Verdict } from './model.js';
import { measuresSame } from './ucum.js';
import { type ConceptList, importedFrom, type Part, type ValueSetIndex } from './value-set.js';
import { both, every, FAILED, not, PASSED, some, unchecked } from './verdict.js';

function verdictOf(answer: boolean | undefined, reason: UncheckedReason, subject: string): Verdict {
  return answer === undefined ? unchecked(reason, subject) : answer ? PASSED : FAILED;
}

/** `2.1` agrees with `2.1.3` and `2.x`, and a SNOMED CT edition with each of its releases. */
export function versionsAgree(a: string | undefined, b: string | undefined): boolean {
  if (!a || !b) return true;
  const others = b.split(/[./]/);
  return a
    .split(/[./]/)
    .every(
      (step, index) => step === (others[index] ?? step) || [step, others[index]].some((s) => s === '*' || s === 'x'),
    );
}

/** Whether the system has the code, and it passes the filters. */
export function inSystem(
  definitions: Definitions,
  { system, code, version }: Code & { system: string },
  filters: readonly JsonObject[] = [],
): Verdict {
  const index = definitions.codeSystem(system, version);
  const node = index?.find(code);
  if (node) return every(filters, (filter) => verdictOf(matchesFilter(filter, node, index!), 'filter', system));
  if (index?.complete) return versionsAgree(version, index.version) ? FAILED : unchecked('partial', system);

  const passesFilters = every(filters, (filter) => {
    if (system === UCUM && filter.property === 'canonical' && filter.op === '=') {
      return verdictOf(measuresSame(code, String(filter.value)), 'filter', system);
    }
    const isItself = filter.value === code && (filter.op === 'is-a' || filter.op === 'generalizes');
    // SNOMED CT uses `concept in` for the members of a reference set.
    const isByText = filter.property === 'code' || filter.op === 'regex';
    const answer = isAboutCode(filter) ? isItself || (isByText ? matchesValues(filter, [code]) : undefined) : undefined;
    return verdictOf(answer, 'filter', system);
  });
  const isAnchor = filters.some(({ value }) => value === code);
  return both(passesFilters, () =>
    verdictOf(isAnchor || GRAMMARS.get(system)?.(code), index?.nodes.length ? 'partial' : 'systemMissing', system),
  );
}

/** The questions about one code. Each value set is asked once, however many import it, and a cycle ends. */
export class Membership {
  readonly #definitions: Definitions;
  readonly #code: Code;
  readonly #remembered?: (valueSet: string) => boolean | undefined;
  #verdicts?: Map<string, Verdict>;

  constructor(definitions: Definitions, code: Code, remembered?: (valueSet: string) => boolean | undefined) {
    this.#definitions = definitions;
    this.#code = code;
    this.#remembered = remembered;
  }

  inValueSet(canonical: string): Verdict {
    const verdicts = (this.#verdicts ??= new Map());
    let verdict: Verdict | undefined = verdicts.get(canonical);
    if (verdict) return verdict;
    verdicts.set(canonical, unchecked('cycle', canonical));
    verdict = this.#byDefinition(canonical);
    if (verdict.outcome === 'unchecked') {
      verdict = verdictOf(this.#remembered?.(canonical), verdict.reason, verdict.subject);
    }
    verdicts.set(canonical, verdict);
    return verdict;
  }

  /** Whether the code is in one of these includes, and in none of the value set's excludes. */
  inParts(canonical: string, valueSet: ValueSetIndex, includes: readonly Part[]): Verdict {
    return both(
      some(includes, (part) => this.#inPart(canonical, part, valueSet.activeOnly)),
      () => not(some(valueSet.excludes, (part) => this.#inPart(canonical, part, false))),
    );
  }

  #byDefinition(canonical: string): Verdict {
    const valueSet = this.#definitions.valueSet(canonical);
    if (!valueSet) return unchecked('valueSetMissing', canonical);
    const { includes, expansion } = valueSet;
    const verdict = includes.length ? this.inParts(canonical, valueSet, includes) : unchecked('partial', canonical);
    if (verdict.outcome !== 'unchecked' || !expansion) return verdict;
    return this.#isListed(expansion.listed) ? PASSED : expansion.complete ? FAILED : verdict;
  }

  #isListed(list: ConceptList): boolean {
    const { system, code } = this.#code;
    return list.like(code).some((listed) => {
      if (system !== undefined && listed.system !== system) return false;
      if (listed.code === code || grammarIgnoresCase(listed.system)) return true;
      const index = this.#definitions.codeSystem(listed.system);
      return !!index?.nodes.length && !index.caseSensitive && index.find(code) === index.find(listed.code);
    });
  }

  #inPart(canonical: string, part: Part, activeOnly: boolean): Verdict {
    const { system, version, listed, filters, imports } = part;
    const { code } = this.#code;
    let verdict = imports.length ? PASSED : unchecked('partial', canonical);
    if (system) {
      if ((this.#code.system ?? system) !== system || !versionsAgree(version, this.#code.version)) return FAILED;
      if (listed && !this.#isListed(listed)) return FAILED;
      const properties = activeOnly && this.#definitions.codeSystem(system, version)?.find(code)?.properties;
      if (properties && isInactive(properties)) return FAILED;
      verdict =
        listed && !filters.length
          ? PASSED
          : inSystem(this.#definitions, { system, code, version: version ?? this.#code.version }, filters);
    }
    return both(verdict, () => every(imports, (imported) => this.inValueSet(importedFrom(canonical, imported))));
  }
}
