import { hasProperty, isInactive } from './code-system.js';
import type { Definitions } from './definitions.js';
import { Membership } from './membership.js';
import type { Concept, Expansion } from './model.js';
import { importedFrom, type Part, pinned } from './value-set.js';
import { FAILED, PASSED } from './verdict.js';

const UNKNOWN: Expansion = { concepts: [], complete: false, openSystems: [] };

/** The candidates for an include: every code that it selects, and perhaps others. */
function candidatesOf(definitions: Definitions, part: Part, imported: readonly Expansion[]): Expansion {
  const { system, listed } = part;
  if (listed) return { concepts: listed.concepts, complete: true, openSystems: [] };
  const sources = [...imported];
  if (system) {
    const index = definitions.codeSystem(system, part.version);
    const version = pinned(part.version);
    const concepts = index?.nodes.map(({ concept }) => (version ? { ...concept, version } : concept)) ?? [];
    sources.push({ concepts, complete: !!index?.complete, openSystems: index?.complete ? [] : [system] });
  }
  return (
    sources.find(({ complete }) => complete) ?? {
      concepts: sources.flatMap(({ concepts }) => concepts),
      complete: false,
      openSystems: system ? [system] : sources.flatMap(({ openSystems }) => openSystems),
    }
  );
}

function isOffered(definitions: Definitions, { system, code, version }: Concept): boolean {
  const properties = definitions.codeSystem(system, version)?.find(code)?.properties ?? [];
  return !isInactive(properties) && !hasProperty(properties, 'notSelectable', 'true');
}

/** `seen` holds the value sets met so far, so that each is expanded once and a cycle ends. */
export function expand(definitions: Definitions, canonical: string, seen = new Map<string, Expansion>()): Expansion {
  const valueSet = definitions.valueSet(canonical);
  if (!valueSet || seen.has(canonical)) return seen.get(canonical) ?? UNKNOWN;
  seen.set(canonical, UNKNOWN);

  const members = new Map<string, Concept>();
  const add = (concept: Concept): void => {
    const key = `${concept.system}|${concept.code}`;
    if (!members.has(key)) members.set(key, concept);
  };
  const openSystems = new Set<string>();
  let complete = valueSet.includes.length > 0;

  for (const part of valueSet.includes) {
    const imported = part.imports.map((url) => expand(definitions, importedFrom(canonical, url), seen));
    const candidates = candidatesOf(definitions, part, imported);
    complete &&= candidates.complete;
    for (const system of candidates.openSystems) openSystems.add(system);
    for (const concept of candidates.concepts) {
      const verdict = new Membership(definitions, concept).inParts(canonical, valueSet, [part]);
      if (verdict === FAILED || !isOffered(definitions, concept)) continue;
      // A code that is named in a list is worth offering even where a further condition cannot be checked.
      if (verdict === PASSED || part.listed || !part.filters.length) add(concept);
      if (verdict !== PASSED) {
        complete = false;
        openSystems.add(concept.system);
      }
    }
  }

  const { expansion, title } = valueSet;
  if (expansion && !complete) {
    complete = expansion.complete;
    if (complete) members.clear();
    for (const concept of expansion.offered) {
      if (new Membership(definitions, concept).inValueSet(canonical) !== FAILED) add(concept);
      if (!valueSet.includes.length) openSystems.add(concept.system);
    }
  }
  const result = { concepts: [...members.values()], complete, openSystems: complete ? [] : [...openSystems], title };
  seen.set(canonical, result);
  return result;
}
