import type { Cursor } from '../../draft/index.js';
import type { JsonObject } from '../../fhir/json.js';
import { primaryLanguage } from '../../messages/wording.js';
import type { Shape } from '../../profile/model.js';
import { displayOf } from '../../terminology/search.js';
import type { Concept } from '../../terminology/terminology.js';
import { type CodeSource, codeSourceFor } from '../../typing/code-source.js';
import type { FormHost } from '../host.js';

export { childOf, type CodeSource } from '../../typing/code-source.js';

/** A coding answers to its concept's binding, and a concept to that of the CodeableReference around it. */
export function codeSourceOf(cursor: Cursor): CodeSource {
  let holder = cursor;
  while (!holder.entry.shape.binding && /^Codeable/.test(holder.parent?.entry.shape.type ?? ''))
    holder = holder.parent!;
  return codeSourceFor(cursor.entry.shape, holder.entry.shape);
}

export function nameOfConcept(concept: Concept, host: FormHost): string {
  return host.findText(`code.${concept.system.split('/').at(-1)}.${concept.code}`) ?? displayOf(concept, host.lang);
}

/** A name for a code or a coding, if it has none or the user's language has another. */
export function nameOfCoding(
  host: FormHost,
  at: Cursor | Shape,
  { system, code, display }: JsonObject,
): string | undefined {
  if (display && primaryLanguage(host.lang) === 'en') return undefined;
  const { concepts } = 'entry' in at ? codeSourceOf(at) : codeSourceFor(at);
  const concept = concepts.find((item) => item.code === code && (system ?? item.system) === item.system);
  const name = concept && nameOfConcept(concept, host);
  return display && (name === concept?.display || name === code) ? undefined : name;
}
