import { isObject, type Json, type JsonObject, listOf, objectOf, objectsOf, stringOf } from '../../fhir/json.js';
import type { AdditionalBinding } from '../../profile/model.js';
import type { Code } from '../../terminology/terminology.js';
import type { Severity } from '../issue.js';
import { anyIn, codesOf, isMember } from '../membership.js';
import type { Node, Rule } from '../node.js';
import { excerpt, Reads, type Run } from '../run.js';

/** What it means to be outside a value set, by the strength or purpose of its binding. Others only advise. */
const SEVERITIES = new Map<string, Severity>([
  ['required', 'error'],
  ['maximum', 'error'],
  ['extensible', 'warning'],
  ['preferred', 'information'],
]);

/** Returns whether a code is known to be in the value set. */
function checkBinding(node: Node, codes: readonly Code[], valueSet: string, strength: string, run: Run): boolean {
  const severity = SEVERITIES.get(strength);
  if (!severity) return false;
  const { verdict, open } = anyIn(valueSet, codes, run.terminology);
  if (verdict.outcome === 'failed' && codes.length) {
    const args = { valueSet, code: excerpt(codes.map(({ code }) => code).join(', ')) };
    run.report(severity, node, 'code-invalid', `binding.${severity}`, { args });
  } else if (severity === 'information') return verdict.outcome === 'passed';
  else if (verdict.outcome === 'unchecked') {
    const { system, code } = open!;
    run.notChecked(node, `code.${verdict.reason}`, {
      valueSet,
      ...(system && { system }),
      code,
      subject: verdict.subject,
    });
  } else if (verdict.outcome === 'failed') {
    run.report(severity, node, 'code-invalid', `noCode.${severity}`, { args: { valueSet } });
  }
  return verdict.outcome === 'passed';
}

/** A usage names an element of the resource and a code; it applies if the element has that code. */
function applies(usage: JsonObject, node: Node, run: Run): boolean {
  run.noteRead(Reads.anything);
  const { resource } = node.scope;
  const [type, ...names] = stringOf(objectOf(usage.code)?.code)?.split('.') ?? [];
  if (type !== resource.resourceType) return false;
  const values = names.reduce<Json[]>(
    (found, name) => objectsOf(found).flatMap((item) => listOf(item[name])),
    [resource],
  );
  const wanted = codesOf(usage.valueCodeableConcept);
  return values
    .flatMap(codesOf)
    .some(({ system, code }) => wanted.some((item) => item.code === code && item.system === (system ?? item.system)));
}

/** With `any`, one item of a repeating element is enough; the first item answers for all. */
function codesFor(
  { any }: AdditionalBinding,
  node: Node,
  codes: readonly Code[],
  run: Run,
): readonly Code[] | undefined {
  if (!any || node.index === undefined) return codes;
  run.noteRead(Reads.anything);
  return node.index ? undefined : listOf(objectOf(node.parent!.value)?.[node.key!]).flatMap(codesOf);
}

/** The binding of a coded element, by its strength, and its additional bindings. */
export const bindingRule: Rule = ({ binding, additionalBindings, type }) => {
  const additional = additionalBindings.filter(({ purpose }) => SEVERITIES.has(purpose));
  if (!SEVERITIES.has(binding?.strength ?? '') && !additional.length) return undefined;

  return (node, run) => {
    const codes = codesOf(node.value);
    // Only a concept can be asked for a code that it lacks. A Coding or a Quantity without one is left to other rules.
    const isConcept = type === 'CodeableConcept' || (isObject(node.value) && isObject(node.value.concept));
    if (!codes.length && !isConcept) return;
    const inMainSet = binding && checkBinding(node, codes, binding.valueSet, binding.strength, run);
    for (const extra of additional) {
      if (extra.purpose === 'maximum') {
        // A maximum includes the main value set, so a code from that passes unless the maximum is known to lack it.
        if (inMainSet && (extra.isFallback || isMember(extra.valueSet, node.value, run.terminology) !== false))
          continue;
        // Before R5, text alone is enough unless the main binding is extensible.
        if (!codes.length && binding?.strength !== 'extensible' && run.library.fhirVersion !== 'R5') continue;
      }
      const candidates = extra.usage.every((usage) => applies(usage, node, run)) && codesFor(extra, node, codes, run);
      if (candidates) checkBinding(node, candidates, extra.valueSet, extra.purpose, run);
    }
  };
};
