import { objectOf } from '../../fhir/json.js';
import type { Check, Rule } from '../node.js';
import { at, excerpt } from '../run.js';
import { ABSOLUTE_SYSTEM } from './codings.js';

const VALUE_IS_URI = 'urn:ietf:rfc:3986';

const checkIdentifier: Check = (node, run) => {
  const { system, value } = objectOf(node.value) ?? {};
  if (typeof system !== 'string' || !system) return;
  if (!ABSOLUTE_SYSTEM.test(system) && !system.startsWith('ldap:')) {
    run.error(node, 'value', 'systemNotAbsolute', { system: excerpt(system) }, at(node, 'system'));
  } else if (system === VALUE_IS_URI && typeof value === 'string' && !/^[a-z][\w+.-]*:/i.test(value)) {
    run.error(node, 'value', 'identifierNotUri', undefined, at(node, 'value'));
  }
};

export const identifierRule: Rule = ({ type }) => (type === 'Identifier' ? checkIdentifier : undefined);
