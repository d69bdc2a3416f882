import type { ElementNode, Profile, Shape } from '../../src/profile/model.js';

/** What a profile's tree says, as text, under keys such as `Specimen.type min`. Empty facts are left out. */
export type TreeFacts = Map<string, string>;

/** Unfolds the whole tree. It is endless, so a branch ends where an element, or a nest of extensions, repeats. */
export function unfold(profile: Profile): TreeFacts {
  const facts: TreeFacts = new Map();

  function note(place: string, values: object): void {
    for (const [name, value] of Object.entries(values)) {
      const text = JSON.stringify(value);
      if (text && !/^(false|\[\]|\{\})$/.test(text)) facts.set(`${place} ${name}`, text);
    }
  }

  function visitShape(shape: Shape, place: string, trail: readonly string[]): void {
    const { kind, fixed, patterns, binding, additionalBindings, aggregation, extensionUrl, limits } = shape;
    note(place, { kind, fixed, patterns, binding, additionalBindings, aggregation, extensionUrl, limits });
    note(place, {
      invariants: shape.invariants.map(({ key, severity }) => `${key} ${severity}`).sort(),
      targets: [...shape.targets].sort(),
      profiles: [...shape.profiles].sort(),
    });
    shape.alternatives.forEach((alternative, index) => visitShape(alternative, `${place}(${index})`, trail));
    if (shape.type === 'Extension' && !shape.extensionUrl && trail.length) return;
    for (const child of shape.children) visitElement(child, `${place}.${child.name}`, trail);
  }

  function visitElement(element: ElementNode, place: string, trail: readonly string[]): void {
    const { min, max, repeats, mustSupport, isModifier, slicing, shapes, slices, basePath } = element;
    note(place, { min, max });
    if (!max) return;
    note(place, { repeats, mustSupport, isModifier, slicing: slices.length ? slicing : undefined });
    note(place, { types: shapes.map(({ type }) => type).sort(), slices: slices.map(({ sliceName }) => sliceName) });
    const allowedRepeats = /^(Element\.extension|Extension\.value)$/.test(basePath) ? 3 : 0;
    if (trail.filter((ancestor) => ancestor === basePath).length > allowedRepeats) return;
    for (const shape of shapes) {
      visitShape(shape, element.choice ? `${place}[${shape.type}]` : place, [...trail, basePath]);
    }
    for (const slice of slices) visitElement(slice, `${place}:${slice.sliceName}`, trail);
  }

  visitShape(profile.root, profile.type, []);
  return facts;
}
