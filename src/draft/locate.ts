import type { ElementNode } from '../profile/model.js';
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

/**
 * Follows a path as far as it leads: `Specimen.container[0].description`, `collection.collected[x]`,
 * `extension:sliceName` or `extension('url')`. Where a list has no index, its first value is taken.
 */
export function locate(root: Cursor, path: string): Location | undefined {
  const segments = [...path.matchAll(SEGMENT)];
  let parent: Cursor | undefined = root;
  let found: Location | undefined;
  for (const [, name, sliceName, url, index] of segments.slice(segments[0]?.[0] === root.path ? 1 : 0)) {
    const element: ElementNode | undefined = parent?.entry.shape.children.find(
      (child) =>
        child.name === name ||
        (child.choice && [...child.shapes, ...child.excludedShapes].some(({ key }) => key === name)),
    );
    const isNamed = (item: ElementNode): boolean =>
      url ? item.shapes[0]?.extensionUrl === url : item.sliceName === sliceName;
    const member: ElementNode | undefined = element && withSlices(element).find(isNamed);
    if (!parent || !element || !member) return found && { ...found, exact: false };
    const vacant: ElementNode[] =
      member.max && !cursorsOf(parent, element).some(({ entry }) => member === element || entry.element === member)
        ? [member]
        : [];
    const cursors: Cursor[] = cursorsOf(parent, element, vacant).filter(
      ({ entry }) => member === element || entry.element === member,
    );
    const cursor: Cursor | undefined =
      index && member === element && element.repeats
        ? cursors.find((item) => item.path.endsWith(`[${index}]`))
        : (cursors.find(({ entry }) => element.choice && entry.shape.key === name) ?? cursors[Number(index ?? 0)]);
    found = {
      parent,
      element,
      member,
      cursor: index || !element.repeats ? cursor : undefined,
      exact: !index || !!cursor,
    };
    parent = cursor;
  }
  return found;
}
