import { CORE_PREFIX } from '../../fhir/canonical.js';
import { isObject, type Json, stringOf } from '../../fhir/json.js';
import { regexEngine } from '../../fhir/regex.js';
import type { ElementNode } from '../../profile/model.js';
import { conforms } from '../conformance.js';
import { isMember } from '../membership.js';
import { inspectNarrative } from '../narrative.js';
import type { Node } from '../node.js';
import { slicesOfValue } from '../rules/slices.js';
import { Reads, type Run } from '../run.js';
import { resolve, rootOf } from '../scope.js';
import { dataOf, type EngineFunction, type Environment, typedValue } from './engine.js';
import { type Obstacle, ObstacleError } from './obstacle.js';
import { areComparable, type TypedValue } from './values.js';

/** One evaluation of an expression. */
export interface Attempt {
  readonly node: Node;
  readonly run: Run;
  /** The extension whose context is in question. */
  readonly extension?: Node;
  /** The moment of `now()`. */
  readonly now: number;
  /** The time zone of `today()`, in hours east of UTC. */
  readonly zoneHours: number;
  /** The answer to give to a question that has none. */
  readonly guess: boolean;
  /** The questions that had no answer. */
  readonly openQuestions: { obstacle: Obstacle; subject: string }[];
}

const attempts: Attempt[] = [];
const current = (): Attempt => attempts.at(-1)!;

function guessAnswer(obstacle: Obstacle, subject: string): boolean {
  current().openQuestions.push({ obstacle, subject });
  return current().guess;
}

/** A function of one value. An absent value or argument gives an empty result. */
function onValue(arities: number[], fn: (value: Json, ...args: string[]) => unknown): EngineFunction {
  return {
    arity: Object.fromEntries(arities.map((count) => [count, Array<string>(count).fill('String')])),
    internalStructures: true,
    fn(items, ...args: string[]) {
      if (items.length > 1) throw new ObstacleError('several');
      const value = dataOf(items[0]) as Json;
      return value != null && args.every((argument) => typeof argument === 'string') ? fn(value, ...args) : [];
    },
  };
}

function matcher(name: 'findsMatch' | 'matchesWhole'): EngineFunction {
  return onValue(
    [1, 2],
    (text, pattern, flags) =>
      regexEngine.get()?.[name](flags ? `(?${flags})${pattern}` : pattern, String(text)) ??
      guessAnswer('regex', pattern),
  );
}

function clock(type: string, read: (attempt: Attempt) => string): EngineFunction {
  return {
    arity: { 0: [] },
    internalStructures: true,
    fn: () => typedValue(read(current()), type, type).convertData(),
  };
}

const THIS_PROFILE = 'the profile that is being checked';

/** The element that an item is a value of, if the item was reached from the node by names alone. */
function elementOf({ data, parentResNode, propName }: TypedValue, node: Node): ElementNode | undefined {
  if (!parentResNode) return data === node.value ? node.shape.element : undefined;
  const shapes = parentResNode.parentResNode
    ? elementOf(parentResNode, node)?.shapes
    : parentResNode.data === node.value
      ? [node.shape]
      : [];
  return shapes?.flatMap(({ children }) => children).find(({ name }) => name === propName);
}

function isInSlice(item: TypedValue, sliceName: string): boolean {
  const { node, run } = current();
  const element = elementOf(item, node);
  const chain = element && (item.parentResNode ? slicesOfValue(item.data as Json, element, node, run) : [element]);
  if (!chain) throw new Error('The slice cannot be told.');
  return chain.some((slice) => `${slice.sliceName}/`.startsWith(`${sliceName}/`));
}

const htmlChecks = onValue([0], (text) => inspectNarrative(String(text), current().run)?.allowed ?? false);

const functions: Record<string, EngineFunction> = {
  resolve: {
    arity: { 0: [] },
    internalStructures: true,
    fn: (items) =>
      items.map(dataOf).flatMap((value) => {
        const { node, run } = current();
        const reference = stringOf(isObject(value) ? value.reference : (value as Json));
        const target = reference === undefined ? undefined : resolve(reference, node.scope, run);
        if (!target && reference && !reference.startsWith('#')) guessAnswer('reference', reference);
        return target ? typedValue(target.resource) : [];
      }),
  },
  slice: {
    arity: { 2: ['String', 'String'] },
    internalStructures: true,
    fn(items, profile: string, sliceName: string) {
      if (profile !== THIS_PROFILE) throw new Error('Only the slices of %profile are known.');
      return items.filter((item) => isInSlice(item as TypedValue, sliceName));
    },
  },
  memberOf: onValue(
    [1],
    (value, valueSet) => isMember(valueSet, value, current().run.terminology) ?? guessAnswer('valueSet', valueSet),
  ),
  conformsTo: onValue(
    [1],
    (value, url) => conforms(value, url, current().node.scope, current().run) ?? guessAnswer('profile', url),
  ),
  htmlChecks,
  htmlchecks: htmlChecks,
  htmlHasContent: onValue([0], (text) => inspectNarrative(String(text), current().run)?.hasContent ?? false),
  comparable: {
    arity: { 1: ['Any'] },
    internalStructures: true,
    fn(items, others: unknown[]) {
      if (items.length > 1 || others.length > 1) throw new ObstacleError('several');
      return items.length && others.length ? areComparable([...items, ...others]) : [];
    },
  },
  now: clock('dateTime', ({ now }) => new Date(now).toISOString()),
  today: clock('date', ({ now, zoneHours }) => new Date(now + zoneHours * 3_600_000).toISOString().slice(0, 10)),
  timeOfDay: clock('time', () => {
    throw new Error('The time of day is not the same everywhere.');
  }),
  millisecondOf: onValue(
    [0],
    (moment) =>
      /:\d\d\.(\d{1,3})/
        .exec(String(moment))
        ?.slice(1)
        .map((digits) => +digits.padEnd(3, '0')) ?? [],
  ),
  matches: matcher('findsMatch'),
  matchesFull: matcher('matchesWhole'),
  replaceMatches: onValue([2], (text, pattern, replacement) => {
    const replaced = regexEngine.get()?.replaceMatches(pattern, String(text), replacement);
    if (replaced === undefined) throw new Error('The regular expression cannot be run.');
    return replaced;
  }),
};

function variable(name: string): (() => unknown) | undefined {
  const { node, run, extension } = current();
  if (name === 'resource' || name === 'rootResource') {
    run.noteRead(Reads.anything);
    return () => typedValue((name === 'resource' ? node.scope : rootOf(node.scope)).resource);
  }
  if (name === 'extension' && extension) return () => typedValue(extension.value, 'Extension', 'Extension');
  if (name === 'profile') return () => THIS_PROFILE;
  if (name === 'sct') return () => 'http://snomed.info/sct';
  if (name === 'loinc') return () => 'http://loinc.org';
  if (name.startsWith('vs-')) return () => `http://hl7.org/fhir/ValueSet/${name.slice('vs-'.length)}`;
  if (name.startsWith('ext-')) return () => CORE_PREFIX + name.slice('ext-'.length);
  return undefined;
}

const variables = new Proxy(
  {},
  { has: (_, name: string) => !!variable(name), get: (_, name: string) => variable(name)?.() },
);

/** Does the work with FHIR's variables and functions bound to this attempt. They make no request of their own. */
export function withEnvironment<T>(attempt: Attempt, work: (environment: Environment) => T): T {
  attempts.push(attempt);
  try {
    return work({ library: attempt.run.library, variables, functions });
  } finally {
    attempts.pop();
  }
}
