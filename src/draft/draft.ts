import { splitCanonical } from '../fhir/canonical.js';
import { InputError } from '../fhir/errors.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import { type JsonObject, objectOf, objectsOf, stringsOf } from '../fhir/json.js';
import type { Profile } from '../profile/model.js';
import { withoutStaleReason } from './absence.js';
import { settleContained, type Shelved } from './contained.js';
import type { Cursor } from './cursor.js';
import { addEntry, type Edit, editChild, editEntry, freshKey, setEntries, setText } from './edits.js';
import { emit } from './emit.js';
import { childElement, type Entry, UNCHANGED } from './entry.js';
import { carryProblems } from './problems.js';
import { withoutEmpties } from './prune.js';

const NOTHING: JsonObject = Object.freeze({});

interface History {
  /** The resource as it was loaded, until the first edit. */
  readonly loaded?: JsonObject;
  readonly edited: boolean;
  /** The key of the entry in `meta.profile` that the first edit added. */
  readonly claimKey?: string;
  readonly shelf: readonly Shelved[];
}

/** A resource that is being edited. Immutable: an edit returns the next draft, which shares all that did not change. */
export class Draft {
  readonly profile: Profile;
  readonly cursor: Cursor;
  readonly #history: History;

  private constructor(profile: Profile, root: Entry, history: History) {
    this.profile = profile;
    this.cursor = { entry: root, path: profile.type, address: '', emitting: true };
    this.#history = history;
  }

  /** Opens a copy of the resource, or a new one. Throws an InputError for a resource of another type. */
  static open(profile: Profile, resource?: JsonObject): Draft {
    const { root: shape, type } = profile;
    const isResource = shape.kind === 'resource';
    const loaded = resource && frozenCopy(resource);
    if (loaded && loaded.resourceType !== (isResource ? type : undefined)) {
      const found = typeof loaded.resourceType === 'string' ? `is a ${loaded.resourceType}` : 'has no resourceType';
      throw new InputError(`The value ${found}, but the profile is for ${type}.`);
    }
    const base = { key: '', element: shape.element, shape };
    const root: Entry = loaded
      ? { ...base, value: withoutEmpties(loaded), contained: objectsOf(loaded.contained) }
      : { ...base, value: Object.freeze(isResource ? { resourceType: type } : {}), made: true, changed: UNCHANGED };
    return new Draft(profile, root, { loaded, edited: false, shelf: [] });
  }

  /** Deeply frozen. What an edit did not touch is the same object as before it. */
  get resource(): JsonObject {
    return this.#history.loaded ?? objectOf(emit(this.cursor.entry).value) ?? NOTHING;
  }

  get edited(): boolean {
    return this.#history.edited;
  }

  edit(cursor: Cursor, edit: Edit): Draft {
    let lifted = edit;
    for (let at = cursor; at.parent; at = at.parent) {
      const [child, inner] = [at.entry, lifted];
      lifted = (parent) => editEntry(parent, child, (entry) => withoutStaleReason(entry, inner(entry)));
    }
    const before = this.edited ? this : this.#begin();
    const { root, shelf } = settleContained(before.cursor.entry, lifted(before.cursor.entry), before.#history.shelf);
    return new Draft(this.profile, root, { ...before.#history, shelf });
  }

  /** The same data and unfinished text under another profile. A claim that this draft added for the old profile moves to the new one. */
  withProfile(profile: Profile): Draft {
    const { loaded, edited, claimKey } = this.#history;
    if (!edited) return Draft.open(profile, loaded);
    const unclaimed = this.edit(this.cursor, (root) =>
      claimKey
        ? editChild(root, 'meta', (meta) =>
            setEntries(meta, 'profile', (all) => all.filter(({ key }) => key !== claimKey)),
          )
        : root,
    );
    const next = Draft.open(profile, unclaimed.resource).#begin();
    return next.edit(next.cursor, (root) => carryProblems(this.cursor, root));
  }

  /** The two changes that come with the first edit: the profile is claimed, and a generated narrative goes. */
  #begin(): Draft {
    const { url, isConstraint } = this.profile;
    const { meta, text } = this.resource;
    let root = this.cursor.entry;
    let claimKey: string | undefined;
    if (root.shape.kind === 'resource') {
      if (objectOf(text)?.status === 'generated') root = setEntries(root, 'text', () => []);
      const claimed = stringsOf(objectOf(meta)?.profile).some((claim) => splitCanonical(claim).url === url);
      if (isConstraint && url && !claimed) {
        claimKey = freshKey();
        root = editChild(root, 'meta', (entry) => {
          const element = childElement(entry, 'profile');
          return element?.max ? addEntry(entry, element, claimKey, (claim) => setText(claim, url)) : entry;
        });
      }
    }
    return new Draft(this.profile, root, { edited: true, claimKey, shelf: [] });
  }
}
