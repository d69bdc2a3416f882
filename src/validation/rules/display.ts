import { objectOf, stringOf } from '../../fhir/json.js';
import type { Concept } from '../../terminology/terminology.js';
import { valueSetIndexOf } from '../../terminology/value-set.js';
import type { Check, Node, Rule } from '../node.js';
import { at, excerpt, type Run } from '../run.js';

const simplified = (name: string): string => name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

function hasName({ display, designations = [] }: Concept, name: string): boolean {
  return [display ?? '', ...designations.map(({ value }) => value)].map(simplified).includes(simplified(name));
}

/** A value set may name a code in its own way, and the form then writes that name. */
function listingsOf({ system, code }: Concept, node: Node, { library }: Run): Concept[] {
  const bound = [node, node.parent].flatMap((item) => item?.shape.binding?.valueSet ?? []);
  const supplied = library.resources.filter(({ resourceType }) => resourceType === 'ValueSet');
  return [...bound.map((canonical) => library.valueSet(canonical)), ...supplied]
    .filter((valueSet) => !!valueSet)
    .map(valueSetIndexOf)
    .flatMap(({ includes, expansion }) => [...includes, expansion])
    .flatMap((part) => part?.listed?.like(code) ?? [])
    .filter((listed) => listed.system === system);
}

const checkDisplay: Check = (node, run) => {
  const { system, code, display, version } = objectOf(node.value) ?? {};
  if (typeof system !== 'string' || typeof code !== 'string' || typeof display !== 'string') return;
  const concept = run.terminology.lookup(system, code, stringOf(version));
  if (!concept?.display || hasName(concept, display)) return;
  if (listingsOf(concept, node, run).some((listed) => hasName(listed, display))) return;
  const args = { code, display: excerpt(display), expected: concept.display };
  run.warn(node, 'code-invalid', 'display', args, at(node, 'display'));
};

/** A coding's display is one of the names of its code, if the code system is at hand. */
export const displayRule: Rule = ({ type }) => (type === 'Coding' ? checkDisplay : undefined);
