import { configOf } from '../../config/index.js';
import { Draft, type Edit, entriesOf, holdsProblem, setEntries } from '../../draft/index.js';
import type { JsonObject, Resource } from '../../fhir/json.js';
import { keepIfComplete } from '../../fhir/lazy.js';
import type { Profile } from '../../profile/model.js';
import { FormState } from '../form-state.js';
import type { AppliedDefinition } from '../specimen-definition.js';

/** A specimen that the host gave. Once its row has been opened, `resource` is a frozen copy. */
export interface GivenRow {
  resource: JsonObject;
  /** What the other specimens of its Bundle may call it. */
  readonly fullUrl?: string;
}

/** What all rows of a table have in common. */
export interface RowSetup {
  readonly profile: Profile;
  readonly definition?: AppliedDefinition;
  /** Whether the host's specimens get a config's defaults and what the definition says. */
  readonly prefills: boolean;
}

interface RowParts {
  readonly key: number;
  readonly fullUrl?: string;
  readonly isAdded: boolean;
}

let keys = 0;

/** One specimen of a table. It never changes, and its state is made only when it is first needed. */
export class Row {
  /** Stays the same through edits, sorting and undo. Every edit finds its row by this. */
  readonly key: number;
  readonly fullUrl?: string;
  /** Whether it was added in the table, as against given by the host. */
  readonly isAdded: boolean;
  readonly #open: () => FormState;
  readonly #given?: GivenRow;
  readonly #mayBePrefilled: boolean;
  #state?: FormState;

  private constructor(parts: RowParts, open: () => FormState, given?: GivenRow, mayBePrefilled = true) {
    this.key = parts.key;
    this.fullUrl = parts.fullUrl;
    this.isAdded = parts.isAdded;
    this.#open = open;
    this.#given = given;
    this.#mayBePrefilled = mayBePrefilled;
  }

  static given(given: GivenRow, { profile, definition, prefills }: RowSetup): Row {
    const open = (): FormState => {
      const draft = Draft.open(profile, given.resource);
      given.resource = draft.resource;
      return FormState.open(draft, definition, prefills);
    };
    const parts = { key: ++keys, fullUrl: given.fullUrl, isAdded: false };
    return new Row(parts, open, given, prefills && !!(definition ?? configOf(profile)));
  }

  static added(state: FormState): Row {
    return new Row({ key: ++keys, isAdded: true }, () => state);
  }

  /** Lazy: see `whenLoaded`. Throws an InputError if the host's object is no JSON. */
  get state(): FormState {
    return this.#state ?? keepIfComplete(this.#open, (state) => (this.#state = state));
  }

  get resource(): Resource {
    return this.#mayBePrefilled ? this.state.resource : this.outline;
  }

  /** The resource, perhaps without its defaults. Reading it does not make the state. */
  get outline(): Resource {
    return (this.#given && !this.#state ? this.#given.resource : this.state.resource) as Resource;
  }

  /** Whether it was added and holds nothing that the user entered. Such a row has no errors, and is not submitted. */
  get isEmpty(): boolean {
    if (!this.isAdded) return false;
    const { touched, draft, resource } = this.state;
    const isBare = Object.keys(resource).every((name) => name === 'resourceType' || name === 'meta');
    return !touched || (isBare && !holdsProblem(draft.cursor.entry));
  }

  with(state: FormState): Row {
    return state === this.state ? this : new Row(this, () => state);
  }

  /** The same row under another profile, config or SpecimenDefinition. */
  reopen({ profile, definition, prefills }: RowSetup): Row {
    const open = (): FormState => this.state.reopen(profile, definition, prefills);
    return this.#given ? Row.given(this.#given, { profile, definition, prefills }) : new Row(this, open);
  }

  /** A new row with the same values. Ids and identifiers name the original, and are left out. Lazy. */
  duplicate(): Row {
    const { state } = this;
    return Row.added(state.apply({ type: 'change', cursor: state.draft.cursor, edit: withoutIdentity }));
  }
}

/** The state of a new row. Lazy. */
export function blankState({ profile, definition }: RowSetup): FormState {
  return FormState.open(Draft.open(profile), definition);
}

function without(names: readonly string[]): Edit {
  return (parent) => names.reduce((next, name) => setEntries(next, name, () => []), parent);
}

function inEach(name: string, edit: Edit): Edit {
  return (parent) => {
    const element = parent.shape.children.find((child) => child.name === name);
    return element && entriesOf(parent, element).length ? setEntries(parent, name, (all) => all.map(edit)) : parent;
  };
}

const withoutIdentity: Edit = (root) =>
  [
    without(['id', 'text', 'identifier', 'accessionIdentifier']),
    inEach('meta', without(['versionId', 'lastUpdated', 'source'])),
    inEach('container', without(['identifier'])),
    inEach('container', inEach('device', without(['identifier']))),
    inEach('contained', (entry) => (entry.shape.type === 'Device' ? without(['identifier'])(entry) : entry)),
  ].reduce((next, edit) => edit(next), root);
