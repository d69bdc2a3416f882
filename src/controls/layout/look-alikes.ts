import { oncePer } from '../../fhir/lazy.js';
import { labelOf } from '../../profile/labels.js';
import type { ElementNode, Shape } from '../../profile/model.js';

/** "Collected" and "Collection time" both give "collec". */
function stemsOf(element: ElementNode): string[] {
  const stems = labelOf(element, 'en')
    .toLowerCase()
    .match(/\b[a-z]{6}/g);
  return stems?.filter((stem) => stem !== 'specim') ?? [];
}

function holdsTheSame(a: Shape, b: Shape): boolean {
  return a.type === b.type && (a.type !== 'Reference' || a.targets.some((target) => b.targets.includes(target)));
}

/** The extensions of a record that take the same kind of value as a standard field with a like name, and that field. */
export const lookAlikesIn = oncePer((root: Shape) => {
  const isGroup = ({ repeats, shapes }: ElementNode): boolean => !repeats && shapes[0]?.type === 'BackboneElement';
  const fields = root.children
    .flatMap((child) => (child.max && isGroup(child) ? child.shapes[0]!.children : child))
    .filter(({ max }) => max);
  const extensions = fields.flatMap(({ name, slices }) => (name === 'extension' ? slices : []));
  return new Map(
    extensions.map((extension) => {
      const values = extension.shapes[0]?.children.find(({ name, max }) => name === 'value' && max)?.shapes ?? [];
      const isAlike = (field: ElementNode): boolean =>
        field.shapes.some((shape) => values.some((value) => holdsTheSame(value, shape))) &&
        stemsOf(field).some((stem) => stemsOf(extension).includes(stem));
      // One that allows any type says nothing by its types.
      return [extension, values.length < 5 ? fields.find(isAlike) : undefined];
    }),
  );
});
