import { CORE_PREFIX, splitCanonical } from '../fhir/canonical.js';
import { deepEqual, type Json, type JsonObject, matchesPattern, objectOf, type Resource } from '../fhir/json.js';
import { follow, type Found, referencedType, sameType, type Step } from './discriminator-path.js';
import type { Discriminator, ElementNode, Shape } from './model.js';

/** What slice matching needs to ask. Undefined means that it cannot be told. */
export interface SliceLookups {
  inValueSet(valueSet: string, value: Json, type: string): boolean | undefined;
  conforms(value: Json, profileUrl: string): boolean | undefined;
  resolve(reference: JsonObject): Resource | undefined;
}

export type Test = (item: Found, lookups: SliceLookups) => boolean | undefined;

/** What a slice says of the values at a discriminator's path. Of the optional ones, any one is enough. */
interface Expectation {
  readonly value?: Json;
  readonly exact?: boolean;
  readonly valueSet?: string;
  readonly type?: string;
  readonly optional: boolean;
}

/** What the element tree says at a discriminator's path. */
interface RulesAtPath {
  readonly choices: Set<string>;
  readonly elements: ElementNode[];
  readonly shapes: Shape[];
  readonly expectations: Expectation[];
  /** The profiles of the references that the path's last `resolve()` follows. */
  targets: readonly string[];
}

export function allOf(results: readonly (boolean | undefined)[]): boolean | undefined {
  return results.includes(false) ? false : results.includes(undefined) ? undefined : true;
}

export function anyOf(results: readonly (boolean | undefined)[]): boolean | undefined {
  return results.includes(true) ? true : results.includes(undefined) ? undefined : false;
}

/** The resource type of a target profile, from its definition or, for a core one, its URL. */
export function typeOfTarget(shape: Shape, target: string): string | undefined {
  const name = splitCanonical(target).url.replace(CORE_PREFIX, '');
  return shape.library.release.resourceTypes.has(name)
    ? name
    : (shape.library.structure(target)?.type as string | undefined);
}

/** The resource types that a reference may point to; none for any. A missing profile may be of any that the base allows. */
export function targetTypesOf(shape: Shape): string[] {
  const typesOf = (targets: readonly string[]): (string | undefined)[] =>
    targets.map((url) => typeOfTarget(shape, url));
  const stated = typesOf(shape.targets);
  return [...new Set(stated.includes(undefined) ? typesOf(shape.baseTargets) : stated)].filter(
    (type) => type !== undefined,
  );
}

/** The fixed values below a shape, as one pattern. An optional display, text or version is left out. */
function fixedParts(shape: Shape, depth: number): Json | undefined {
  const stated = shape.fixed ?? shape.patterns.at(-1);
  if (stated !== undefined || shape.kind !== 'complex' || !depth) return stated;
  const parts: JsonObject = {};
  for (const child of shape.children) {
    if (!child.max || (!child.min && /^(display|text|version)$/.test(child.name))) continue;
    const sources = [...(child.name === 'extension' ? [] : [child]), ...child.slices.filter((slice) => slice.min)];
    const values = sources.flatMap(({ shapes }) =>
      shapes.length === 1 ? (fixedParts(shapes[0]!, depth - 1) ?? []) : [],
    );
    if (values.length) parts[child.shapes[0]!.key] = (child.repeats ? values : values[0]) as Json;
  }
  return Object.keys(parts).length ? parts : undefined;
}

function visit(atPath: RulesAtPath, shape: Shape, steps: readonly Step[], optional: boolean): void {
  const [step, ...rest] = steps;
  const { library, fixed } = shape;
  if (!step) {
    atPath.shapes.push(shape);
    const value = fixedParts(shape, 3);
    if (value !== undefined) atPath.expectations.push({ value, exact: fixed !== undefined, optional });
    if (shape.binding?.strength === 'required')
      atPath.expectations.push({ valueSet: shape.binding.valueSet, type: shape.type, optional });
  }
  for (const alternative of shape.alternatives) visit(atPath, alternative, steps, true);
  if (!step) return;

  if (step.kind === 'ofType') {
    if (sameType(shape.type, step.name)) visit(atPath, shape, rest, optional);
    return;
  }
  const inner =
    step.kind === 'resolve' ? (atPath.targets = shape.targets) : shape.kind === 'resource' ? shape.profiles : [];
  for (const url of inner) {
    const root = library.profile(url)?.root;
    if (root) visit(atPath, root, step.kind === 'resolve' ? rest : steps, optional || inner.length > 1);
  }
  if (step.kind === 'resolve') return;

  if (step.name === 'url' && shape.type === 'Extension') {
    const urls = shape.extensionUrl ? [shape.extensionUrl] : shape.missingProfiles;
    atPath.expectations.push(...urls.map((value) => ({ value, optional: optional || !shape.extensionUrl })));
    return;
  }
  const name = step.kind === 'child' ? step.name : 'extension';
  const child = shape.children.find(
    (element) => element.name === name || element.shapes.some(({ key }) => key === name),
  );
  if (!child) return;
  if (child.choice && child.name === name) atPath.choices.add(name);
  const named =
    step.kind === 'child' ? [child] : child.slices.filter((slice) => slice.shapes[0]?.extensionUrl === step.name);
  if (!rest.length) atPath.elements.push(...named);
  for (const element of step.kind === 'child' ? [child, ...child.slices.filter((slice) => slice.max)] : named) {
    const shapes = element.shapes.filter(({ key }) => element.name === name || key === name);
    const isOptional = optional || (!named.includes(element) && !element.min);
    for (const next of shapes) visit(atPath, next, rest, isOptional);
  }
  // A pattern higher up may hold the value that the path leads to.
  for (const pattern of fixed === undefined ? shape.patterns : [fixed]) {
    for (const { value } of follow({ value: pattern }, steps, atPath.choices, () => undefined)) {
      if (value !== undefined) atPath.expectations.push({ value, optional });
    }
  }
}

function rulesAtPath(element: ElementNode, steps: readonly Step[]): RulesAtPath {
  const atPath: RulesAtPath = { choices: new Set(), elements: [], shapes: [], expectations: [], targets: [] };
  for (const shape of element.shapes) visit(atPath, shape, steps, false);
  return atPath;
}

/** What sets the slice apart from the element that it slices: values before bindings, required ones first. */
function distinguishing(slice: RulesAtPath, sliced: RulesAtPath): Expectation[] {
  const prefer = (all: Expectation[], wanted: (item: Expectation) => boolean): Expectation[] =>
    all.some(wanted) ? all.filter(wanted) : all;
  const own = prefer(
    slice.expectations,
    (item) => !sliced.expectations.some((other) => deepEqual({ ...item }, { ...other })),
  );
  return prefer(
    prefer(own, (item) => !item.optional),
    (item) => item.value !== undefined,
  );
}

function meets({ value, unresolved }: Found, expected: Expectation, lookups: SliceLookups): boolean | undefined {
  if (value === undefined) return unresolved ? undefined : false;
  if (expected.valueSet) return lookups.inValueSet(expected.valueSet, value, expected.type!);
  return (expected.exact ? deepEqual : matchesPattern)(value, expected.value);
}

/** The test of one discriminator for one slice, or undefined if the slice says nothing at that path. */
export function testFor(
  type: Discriminator['type'],
  steps: readonly Step[],
  slice: ElementNode,
  sliced: ElementNode,
): Test | undefined {
  const atPath = rulesAtPath(slice, steps);
  const onValuesAtPath =
    (test: (found: Found[], lookups: SliceLookups) => boolean | undefined, path = steps): Test =>
    (item, lookups) =>
      test(
        follow(item, path, atPath.choices, (reference) => lookups.resolve(reference)),
        lookups,
      );
  const resolves = steps.at(-1)?.kind === 'resolve';
  const [shape] = [...atPath.shapes, ...slice.shapes];
  if (!shape) return undefined;

  // Any discriminator is met by absence, where the slice prohibits the element.
  if (atPath.elements.length && atPath.elements.every((element) => !element.max))
    return onValuesAtPath((found) => !found.length);
  if (type === 'value' || type === 'pattern') {
    const expectations = distinguishing(atPath, rulesAtPath(sliced, steps));
    const combine = expectations[0]?.optional ? anyOf : allOf;
    if (expectations.length) {
      return onValuesAtPath((found, lookups) =>
        combine(expectations.map((expected) => anyOf(found.map((item) => meets(item, expected, lookups))))),
      );
    }
  }
  if (type === 'type') {
    const types = resolves
      ? atPath.targets.map((target) => typeOfTarget(shape, target))
      : atPath.shapes.map((item) => item.type);
    const targets =
      !resolves && atPath.shapes.length === 1 ? shape.targets.map((target) => typeOfTarget(shape, target)) : [];
    const among = (name: string | undefined, names: (string | undefined)[]): boolean | undefined =>
      name === undefined
        ? undefined
        : anyOf(
            names.map((other) => (other === undefined ? undefined : other === 'Resource' || sameType(name, other))),
          );
    const fits = (item: Found): boolean | undefined => {
      const named = targets.length ? referencedType(objectOf(item.value) ?? {}) : undefined;
      return allOf([among(item.type ?? (resolves ? undefined : types[0]), types), !named || among(named, targets)]);
    };
    return types.length ? onValuesAtPath((found) => anyOf(found.map(fits))) : undefined;
  }
  if (type === 'profile') {
    const own = resolves ? atPath.targets : atPath.shapes.flatMap((item) => item.profiles);
    const profiles = own.length ? own : atPath.shapes.flatMap((item) => item.targets);
    const conforms = (item: Found, url: string, lookups: SliceLookups): boolean | undefined => {
      if (item.value !== undefined) return lookups.conforms(item.value, url);
      const expected = typeOfTarget(shape, url);
      return item.unresolved && (!item.type || !expected || item.type === expected) ? undefined : false;
    };
    if (!profiles.length) return undefined;
    return onValuesAtPath(
      (found, lookups) => anyOf(found.flatMap((item) => profiles.map((url) => conforms(item, url, lookups)))),
      own.length ? steps : [...steps, { kind: 'resolve', name: '' }],
    );
  }
  if (type === 'exists' && atPath.elements.some((element) => element.min))
    return onValuesAtPath((found) => found.length > 0);
  return undefined;
}
