import { CORE_PREFIX, splitCanonical } from '../fhir/canonical.js';
import { deepEqual, type Json, type JsonObject, matchesPattern, objectOf, type Resource } from '../fhir/json.js';
import { follow, type Found, referencedType, sameType, type Step } from './discriminator-path.js';
import type { Discriminator, ElementNode, Shape } from './model.js';

/** What slice matching needs to ask. Undefined means that it cannot be told. */
export interface Oracle {
  inValueSet(valueSet: string, value: Json, type: string): boolean | undefined;
  conforms(value: Json, profileUrl: string): boolean | undefined;
  resolve(reference: JsonObject): Resource | undefined;
}

export type Test = (item: Found, oracle: Oracle) => boolean | undefined;

/** What a slice says of the values at a discriminator's path. Of the optional ones, any one is enough. */
interface Expectation {
  readonly value?: Json;
  readonly exact?: boolean;
  readonly valueSet?: string;
  readonly type?: string;
  readonly optional: boolean;
}

/** What the tree holds at a path. */
interface Survey {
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

/** The fixed values below a shape, as one pattern. Wording that is merely allowed tells nothing apart. */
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

function visit(survey: Survey, shape: Shape, steps: readonly Step[], optional: boolean): void {
  const [step, ...rest] = steps;
  const { library, fixed } = shape;
  if (!step) {
    survey.shapes.push(shape);
    const value = fixedParts(shape, 3);
    if (value !== undefined) survey.expectations.push({ value, exact: fixed !== undefined, optional });
    if (shape.binding?.strength === 'required')
      survey.expectations.push({ valueSet: shape.binding.valueSet, type: shape.type, optional });
  }
  for (const alternative of shape.alternatives) visit(survey, alternative, steps, true);
  if (!step) return;

  if (step.kind === 'ofType') {
    if (sameType(shape.type, step.name)) visit(survey, shape, rest, optional);
    return;
  }
  const inner =
    step.kind === 'resolve' ? (survey.targets = shape.targets) : shape.kind === 'resource' ? shape.profiles : [];
  for (const url of inner) {
    const root = library.profile(url)?.root;
    if (root) visit(survey, root, step.kind === 'resolve' ? rest : steps, optional || inner.length > 1);
  }
  if (step.kind === 'resolve') return;

  if (step.name === 'url' && shape.type === 'Extension') {
    const urls = shape.extensionUrl ? [shape.extensionUrl] : shape.missingProfiles;
    survey.expectations.push(...urls.map((value) => ({ value, optional: optional || !shape.extensionUrl })));
    return;
  }
  const name = step.kind === 'child' ? step.name : 'extension';
  const child = shape.children.find(
    (element) => element.name === name || element.shapes.some(({ key }) => key === name),
  );
  if (!child) return;
  if (child.choice && child.name === name) survey.choices.add(name);
  const named =
    step.kind === 'child' ? [child] : child.slices.filter((slice) => slice.shapes[0]?.extensionUrl === step.name);
  if (!rest.length) survey.elements.push(...named);
  for (const element of step.kind === 'child' ? [child, ...child.slices.filter((slice) => slice.max)] : named) {
    const shapes = element.shapes.filter(({ key }) => element.name === name || key === name);
    const isOptional = optional || (!named.includes(element) && !element.min);
    for (const next of shapes) visit(survey, next, rest, isOptional);
  }
  // A pattern higher up may hold the value that the path leads to.
  for (const pattern of fixed === undefined ? shape.patterns : [fixed]) {
    for (const { value } of follow({ value: pattern }, steps, survey.choices, () => undefined)) {
      if (value !== undefined) survey.expectations.push({ value, optional });
    }
  }
}

function surveyOf(element: ElementNode, steps: readonly Step[]): Survey {
  const survey: Survey = { choices: new Set(), elements: [], shapes: [], expectations: [], targets: [] };
  for (const shape of element.shapes) visit(survey, shape, steps, false);
  return survey;
}

/** What sets the slice apart from the element that it slices: values before bindings, required ones first. */
function distinguishing(slice: Survey, sliced: Survey): Expectation[] {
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

function meets({ value, unresolved }: Found, expected: Expectation, oracle: Oracle): boolean | undefined {
  if (value === undefined) return unresolved ? undefined : false;
  if (expected.valueSet) return oracle.inValueSet(expected.valueSet, value, expected.type!);
  return (expected.exact ? deepEqual : matchesPattern)(value, expected.value);
}

/** The test of one discriminator for one slice, or undefined if the slice says nothing at that path. */
export function testFor(
  type: Discriminator['type'],
  steps: readonly Step[],
  slice: ElementNode,
  sliced: ElementNode,
): Test | undefined {
  const survey = surveyOf(slice, steps);
  const over =
    (judge: (found: Found[], oracle: Oracle) => boolean | undefined, path = steps): Test =>
    (item, oracle) =>
      judge(
        follow(item, path, survey.choices, (reference) => oracle.resolve(reference)),
        oracle,
      );
  const resolves = steps.at(-1)?.kind === 'resolve';
  const [shape] = [...survey.shapes, ...slice.shapes];
  if (!shape) return undefined;

  // Any discriminator is met by absence, where the slice prohibits the element.
  if (survey.elements.length && survey.elements.every((element) => !element.max)) return over((found) => !found.length);
  if (type === 'value' || type === 'pattern') {
    const expectations = distinguishing(survey, surveyOf(sliced, steps));
    const combine = expectations[0]?.optional ? anyOf : allOf;
    if (expectations.length) {
      return over((found, oracle) =>
        combine(expectations.map((expected) => anyOf(found.map((item) => meets(item, expected, oracle))))),
      );
    }
  }
  if (type === 'type') {
    const types = resolves
      ? survey.targets.map((target) => typeOfTarget(shape, target))
      : survey.shapes.map((item) => item.type);
    const targets =
      !resolves && survey.shapes.length === 1 ? shape.targets.map((target) => typeOfTarget(shape, target)) : [];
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
    return types.length ? over((found) => anyOf(found.map(fits))) : undefined;
  }
  if (type === 'profile') {
    const own = resolves ? survey.targets : survey.shapes.flatMap((item) => item.profiles);
    const profiles = own.length ? own : survey.shapes.flatMap((item) => item.targets);
    const conforms = (item: Found, url: string, oracle: Oracle): boolean | undefined => {
      if (item.value !== undefined) return oracle.conforms(item.value, url);
      const expected = typeOfTarget(shape, url);
      return item.unresolved && (!item.type || !expected || item.type === expected) ? undefined : false;
    };
    if (!profiles.length) return undefined;
    return over(
      (found, oracle) => anyOf(found.flatMap((item) => profiles.map((url) => conforms(item, url, oracle)))),
      own.length ? steps : [...steps, { kind: 'resolve', name: '' }],
    );
  }
  if (type === 'exists' && survey.elements.some((element) => element.min)) return over((found) => found.length > 0);
  return undefined;
}
