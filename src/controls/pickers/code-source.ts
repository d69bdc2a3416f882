import type { Cursor } from '../../draft/index.js';
import { type JsonObject, objectOf, objectsOf } from '../../fhir/json.js';
import { oncePer } from '../../fhir/lazy.js';
import type { Library } from '../../profile/library.js';
import { primaryLanguage } from '../../messages/wording.js';
import type { Shape } from '../../profile/model.js';
import { conceptName } from '../../terminology/search.js';
import { type Concept, terminologyOf } from '../../terminology/terminology.js';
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
  return conceptName(concept, host.lang);
}

/** The names that a guide's value sets give to codes whose own system is not at hand. */
const listedNames = oncePer(({ resources }: Library) => {
  const includes = resources.flatMap(({ compose }) => objectsOf(objectOf(compose)?.include));
  const named = includes.flatMap(({ system, concept }) =>
    objectsOf(concept).flatMap(({ code, display }) =>
      display ? [[`${system}|${code}`, String(display)] as const] : [],
    ),
  );
  return new Map(named);
});

/** A name for a code or a coding, if it has none or the user's language has another. */
export function nameOfCoding(
  host: FormHost,
  at: Cursor | Shape,
  { system, code, display }: JsonObject,
): string | undefined {
  if (display && primaryLanguage(host.lang) === 'en') return undefined;
  const { concepts } = 'entry' in at ? codeSourceOf(at) : codeSourceFor(at);
  const { library } = 'entry' in at ? at.entry.shape : at;
  const concept =
    concepts.find((item) => item.code === code && (system ?? item.system) === item.system) ??
    (!display && system && code ? terminologyOf(library).lookup(String(system), String(code)) : undefined);
  if (!display && !concept?.display)
    return listedNames(library).get(`${system}|${code}`) ?? (concept && nameOfConcept(concept, host));
  const name = concept && nameOfConcept(concept, host);
  return display && (name === concept?.display || name === code) ? undefined : name;
}
