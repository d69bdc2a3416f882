import { withSlices } from '../draft/index.js';
import { memberNamed, type PathStep, stepsOf } from '../draft/locate.js';
import { InputError } from '../fhir/errors.js';
import { whenLoaded } from '../fhir/lazy.js';
import { loadTableLanguage } from '../messages/table-languages.js';
import { shapeOfExtension } from '../profile/extension-shape.js';
import { settingsOf } from '../profile/field-settings.js';
import { labelOf } from '../profile/labels.js';
import type { ElementNode, Profile, Shape } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import { childOf } from '../typing/code-source.js';

/** One step from a resource down to a column's value. */
export interface Step {
  readonly element: ElementNode;
  /** The slice that a new value is put into, or else the element. */
  readonly member: ElementNode;
  /** The shape of a new value. */
  readonly shape: Shape;
  /** Whether the path names one type of a choice. */
  readonly isTyped: boolean;
  /** The slice, or the extension's URL, that the path names. */
  readonly named?: string;
  /** The slices and URLs that other columns name. A step that names none passes over their values. */
  readonly taken: readonly string[];
  readonly index: number;
}

/** A field of a profile that holds one value in each row. */
export interface Column {
  /** As it was given. */
  readonly path: string;
  /** The same for all ways to write the path. */
  readonly id: string;
  readonly label: string;
  readonly steps: readonly Step[];
  /** The types that a cell may have: several for a choice. */
  readonly shapes: readonly Shape[];
  /** Whether every record must have a value here. */
  readonly isRequired: boolean;
  /** Whether a config keeps people from changing it. */
  readonly isLocked: boolean;
}

const SEGMENT = String.raw`\w+(\[x\])?(:[^.[]+|\(['"].+?['"]\))?(\[\d{1,3}\])?`;
const PATH = new RegExp(String.raw`^${SEGMENT}(\.${SEGMENT})*$`);
/** For a type that only wraps a value, the part that a cell holds. */
const CONTENT: Readonly<Record<string, string>> = { Annotation: 'text', CodeableReference: 'concept' };

/** Whether a value of this shape can be written as the text of one cell. */
export function fitsCell({ kind, type }: Shape): boolean {
  return (
    kind === 'primitive' || isQuantity(type) || /^(Identifier|CodeableConcept|Coding|Reference|Period)$/.test(type)
  );
}

export function contentNameOf(shape: Shape): string | undefined {
  const name = shape.extensionUrl ? 'value' : CONTENT[shape.type];
  return name && childOf(shape, name)?.max ? name : undefined;
}

export function nameOfMember({ sliceName, shapes }: ElementNode): string | undefined {
  return (sliceName && shapes[0]?.extensionUrl) || sliceName;
}

/** Where a value goes that names no slice: first into those that must be filled, or that alone are allowed. */
export function memberAt(element: ElementNode, taken: readonly string[], index: number): ElementNode {
  const isClosed = element.slicing?.rules === 'closed';
  const free = element.slices.filter(
    (slice) =>
      (isClosed ? slice.max : slice.min) &&
      slice.shapes[0]?.type !== 'Extension' &&
      !taken.includes(nameOfMember(slice)!),
  );
  return free.toSorted((a, b) => b.min - a.min)[index] ?? element;
}

function stepInto(parent: Shape, written: PathStep, taken: readonly string[]): Step | undefined {
  const { element, member: namedMember } = memberNamed(parent, written);
  const { url, name, index = 0 } = written;
  const unsliced =
    url && !namedMember && element?.shapes[0]?.type === 'Extension' ? shapeOfExtension(parent.library, url) : undefined;
  if (!element || !(namedMember ?? unsliced)) return undefined;
  const member = unsliced ? element : namedMember === element ? memberAt(element, taken, index) : namedMember!;
  const isTyped = name !== element.name;
  const wanted = isTyped ? name : settingsOf(member).variant;
  const shape = unsliced ?? member.shapes.find(({ key }) => key === wanted) ?? (isTyped ? undefined : member.shapes[0]);
  const named = url ?? nameOfMember(namedMember!);
  const hasRoom = member.max > 0 && index < (named ? member : element).max;
  return shape && hasRoom ? { element, member, shape, isTyped, named, taken, index } : undefined;
}

function idOf(steps: readonly Step[]): string {
  const parts = steps.map(({ element, shape, isTyped, named, index }) =>
    [isTyped && element.shapes.length > 1 ? shape.key : element.name, named && `(${named})`, index > 0 && `[${index}]`]
      .filter(Boolean)
      .join(''),
  );
  return parts.join('.');
}

function stepsTo(profile: Profile, path: string, takenBelow: (id: string) => readonly string[]): Step[] | undefined {
  const steps: Step[] = [];
  const follow = (written: PathStep): boolean => {
    const step = stepInto(steps.at(-1)?.shape ?? profile.root, written, takenBelow(`${idOf(steps)}/${written.name}`));
    return !!step && steps.push(step) > 0;
  };
  if (!PATH.test(path) || !stepsOf(path, profile.type).every(follow) || !steps.length) return undefined;
  for (let name; (name = contentNameOf(steps.at(-1)!.shape));) if (!follow({ name })) return undefined;
  return steps.at(-1)!.shape.type === 'BackboneElement' ? undefined : steps;
}

/** Such as `Amount collected`, `Processing: Description` or `Specimen ID 2`. */
function labelFor(steps: readonly Step[], lang: string): string {
  const shown = steps.filter((step, at) => step.element.name !== (at && contentNameOf(steps[at - 1]!.shape)));
  const labels = shown.map(({ element, member, shape, named, index }) => {
    const namesake = !named ? element : member.sliceName ? member : shape.element;
    return labelOf(namesake, lang) + (index ? ` ${index + 1}` : '');
  });
  // The fields of the collection, and a container's ID and type, say by themselves what they belong to.
  const isPlain =
    !shown[0]!.index &&
    !shown[0]!.named &&
    /^Specimen\.(collection\.|container\.(identifier|type|device)$)/.test(shown[1]?.element.basePath ?? '');
  const isOwn = settingsOf(shown.at(-1)!.member).label && shown.slice(0, -1).every(({ index }) => !index);
  return labels.slice(isOwn ? -1 : isPlain ? 1 : 0).join(': ');
}

/** The column at a path, if the profile has such a field. It may meet tables that have not loaded: see `whenLoaded`. */
export function findColumn(
  profile: Profile,
  path: string,
  lang = 'en',
  takenBelow: (id: string) => readonly string[] = () => [],
): Column | undefined {
  const steps = stepsTo(profile, path, takenBelow);
  if (!steps) return undefined;
  const { member, shape, isTyped } = steps.at(-1)!;
  return {
    path,
    id: idOf(steps),
    label: labelFor(steps, lang),
    steps,
    shapes: member.choice && !isTyped ? [shape, ...member.shapes.filter((other) => other !== shape)] : [shape],
    isLocked: steps.some((step) => settingsOf(step.member).locked),
    isRequired: steps.every(({ member, element, named, index }) => index < (named ? member : element).min),
  };
}

/** Resolves the columns of one table together, so that `identifier` leaves alone what `identifier:bank` holds. */
export async function loadColumns(profile: Profile, paths: readonly string[], lang = 'en'): Promise<Column[]> {
  await loadTableLanguage(lang);
  return whenLoaded(() => {
    const taken = new Map<string, string[]>();
    for (const path of paths) {
      findColumn(profile, path)?.steps.forEach(({ element, named }, at, steps) => {
        const key = `${idOf(steps.slice(0, at))}/${element.name}`;
        if (named) taken.set(key, [...(taken.get(key) ?? []), named]);
      });
    }
    return paths.map((path) => {
      const column = findColumn(profile, path, lang, (key) => taken.get(key) ?? []);
      if (!column) throw new InputError(`This profile has no field "${path}" that a column can hold.`);
      return column;
    });
  });
}

/** How a path writes an element or a slice. */
export function segmentOf({ name, sliceName, choice }: ElementNode): string {
  return name + (choice ? '[x]' : '') + (sliceName ? `:${sliceName}` : '');
}

const TECHNICAL = /^(id|meta|implicitRules|language|text|contained|modifierExtension|extension)$/;
const MAX_DEPTH = 4;

/** The paths of the fields that a person might fill in, as far as `keep` accepts each step. Lazy, as `findColumn`. */
export function fieldPaths(
  shape: Shape,
  keep: (member: ElementNode) => boolean = () => true,
  depth = MAX_DEPTH,
): string[] {
  return shape.children.flatMap(withSlices).flatMap((member) => {
    const [first] = member.shapes;
    if (!first || !member.max || (TECHNICAL.test(member.name) && !member.sliceName) || !keep(member)) return [];
    const segment = segmentOf(member);
    if (member.shapes.some(fitsCell) || contentNameOf(first)) return segment;
    return depth > 1 ? fieldPaths(first, keep, depth - 1).map((below) => `${segment}.${below}`) : [];
  });
}
