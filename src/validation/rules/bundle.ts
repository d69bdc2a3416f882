import { isResource, objectOf } from '../../fhir/json.js';
import type { Check, Rule } from '../node.js';
import { at, excerpt } from '../run.js';

const checkEntry: Check = (node, run) => {
  const { fullUrl, resource } = objectOf(node.value) ?? {};
  if (typeof fullUrl !== 'string') return;
  const args = { url: excerpt(fullUrl) };
  if (!/^[a-z][\w+.-]*:/i.test(fullUrl)) return run.error(node, 'value', 'fullUrlRelative', args, at(node, 'fullUrl'));
  const [, type = '', id] = /^https?:\/\/.*\/([A-Z][A-Za-z]+)\/([\w.-]{1,64})$/.exec(fullUrl) ?? [];
  if (!isResource(resource) || !run.library.release.resourceTypes.has(type)) return;
  if (type !== resource.resourceType || (resource.id !== undefined && id !== resource.id)) {
    run.error(node, 'value', 'fullUrlMismatch', args, at(node, 'fullUrl'));
  }
};

/** An entry's `fullUrl` is absolute and, if it is a server's address, that of its resource. */
export const bundleEntryRule: Rule = ({ element }) => (element.basePath === 'Bundle.entry' ? checkEntry : undefined);
