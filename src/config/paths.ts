import { type Cursor, cursorsOf, isWithin, withSlices } from '../draft/index.js';
import { memberNamed, type PathStep, stepsOf } from '../draft/locate.js';
import type { ElementNode, Shape } from '../profile/model.js';
import { mistake, suggestion } from './mistakes.js';

/** One step of a config's path, with what it names in the profile. */
export interface Link {
  readonly step: PathStep;
  readonly element: ElementNode;
  readonly member: ElementNode;
  /** The types that it may have: one, unless it is a choice whose type the path leaves open. */
  readonly shapes: readonly Shape[];
  /** The URL of an extension that the profile has no slice for, and that the config adds. */
  readonly addedUrl?: string;
}

const WELL_FORMED = /^(\w+(\[x\])?(:[^.[\s]+|\((['"])[^'"]+\4\))?(\[\d+\])?(\.(?!$)|$))+$/;
/** They hold data in most records, and no laboratory enters them. */
export const BOOKKEEPING = /^(Resource\.\w+|DomainResource\.(text|contained)|Element\.id)$/;
/** A value is edited through this child, so naming the child names the value. */
const MAIN_PARTS = /^(Identifier\.value|Annotation\.text)$/;

/** The paths of a shape's fields, some levels deep, to offer in place of a misspelt one. */
function pathsBelow({ children }: Shape, depth: number): string[] {
  return children.flatMap(withSlices).flatMap(({ name, choice, sliceName, max, shapes }) => {
    const url = sliceName && shapes[0]?.extensionUrl;
    const own = `${name}${choice ? '[x]' : ''}${sliceName ? `:${sliceName}` : ''}`;
    const opens =
      depth > 1 &&
      shapes.length === 1 &&
      shapes[0]!.kind === 'complex' &&
      (sliceName || shapes[0]!.type !== 'Extension');
    const below = opens ? pathsBelow(shapes[0]!, depth - 1).map((path) => `${own}.${path}`) : [];
    return max ? [own, ...(url ? [`${name}('${url}')`] : []), ...below] : [];
  });
}

function linkFor(parent: Shape, step: PathStep): Link | undefined {
  const { element, member } = memberNamed(parent, step);
  if (!element) return undefined;
  if (member) {
    const named = element.choice && step.name !== element.name;
    return { step, element, member, shapes: member.shapes.filter(({ key }) => !named || key === step.name) };
  }
  const added = step.url && element.slicing?.rules !== 'closed' ? parent.library.profile(step.url) : undefined;
  return added?.type === 'Extension'
    ? { step, element, member: element, shapes: [added.root], addedUrl: step.url }
    : undefined;
}

/** What a path names. Throws an InputError, with the nearest path, if the profile has no such field. */
export function resolvePath(root: Shape, path: string, entry: string): Link[] {
  const links: Link[] = [];
  const steps = WELL_FORMED.test(path) ? stepsOf(path, root.type) : [];
  for (const step of steps) {
    const link = (links.at(-1)?.shapes ?? [root]).map((shape) => linkFor(shape, step)).find(Boolean);
    if (!link) break;
    if (step.index) throw mistake(entry, `a config holds for every row, so leave "[${step.index}]" out of "${path}".`);
    if (!link.member.max || !link.shapes.length) throw mistake(entry, `the profile prohibits "${path}".`);
    links.push({ ...link, step: { ...step, index: undefined } });
  }
  if (!links.length || links.length < steps.length) {
    const written = path.replace(`${root.type}.`, '');
    throw mistake(entry, `the profile has no field "${path}".${suggestion(written, pathsBelow(root, 3))}`);
  }
  return links.length > 1 && MAIN_PARTS.test(links.at(-1)!.element.basePath) ? links.slice(0, -1) : links;
}

/** The same for every way of writing one field's path. */
export function canonicalPath(links: readonly Link[]): string {
  return links
    .map(({ element, member, addedUrl }) => `${element.name}:${addedUrl ?? member.sliceName ?? ''}`)
    .join('.');
}

/** The values of one step below a value, or the placeholder if there are none. */
export function cursorsBelow(parent: Cursor, step: PathStep): Cursor[] {
  const { element, member } = memberNamed(parent.entry.shape, step);
  if (!element || !member) return [];
  const within = (cursors: Cursor[]): Cursor[] => cursors.filter(({ entry }) => isWithin(entry, member));
  const present = within(cursorsOf(parent, element));
  return present.length || !member.max ? present : within(cursorsOf(parent, element, [member]));
}

/** The values at a path, in every row. Empty rows count only where no row holds anything, and then as one. */
export function cursorsAt(root: Cursor, links: readonly Link[]): Cursor[] {
  const inResource = (cursors: Cursor[]): Cursor[] =>
    cursors.some(({ emitting }) => emitting) ? cursors.filter(({ emitting }) => emitting) : cursors.slice(0, 1);
  return links.reduce(
    (parents, { step }) => parents.flatMap((parent) => inResource(cursorsBelow(parent, step))),
    [root],
  );
}
