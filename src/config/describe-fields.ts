import { childCursor, type Cursor, Draft, emit, fixedValueOf, hasContent, withSlices } from '../draft/index.js';
import { InputError } from '../fhir/errors.js';
import { deepEqual, type GivenResource, type Json, type JsonObject } from '../fhir/json.js';
import { whenLoaded } from '../fhir/lazy.js';
import { loadLanguage } from '../messages/languages.js';
import { helpOf, labelOf } from '../profile/labels.js';
import type { Profile, Shape } from '../profile/model.js';
import { sliceMatcher } from '../profile/slice-matcher.js';
import { enteredAt } from './fields.js';
import { BOOKKEEPING, cursorsAt, type Link, resolvePath } from './paths.js';

/** A field of a profile, as a tool that writes configs shows it. */
export interface FieldDescription {
  /** The same for every way of writing the field's path. */
  readonly path: string;
  readonly label: string;
  readonly help?: string;
  /** The labels of the groups that hold it, outermost first. */
  readonly groups: readonly string[];
  /** The types that the user may enter. For an extension, those of its value. */
  readonly types: readonly string[];
  /** Whether the profile asks for it in every record. */
  readonly required: boolean;
  readonly mustSupport: boolean;
}

/** An extension may contain itself, so the list must end somewhere. */
const MAX_DEPTH = 4;

function pathOf(links: readonly Link[]): string {
  const stepOf = ({ element, member, addedUrl }: Link): string =>
    element.name +
    (element.choice ? '[x]' : '') +
    (addedUrl ? `('${addedUrl}')` : member.sliceName ? `:${member.sliceName}` : '');
  return links.map(stepOf).join('.');
}

function describe(links: readonly Link[], lang: string): FieldDescription {
  const elements = links.map(({ member, addedUrl, shapes }) => (addedUrl ? shapes[0]!.element : member));
  const own = elements.at(-1)!;
  return {
    path: pathOf(links),
    label: labelOf(own, lang),
    help: helpOf(own, lang),
    groups: elements.slice(0, -1).map((element) => labelOf(element, lang)),
    types: enteredAt(links, undefined)
      .at(-1)!
      .shapes.map(({ type }) => type),
    required: links.every(({ member, addedUrl }) => member.min > 0 && !addedUrl),
    mustSupport: own.mustSupport,
  };
}

function linksFor(root: Shape, path: string): Link[] | undefined {
  try {
    return resolvePath(root, path, '');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function isGroup({ type, children }: Shape): boolean {
  const hasParts =
    type === 'Extension' && children.some(({ name, slices }) => name === 'extension' && slices.some(({ max }) => max));
  return hasParts || type === 'BackboneElement';
}

/** The profile gives the whole value, so there is nothing to enter. */
function isPrescribed({ type, fixed, patterns }: Shape): boolean {
  const hasCode = (pattern: Json): boolean => JSON.stringify(pattern).includes('"code":');
  return fixed !== undefined || (/^Cod(ing|eableConcept)$/.test(type) && patterns.some(hasCode));
}

function fieldsBelow(parent: Shape, above: readonly Link[]): Link[][] {
  return parent.children.flatMap((element) =>
    withSlices(element).flatMap((member) => {
      const { name, max, shapes, sliceName, slicing, slices, basePath } = member;
      const needsSlice = /^(modifierE|e)xtension$/.test(name) || (slicing?.rules === 'closed' && slices.length > 0);
      const isPlumbing = BOOKKEEPING.test(basePath) || /^Extension\.(url|value)$/.test(basePath);
      if (!max || !shapes[0] || isPlumbing || (needsSlice && !sliceName) || shapes.every(isPrescribed)) return [];
      const links = [...above, { step: { name, sliceName }, element, member, shapes }];
      return isGroup(shapes[0]) && links.length < MAX_DEPTH ? fieldsBelow(shapes[0], links) : [links];
    }),
  );
}

export async function listFields(profile: Profile, options: { lang?: string } = {}): Promise<FieldDescription[]> {
  const { lang = 'en' } = options;
  await loadLanguage(lang);
  return whenLoaded(() =>
    fieldsBelow(profile.root, [])
      .filter((links) => linksFor(profile.root, pathOf(links)))
      .map((links) => describe(links, lang)),
  );
}

export async function findField(
  profile: Profile,
  path: string,
  options: { lang?: string } = {},
): Promise<FieldDescription | undefined> {
  const { lang = 'en' } = options;
  await loadLanguage(lang);
  return whenLoaded(() => {
    const links = linksFor(profile.root, path);
    return links && describe(links, lang);
  });
}

/** What the user entered: an extension's value, or the filled half of a CodeableReference. */
function enteredIn(cursor: Cursor): Cursor {
  const { type } = cursor.entry.shape;
  const names = type === 'Extension' ? ['value'] : type === 'CodeableReference' ? ['concept', 'reference'] : [];
  const inner = names.map((name) => childCursor(cursor, name)).find((child) => child && hasContent(child.entry));
  return inner ? enteredIn(inner) : cursor;
}

export async function fieldValues(resource: GivenResource, profile: Profile, path: string): Promise<Json[]> {
  await sliceMatcher.load();
  return whenLoaded(() =>
    cursorsAt(Draft.open(profile, resource as JsonObject).cursor, resolvePath(profile.root, path, '')).flatMap(
      (cursor) => {
        const { entry } = enteredIn(cursor);
        const { value } = emit(entry);
        // What the profile wrote by itself is no value of the user's.
        return !cursor.emitting || value === undefined || deepEqual(value, fixedValueOf(entry)) ? [] : [value];
      },
    ),
  );
}
