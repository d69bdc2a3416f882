import { constrain } from '../../demo/profiles/define.js';
import { Draft, locate, setText } from '../../src/draft/index.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { loadProfile } from '../../src/profile/load-profile.js';

export const PROFILE_URL = 'https://example.org/fhir/StructureDefinition/test';

export const specimenProfile = (rules, definitions = []) =>
  loadProfile(constrain('4.0.1', 'Specimen', PROFILE_URL, rules), { definitions });

/** Opens a draft and applies the steps, each `[path, edit or text]`. An empty path is the root. */
export function edited(profile, resource, ...steps) {
  return whenLoaded(() => {
    const draft = steps.reduce(
      (current, [path, edit]) => {
        const cursor = path ? at(current, path) : current.cursor;
        return current.edit(
          cursor,
          typeof edit === 'function' ? (entry) => edit(entry, current) : (entry) => setText(entry, edit),
        );
      },
      Draft.open(profile, resource),
    );
    // Emitting may need tables too.
    return draft.resource && draft;
  });
}

export function at(draft, path) {
  const { cursor, exact } = locate(draft.cursor, path);
  if (!cursor || !exact) throw new Error(`The draft has nothing at ${path}.`);
  return cursor;
}

export const member = (draft, path) => locate(draft.cursor, path).member;

/** The resource without what every edited one has. */
export function content({ resource }) {
  return Object.fromEntries(Object.entries(resource).filter(([key]) => key !== 'resourceType' && key !== 'meta'));
}
