import { splitCanonical } from '../../fhir/canonical.js';
import { objectOf, stringOf } from '../../fhir/json.js';
import { shapeOfExtension } from '../../profile/extension-shape.js';

import type { Node } from '../node.js';
import { excerpt, type Run } from '../run.js';
import { checkContext } from './extension-context.js';

/** A part of a complex extension has a plain name for a URL, which the extension's definition must list. */
function checkPart(node: Node, url: string, run: Run): void {
  const holder = node.parent!.shape;
  if (holder.type !== 'Extension') run.error(node, 'value', 'extensionUrl', { url: excerpt(url) });
  else if (!node.shape.element.sliceName && holder.extensionUrl && !holder.missingProfiles.length) {
    run.error(node, 'structure', 'extensionPart', { url: excerpt(url) }, { field: holder.element });
  }
}

/** Whether a profile says something of every extension in this place, or of this one, besides naming a definition. */
function hasOwnRules({ shape: { element, invariants }, parent }: Node): boolean {
  const constrained = element.authored.length > 0 && parent!.shape.type !== 'Extension';
  return !!element.sliceName || constrained || invariants.some(({ core }) => !core);
}

/** Holds an extension to its definition, whether or not the profile has a slice for it. */
export function checkExtension(node: Node, run: Run): void {
  const { shape } = node;
  const url = stringOf(objectOf(node.value)?.url);
  if (!url?.includes(':')) {
    if (url) checkPart(node, url, run);
    return run.check(node);
  }
  const asModifier = node.key === 'modifierExtension';
  const definition = shapeOfExtension(run.library, url);
  if (!definition) {
    const otherType = run.library.profile(url)?.type;
    if (otherType) run.error(node, 'structure', 'notAnExtension', { url });
    // A slice may spell out an extension that is defined nowhere else.
    const spelledOut = shape.extensionUrl === url && !shape.missingProfiles.length;
    if (!spelledOut && !otherType)
      run.notChecked(node, asModifier ? 'modifierExtension' : 'extension', { url }, run.whyUnusable([url]));
    return run.check(node);
  }

  const defined = { ...node, shape: definition };
  const named = shape.element.sliceName ? node : defined;
  if (splitCanonical(url).version) run.error(named, 'value', 'extensionVersion');
  if (definition.element.isModifier !== asModifier)
    run.error(named, 'structure', asModifier ? 'notModifier' : 'modifier');
  checkContext(named, run.library.structure(url)!, run);
  if (hasOwnRules(node) || shape.profiles.length) run.check(node);
  if (!shape.profiles.length || (shape.profiles.length === 1 && shape.extensionUrl !== url)) run.check(defined);
}
