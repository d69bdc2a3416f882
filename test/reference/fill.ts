import { addEntry, clear, cursorsOf, Draft, fixedValueOf, freshKey, hasContent } from '../../src/draft/index.js';
import { childElement, include, isWithin, lackingPart, setText, withSlices } from '../../src/draft/index.js';
import type { Cursor, Edit } from '../../src/draft/index.js';
import { objectOf, type Resource } from '../../src/fhir/json.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import type { Binding, ElementNode, Profile } from '../../src/profile/model.js';
import { Random } from './random.js';
import { partsFor, textFor, type Parts } from './samples.js';

type Extent = 'required' | 'some' | 'all';

/** What the form writes itself, or what a person does not enter as a field. */
const NOT_A_FIELD = /^(Resource\.(id|meta|implicitRules)|DomainResource\.(text|contained)|Element\.id|Extension\.url)$/;

/** Fills in a form as a person would, through the edits that the controls make. It knows datatypes, and no profile. */
class Filler {
  draft: Draft;
  readonly #extent: Extent;
  readonly #random: Random;

  constructor(profile: Profile, extent: Extent, random: Random) {
    this.draft = Draft.open(profile);
    this.#extent = extent;
    this.#random = random;
    this.#fillChildren(this.draft.cursor, {});
  }

  #edit(cursor: Cursor, edit: Edit): Cursor {
    this.draft = this.draft.edit(cursor, edit);
    return this.#current(cursor);
  }

  #current({ parent, entry }: Cursor): Cursor {
    return parent ? this.#rows(parent, entry.element).find((row) => row.entry.key === entry.key)! : this.draft.cursor;
  }

  /** The rows of the member's element, with a placeholder if the member has none. */
  #rows(parent: Cursor, member: ElementNode): Cursor[] {
    const now = this.#current(parent);
    return cursorsOf(now, childElement(now.entry, member.name)!, [member]);
  }

  #emptyRow(parent: Cursor, member: ElementNode): Cursor {
    const vacant = this.#rows(parent, member).find(({ entry }) => entry.element === member && entry.placeholder);
    if (vacant) return vacant;
    const key = freshKey();
    this.#edit(parent, (entry) => addEntry(entry, member, key));
    return this.#rows(parent, member).find(({ entry }) => entry.key === key)!;
  }

  #isOffered(parent: Cursor, member: ElementNode): boolean {
    const [shape] = member.shapes;
    const nested = (cursor?: Cursor): boolean =>
      !!cursor && (cursor.entry.element.basePath === member.basePath || nested(cursor.parent));
    if (!shape || !member.max || NOT_A_FIELD.test(member.basePath)) return false;
    if (shape.type === 'Extension') return !!shape.extensionUrl && !shape.missingProfiles.length;
    return !nested(parent) && !(member.slices.length && member.slicing?.rules === 'closed');
  }

  #fillChildren(cursor: Cursor, parts: Parts, binding?: Binding, elements = cursor.entry.shape.children): void {
    for (const element of elements) {
      const filled: ElementNode[] = [];
      const count = (member: ElementNode) => filled.filter((other) => isWithin({ element: other }, member)).length;
      const fill = (member: ElementNode) => {
        this.#fillValue(this.#emptyRow(cursor, member), parts[element.name], binding);
        filled.push(member);
      };
      // Slices come first, since their rows count for the element too.
      const members = withSlices(element).reverse();
      for (const member of members.filter(({ max }) => max)) {
        const slice = member.slices.find((candidate) => candidate.max > count(candidate));
        const target = this.#isOffered(cursor, member) ? member : (slice ?? member);
        while (count(member) < member.min && !NOT_A_FIELD.test(member.basePath)) fill(target);
      }
      for (const member of members) {
        const hasRoom = members.every((other) => !isWithin({ element: member }, other) || count(other) < other.max);
        if (!hasRoom || count(member) || parts[element.name] === false || !this.#isOffered(cursor, member)) continue;
        const chosen = this.#extent === 'all' || (this.#extent === 'some' && this.#random.below(2));
        if (chosen || (parts[element.name] && !filled.length)) fill(member);
      }
    }
  }

  #fillValue(row: Cursor, text: Parts[string], inherited: Binding | undefined): void {
    const chosen = this.#random.pick(row.entry.element.shapes)!;
    const cursor = chosen === row.entry.shape ? row : this.#edit(row, (entry) => clear(entry, chosen));
    const { entry } = cursor;
    const { shape } = entry;
    const fixed = fixedValueOf(entry);
    const isStated = shape.fixed !== undefined || shape.patterns.length > 0 || shape.type === 'Coding';
    if (isStated && fixed !== undefined && !lackingPart(shape, fixed)) {
      if (!cursor.emitting) this.#edit(cursor, include);
      if (shape.fixed === undefined && shape.kind !== 'primitive') this.#fillRequired(cursor);
    } else if (shape.kind === 'primitive') {
      this.#edit(cursor, (leaf) => setText(leaf, typeof text === 'string' ? text : textFor(shape, this.#random)));
      this.#fillRequired(cursor);
    } else {
      const binding = shape.binding ?? inherited;
      const passedOn = shape.type.startsWith('Codeable') ? binding : undefined;
      const open = shape.children.filter(({ name }) => shape.patterns.every((pattern) => !(name in Object(pattern))));
      this.#fillChildren(cursor, partsFor(entry, binding, this.#random), passedOn, open);
      if (!hasContent(this.#current(cursor).entry)) this.#fillAnyPart(cursor);
    }
  }

  #fillRequired(cursor: Cursor): void {
    const written = objectOf(fixedValueOf(cursor.entry)) ?? {};
    const open = cursor.entry.shape.children.filter(({ name }) => !(name in written));
    this.#fillChildren(cursor, Object.fromEntries(open.map(({ name }) => [name, false])), undefined, open);
  }

  #fillAnyPart(cursor: Cursor): void {
    const members = cursor.entry.shape.children.flatMap(withSlices);
    const member = this.#random.pick(members.filter((candidate) => this.#isOffered(cursor, candidate)));
    if (member) this.#fillValue(this.#emptyRow(cursor, member), undefined, undefined);
  }
}

function fillForm(profile: Profile, extent: Extent, seed: number): Promise<Resource> {
  return whenLoaded(
    () => new Filler(profile, extent, new Random(`${profile.url} ${extent} ${seed}`)).draft.resource as Resource,
  );
}

/** The form filled in with the required fields only, with all, and with random halves, `times` each. */
export async function filledForms(profile: Profile, times: number): Promise<{ name: string; resource: Resource }[]> {
  const forms = [];
  for (const extent of ['required', 'all', 'some'] as const) {
    for (let seed = 1; seed <= times; seed++) {
      forms.push({ name: `${extent} fields ${seed}`, resource: await fillForm(profile, extent, seed) });
    }
  }
  return forms;
}
