import { UCUM } from '../../fhir/canonical.js';
import { objectOf } from '../../fhir/json.js';
import type { Library } from '../../profile/library.js';
import { isUcumUnit } from '../../terminology/ucum.js';
import { type Check, isQuantity, type Rule } from '../node.js';
import { at, excerpt } from '../run.js';

export const ABSOLUTE_SYSTEM = /^(https?|urn):/;

function isValueSet(url: string, library: Library): boolean {
  const valueSet = url.includes('/ValueSet/') ? library.valueSet(url) : library.supplied('ValueSet', url);
  return !!valueSet && !library.codeSystem(url);
}

const checkCoding: Check = (node, run) => {
  const { system, code } = objectOf(node.value) ?? {};
  if (typeof code !== 'string') return;
  if (typeof system !== 'string') {
    if (node.shape.type === 'Coding' && system === undefined) run.warn(node, 'code-invalid', 'noSystem');
  } else if (system === UCUM) {
    if (isUcumUnit(code) === false) run.error(node, 'code-invalid', 'unit', { code: excerpt(code) });
  } else if (!ABSOLUTE_SYSTEM.test(system)) {
    run.error(node, 'code-invalid', 'systemNotAbsolute', { system: excerpt(system) }, at(node, 'system'));
  } else if (isValueSet(system, run.library)) {
    run.error(node, 'code-invalid', 'systemIsValueSet', { system }, at(node, 'system'));
  } else if (run.terminology.defines(system, code).outcome === 'failed') {
    run.error(node, 'code-invalid', 'unknownCode', { system, code: excerpt(code) });
  }
};

/** Bound or not, a code names its system properly and, if we have that system in full, exists in it. */
export const codingRule: Rule = ({ type }) => (type === 'Coding' || isQuantity(type) ? checkCoding : undefined);
