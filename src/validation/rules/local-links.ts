import { inspectNarrative } from '../narrative.js';
import type { Check, Rule } from '../node.js';
import { excerpt, Reads } from '../run.js';
import { resolve } from '../scope.js';

const checkCanonical: Check = (node, run) => {
  const { value, scope } = node;
  if (typeof value === 'string' && value.startsWith('#') && !resolve(value, scope, run)) {
    run.error(node, 'not-found', 'localLink', { link: excerpt(value) });
  }
};

const checkNarrative: Check = (node, run) => {
  const { value, scope } = node;
  const links = typeof value === 'string' ? inspectNarrative(value, run)?.openLinks : undefined;
  if (!links?.length) return;
  run.noteRead(Reads.anything);
  // The narratives of a document, or of a resource and those in it, may link to one another.
  if (scope.container || scope.bundle || scope.resource.resourceType === 'Composition') return;
  const elementIds = new Set(run.summaryOf(scope.resource).elementIds);
  for (const link of links) {
    if (!elementIds.has(link.slice(1)) && !resolve(link, scope, run))
      run.error(node, 'not-found', 'localLink', { link: excerpt(link) });
  }
};

/** A `#name` in a canonical or a narrative leads to something in the resource. A Reference has ref-1 for this. */
export const localLinkRule: Rule = ({ type }) =>
  type === 'canonical' ? checkCanonical : type === 'xhtml' ? checkNarrative : undefined;
