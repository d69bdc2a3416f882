import { type Cursor, Draft, emit, hasContent, holdsProblem, lackingPart, removeEntry } from '../draft/index.js';
import { InputError } from '../fhir/errors.js';
import type { JsonObject } from '../fhir/json.js';
import { Lazy, oncePer } from '../fhir/lazy.js';
import { translate } from '../messages/wording.js';
import { settingsOf } from '../profile/field-settings.js';
import { labelOf } from '../profile/labels.js';
import type { Profile } from '../profile/model.js';
import type { Issue, Severity } from '../validation/issue.js';
import { fillDefault } from './defaults.js';
import type { Default } from './fields.js';
import { cursorsAt, cursorsBelow, type Link } from './paths.js';

/** FHIRPath loads only for a config that has a rule or a `showWhen`. */
export const expressions = new Lazy(() => import('./expressions.js'));

export interface Section {
  readonly title?: (lang: string) => string;
  readonly fields: readonly (readonly Link[])[];
}

export interface Field {
  /** Where the config has it, for messages. */
  readonly entry: string;
  readonly path: string;
  readonly links: readonly Link[];
  readonly hidden: boolean;
  readonly required: boolean;
  readonly showWhen?: string;
  readonly default?: Default;
}

export interface HouseRule {
  readonly key: string;
  readonly severity: Severity;
  readonly links: readonly Link[];
  readonly expression: string;
  readonly message: (lang: string) => string;
}

/** The values at a path in every row, empty ones included. */
function allAt(root: Cursor, links: readonly Link[]): Cursor[] {
  return links.reduce((parents, { step }) => parents.flatMap((parent) => cursorsBelow(parent, step)), [root]);
}

function pathOfElement({ parent, entry: { element } }: Cursor): string {
  return `${parent!.path}.${element.name}${element.choice ? '[x]' : ''}`;
}

/** What a config does besides shaping the tree: defaults, conditions and rules. All of it may meet tables that have not loaded. */
export class AppliedConfig {
  readonly show: 'all' | 'required' | 'listed';
  readonly sections: readonly Section[];
  readonly fields: readonly Field[];
  readonly #rules: readonly HouseRule[];
  readonly #defaults: readonly Default[];

  constructor(
    show: AppliedConfig['show'],
    sections: readonly Section[],
    fields: readonly Field[],
    rules: readonly HouseRule[],
  ) {
    this.show = show;
    this.sections = sections;
    this.fields = fields;
    this.#rules = rules;
    this.#defaults = fields.flatMap((field) => field.default ?? []);
  }

  /** Fills the empty fields of a record that has no `id`. */
  fillDefaults(draft: Draft): Draft {
    return (draft.resource.id ? [] : this.#defaults).reduce(
      (next, fallback) => this.#fill(next, next.cursor, fallback, 0),
      draft,
    );
  }

  /** Gives the rows that an edit added the defaults of their fields. */
  fillNewRows(before: Draft, after: Draft): Draft {
    let next = after;
    for (const fallback of after.resource.id ? [] : this.#defaults) {
      const depth =
        fallback.links.slice(0, -1).findIndex(({ element, member }) => element.repeats && member.max > 1) + 1;
      const rowsOf = (draft: Draft): Cursor[] => (depth ? allAt(draft.cursor, fallback.links.slice(0, depth)) : []);
      const known = new Set(rowsOf(before).flatMap(({ entry, address }) => (entry.placeholder ? [] : address)));
      for (const row of rowsOf(next))
        if (row.entry.made && !row.entry.placeholder && !known.has(row.address))
          next = this.#fill(next, row, fallback, depth);
    }
    return next;
  }

  #fill(draft: Draft, at: Cursor, fallback: Default, depth: number): Draft {
    const links = fallback.links.slice(depth);
    return fillDefault(at.entry, fallback, links) === at.entry
      ? draft
      : draft.edit(at, (entry) => fillDefault(entry, fallback, links));
  }

  /** The fields with a `showWhen` that hold nothing in the stored record. The others always show, so that nothing is lost. */
  readonly #conditionalIn = oncePer((stored: Draft) =>
    this.fields.filter(
      ({ showWhen, links }) => showWhen && !allAt(stored.cursor, links).some(({ entry }) => hasContent(entry)),
    ),
  );

  /** The draft without what was entered into the fields whose `showWhen` is false, and the paths of those fields. */
  conceal(entered: Draft, stored: Draft): { draft: Draft; concealed: readonly string[] } {
    const conditional = this.#conditionalIn(stored);
    let [draft, concealed] = [entered, [] as readonly Field[]];
    // One condition may depend on a field that another hides. The limit ends conditions that contradict each other.
    for (let round = 0; round <= conditional.length; round++) {
      const { resource, profile } = draft;
      const failing = conditional.filter(
        ({ showWhen }) => expressions.current!.evaluate(showWhen!, resource, profile).holds === false,
      );
      if (failing.length === concealed.length && failing.every((field) => concealed.includes(field))) break;
      concealed = failing;
      draft = concealed
        .flatMap(({ links }) =>
          allAt(entered.cursor, links).filter(({ entry }) => hasContent(entry) || holdsProblem(entry)),
        )
        .reduce((next, { parent, entry }) => next.edit(parent!, (holder) => removeEntry(holder, entry)), entered);
    }
    return { draft, concealed: concealed.map(({ path }) => path) };
  }

  /** The validator's issues, with the config's own. A field that a `showWhen` hides is not required. */
  check(draft: Draft, concealed: readonly string[], found: readonly Issue[], lang: string): Issue[] {
    const isConcealed = ({ path }: Field): boolean => concealed.some((outer) => `${path}.`.startsWith(`${outer}.`));
    const required = this.fields.filter((field) => field.required);
    const excused = new Set(
      required
        .filter(isConcealed)
        .flatMap(({ links }) =>
          cursorsAt(draft.cursor, links).map((cursor) => pathOfElement(cursor) + cursor.entry.element.id),
        ),
    );
    const kept = found.filter(({ code, path, elementId }) => code !== 'required' || !excused.has(path + elementId));
    const missing = required
      .filter((field) => !isConcealed(field))
      .flatMap(({ links }) => this.#missing(draft, links, lang));
    const isNew = ({ path, elementId }: Issue): boolean =>
      !kept.some(
        (issue) => issue.code === 'required' && issue.path === path && (issue.elementId === elementId || !elementId),
      );
    return [...kept, ...missing.filter(isNew), ...this.#rules.flatMap((rule) => this.#broken(draft, rule, lang))];
  }

  /** As `check`, for a resource that no form holds. */
  checkResource(resource: JsonObject, profile: Profile, found: readonly Issue[], lang: string): readonly Issue[] {
    try {
      const draft = Draft.open(profile, resource);
      return this.check(draft, this.conceal(draft, draft).concealed, found, lang);
    } catch (error) {
      // The validator has already said why this is no resource of the profile's type.
      if (error instanceof InputError && found.length) return found;
      throw error;
    }
  }

  /** The validator misses a required field whose whole group is absent, and one that has only a unit or a system. */
  #missing(draft: Draft, links: readonly Link[], lang: string): Issue[] {
    return cursorsAt(draft.cursor, links).flatMap((cursor) => {
      const { element, shape } = cursor.entry;
      for (let { parent } = cursor; parent; parent = parent.parent) {
        const list = parent.entry.element;
        // A field of a list's rows asks for a row only where the form always shows one.
        if (!parent.emitting && list.repeats && list.max > 1 && !list.min && !settingsOf(list).opensRow) return [];
      }
      const lacking = cursor.emitting ? lackingPart(shape, emit(cursor.entry).value) : undefined;
      const hasReason = !!(emit(cursor.entry).value as JsonObject | undefined)?.extension;
      if (cursor.emitting && (lacking !== 'value' || hasReason)) return [];
      const [messageId, args] = ['validation.required', { field: labelOf(element, lang) }];
      const place = lacking ? { path: `${cursor.path}.value` } : { path: pathOfElement(cursor), elementId: element.id };
      return {
        severity: 'error',
        code: 'required',
        ...place,
        messageId,
        args,
        message: translate(messageId, args, lang),
      };
    });
  }

  #broken(
    { cursor, resource, profile }: Draft,
    { key, severity, links, expression, message }: HouseRule,
    lang: string,
  ): Issue[] {
    // A rule about a field that is empty gives nothing, and that does not break it.
    const {
      holds,
      obstacle,
      subject = '',
    } = expressions.current!.evaluate(`(${expression}\n).where($this = false).empty()`, resource, profile);
    if (holds) return [];
    const at = cursorsAt(cursor, links)[0] ?? cursor;
    if (holds === false) return [{ severity, code: 'invariant', path: at.path, key, message: message(lang) }];
    const [messageId, args] = [
      `validation.notChecked.invariant.${obstacle}`,
      { key, subject, field: labelOf(at.entry.element, lang) },
    ];
    return [
      {
        severity: 'warning',
        code: 'not-supported',
        path: at.path,
        key,
        notChecked: true,
        messageId,
        args,
        message: translate(messageId, args, lang),
      },
    ];
  }
}
