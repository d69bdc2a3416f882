import type { ElementNode, Shape } from '../profile/model.js';
import { type Cursor, cursorsOf } from './cursor.js';
import { withSlices } from './entry.js';

export interface Location {
  readonly parent: Cursor;
  readonly element: ElementNode;
  /** The slice that the path names, or else the element. */
  readonly member: ElementNode;
  /** The one value that the path names by an index, or by being of an element that does not repeat. */
  readonly cursor?: Cursor;
  /** False if the path goes on to something that does not exist. */
  readonly exact: boolean;
}

const SEGMENT = /(\w+)(?:\[x\])?(?::([^.[]+)|\(['"](.+?)['"]\))?(?:\[(\d+)\])?/g;

/** One segment of a path, such as `container[0]`, `extension:sliceName` or `extension('url')`. */
export interface PathStep {
  readonly name: string;
  readonly sliceName?: string;
  readonly url?: string;
  readonly index?: number;
}

/** The path may begin with the root's type, or leave it out. */
export function stepsOf(path: string, rootType: string): PathStep[] {
  return [...path.matchAll(SEGMENT)]
    .filter(([whole], position) => position || whole !== rootType)
    .map(([, name, sliceName, url, index]) => ({ name: name!, sliceName, url, index: index ? +index : undefined }));
}

/** The child element that a step names, and the slice of it that the step names, or else the element again. */
export function memberNamed(
  { children }: Shape,
  { name, sliceName, url }: PathStep,
): { element?: ElementNode; member?: ElementNode } {
  const element = children.find(
    (child) =>
      child.name === name ||
      (child.choice && [...child.shapes, ...child.excludedShapes].some(({ key }) => key === name)),
  );
  const isNamed = (item: ElementNode): boolean =>
    url ? item.shapes[0]?.extensionUrl === url : item.sliceName === sliceName;
  return { element, member: element && withSlices(element).find(isNamed) };
}

/**
 * Follows a path as far as it leads: `Specimen.container[0].description`, `collection.collected[x]`,
 * `extension:sliceName` or `extension('url')`. Where a list has no index, its first value is taken.
 */
export function locate(root: Cursor, path: string): Location | undefined {
  let parent: Cursor | undefined = root;
  let found: Location | undefined;
  for (const step of stepsOf(path, root.path)) {
    const { name, index } = step;
    const named: ReturnType<typeof memberNamed> = parent ? memberNamed(parent.entry.shape, step) : {};
    const { element, member } = named;
    if (!parent || !element || !member) return found && { ...found, exact: false };
    const vacant: ElementNode[] =
      member.max && !cursorsOf(parent, element).some(({ entry }) => member === element || entry.element === member)
        ? [member]
        : [];
    const cursors: Cursor[] = cursorsOf(parent, element, vacant).filter(
      ({ entry }) => member === element || entry.element === member,
    );
    const cursor: Cursor | undefined =
      index !== undefined && member === element && element.repeats
        ? cursors.find((item) => item.path.endsWith(`[${index}]`))
        : (cursors.find(({ entry }) => element.choice && entry.shape.key === name) ?? cursors[index ?? 0]);
    found = {
      parent,
      element,
      member,
      cursor: index !== undefined || !element.repeats ? cursor : undefined,
      exact: index === undefined || !!cursor,
    };
    parent = cursor;
  }
  return found;
}
