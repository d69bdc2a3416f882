import { UCUM } from '../../fhir/canonical.js';
import { type JsonObject, objectOf } from '../../fhir/json.js';
import type { Library } from '../../profile/library.js';
import { isQuantity } from '../../profile/types.js';
import { isUcumUnit } from '../../terminology/ucum.js';
import type { Check, Node, Rule } from '../node.js';
import { at, excerpt, type Run } from '../run.js';

export const ABSOLUTE_SYSTEM = /^(https?|urn):/;

function isValueSet(url: string, library: Library): boolean {
  const valueSet = url.includes('/ValueSet/') ? library.valueSet(url) : library.supplied('ValueSet', url);
  return !!valueSet && !library.codeSystem(url);
}

function isSupplement(system: JsonObject | undefined): boolean {
  return system?.content === 'supplement' || !!system?.supplements;
}

/** One of the most used systems, with something added: `http://loinc.org/`. */
const NEAR_MISS =
  /^(http:\/\/(?:snomed\.info\/sct|loinc\.org|unitsofmeasure\.org|www\.nlm\.nih\.gov\/research\/umls\/rxnorm))./;

/** In a concept, a coding that names a system that we have in full must say which of its codes it means. */
function checkCodeless(node: Node, system: string, run: Run): void {
  const code = node.shape.children.find(({ name }) => name === 'code');
  if (code?.max && !code.min && run.terminology.defines(system, '').outcome === 'failed') {
    run.error(node, 'required', 'required', undefined, { ...at(node, 'code'), elementId: code.id });
  }
}

const checkCoding: Check = (node, run) => {
  const { system, code, _code } = objectOf(node.value) ?? {};
  const inConcept = node.parent?.shape.type === 'CodeableConcept';
  if (inConcept && typeof system === 'string' && code === undefined && !_code) checkCodeless(node, system, run);
  if (typeof code !== 'string') return;
  // FHIR only advises on a system's form. The reference validator insists in a lone Coding, but not in a concept.
  const badSystem = inConcept ? 'warning' : 'error';
  if (typeof system !== 'string') {
    if (node.shape.type === 'Coding' && system === undefined) run.warn(node, 'code-invalid', 'noSystem');
  } else if (system === UCUM) {
    if (isUcumUnit(code) === false) run.error(node, 'code-invalid', 'unit', { code: excerpt(code) });
  } else if (!ABSOLUTE_SYSTEM.test(system)) {
    const args = { system: excerpt(system) };
    run.report(badSystem, node, 'code-invalid', 'systemNotAbsolute', { args, ...at(node, 'system') });
  } else if (NEAR_MISS.test(system)) {
    const args = { system: excerpt(system), expected: NEAR_MISS.exec(system)![1]! };
    run.report(badSystem, node, 'code-invalid', 'systemMisspelled', {
      args,
      ...at(node, 'system'),
    });
  } else if (isValueSet(system, run.library)) {
    run.error(node, 'code-invalid', 'systemIsValueSet', { system }, at(node, 'system'));
  } else if (isSupplement(run.library.supplied('CodeSystem', system))) {
    run.error(node, 'code-invalid', 'systemIsSupplement', { system }, at(node, 'system'));
  } else if (run.terminology.defines(system, code).outcome === 'failed') {
    run.error(node, 'code-invalid', 'unknownCode', { system, code: excerpt(code) });
  }
};

/** Bound or not, a code names its system properly and, if we have that system in full, exists in it. */
export const codingRule: Rule = ({ type }) => (type === 'Coding' || isQuantity(type) ? checkCoding : undefined);
