import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as drafts from '../../src/draft/index.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { parseResource } from '../../src/profile/reading/parse-resource.js';
import { runs } from '../fhir/property-runs.js';

const { Draft, cursorsOf } = drafts;
const TEXTS = {
  boolean: 'false',
  decimal: '2.50',
  integer: '-3',
  positiveInt: '3',
  unsignedInt: '0',
  dateTime: '2019-03-04T05:06:07.890+05:45',
};
const EXTRA = '{"id":"p","extension":[{"url":"urn:mark","valueDecimal":1.10}]}';

/** JSON text for a shape, written without the draft, so that the draft is not its own witness. */
function textFor(shape, pick, depth) {
  if (shape.kind === 'primitive')
    return /^(boolean|decimal|integer|\w+Int)$/.test(shape.type)
      ? TEXTS[shape.type]
      : JSON.stringify(TEXTS[shape.type] ?? `t${pick(9)}`);
  const usable = shape.children.filter(({ name }) => !/^(id|url|text|contained)$/.test(name));
  const chosen = depth > 2 ? [] : usable.filter(() => pick(2 + depth * 2) === 0);
  const properties = chosen.flatMap((element) => {
    const inner = element.shapes[pick(element.shapes.length)];
    const count = element.repeats ? 1 + pick(3) : 1;
    const wrap = (items) => (element.repeats ? `[${items}]` : items[0]);
    const kinds = Array.from({ length: count }, () => (inner.kind === 'primitive' ? pick(5) : 4));
    return [
      ...(kinds.some((kind) => kind > 0)
        ? [`"${inner.key}":${wrap(kinds.map((kind) => (kind > 0 ? textFor(inner, pick, depth + 1) : 'null')))}`]
        : []),
      ...(kinds.some((kind) => kind < 2)
        ? [`"_${inner.key}":${wrap(kinds.map((kind) => (kind < 2 ? EXTRA : 'null')))}`]
        : []),
    ];
  });
  if (!properties.length) properties.push('"extension":[{"url":"urn:mark","valueString":"x"}]');
  const head = depth
    ? shape.type === 'Extension'
      ? ['"url":"urn:any"']
      : []
    : ['"resourceType":"Specimen"', '"unknown":{"kept":[0.10]}'];
  return `{${[...head, ...(pick(2) ? properties.reverse() : properties)]}}`;
}

function picker(seed) {
  let state = seed;
  return (count) => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 12) % count;
}

function expectWellFormed(value, shape) {
  if (typeof value !== 'object') return expect(value).not.toBe('');
  expect(
    Object.keys(value).filter((key) => key !== 'id' && (key !== 'url' || shape?.type !== 'Extension')),
  ).not.toEqual([]);
  for (const element of shape?.children ?? []) {
    const present = element.shapes.filter(({ key }) => key in value || `_${key}` in value);
    expect(present.length).toBeLessThan(2);
    for (const inner of present) {
      const [values, extras] = [value[inner.key], value[`_${inner.key}`]];
      for (const part of [values, extras].filter((item) => item !== undefined))
        expect(Array.isArray(part) && part.some((item) => item !== null)).toBe(element.repeats);
      if (element.repeats && values && extras) expect(values.length).toBe(extras.length);
      [values ?? extras].flat().forEach((_, index) => {
        const item = [values].flat()[index] ?? [extras].flat()[index];
        expect(item ?? null).not.toBeNull();
        expectWellFormed(item, inner);
      });
    }
  }
}

/** A cursor somewhere in the draft, at a value or a placeholder. */
function wander(draft, pick) {
  let cursor = draft.cursor;
  do {
    const elements = cursor.entry.shape.children.filter(({ name }) => !/^(contained|url)$/.test(name));
    const filled = elements.filter((element) => drafts.entriesOf(cursor.entry, element).length);
    const from = filled.length && pick(4) ? filled : elements;
    const element = from[pick(from.length)];
    const cursors = cursorsOf(cursor, element, [element]);
    cursor = cursors[pick(cursors.length)];
  } while (cursor.entry.shape.kind !== 'primitive' && pick(4));
  return cursor;
}

function randomEdit(draft, cursor, pick) {
  const { entry, parent } = cursor;
  const { element, shape } = entry;
  const own = [
    (item) => drafts.clear(item, element.shapes[pick(element.shapes.length)]),
    (item) => drafts.setProblem(item, '?', { id: 'typed.decimal' }),
    ...(shape.kind === 'primitive'
      ? [
          (item) => drafts.setText(item, ''),
          ...Array(3).fill((item) => drafts.setText(item, TEXTS[shape.type] ?? 'new')),
        ]
      : []),
  ];
  const ofList = [
    (item) => drafts.removeEntry(item, entry),
    ...(element.repeats
      ? [
          (item) => drafts.addEntry(item, element),
          (item) => drafts.duplicateEntry(item, entry),
          (item) => drafts.moveEntry(item, entry, pick(2) ? 1 : -1),
        ]
      : []),
  ];
  return pick(2) ? draft.edit(cursor, own[pick(own.length)]) : draft.edit(parent, ofList[pick(ofList.length)]);
}

/** The text of everything beside the way from the root to a cursor's element. */
function surroundings(draft, cursor) {
  const trail = [];
  for (let at = cursor; at.parent; at = at.parent) trail.unshift(at.entry);
  const texts = [];
  let entry = draft.cursor.entry;
  for (const step of trail) {
    const { value, extras } = drafts.emit(entry);
    const holder = (entry.shape.kind === 'primitive' ? extras : value) ?? {};
    const isBeside = (key) => !step.element.shapes.some((shape) => shape.key === key.replace('_', ''));
    texts.push(
      Object.keys(holder)
        .filter(isBeside)
        .sort()
        .map((key) => `${key} ${typeof holder[key] === 'object' ? serializeResource(holder[key]) : holder[key]}`),
    );
    const siblings = drafts.entriesOf(entry, step.element);
    if (step !== trail.at(-1))
      texts.push(
        siblings.filter(({ key }) => key !== step.key).map((sibling) => serializeResource({ ...drafts.emit(sibling) })),
      );
    entry = siblings.find(({ key }) => key === step.key) ?? step;
  }
  return texts;
}

describe.each(FHIR_VERSIONS)('in %s', (fhirVersion) => {
  const forAnySpecimen = async (count, check) => {
    const profile = await loadProfile(undefined, { fhirVersion });
    await fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const text = await whenLoaded(() => textFor(profile.root, picker(seed), 0));
        const resource = await parseResource(text);
        await whenLoaded(() => check(Draft.open(profile, resource), text, picker(seed + 1)));
      }),
      runs(count),
    );
  };

  it('any resource comes back unchanged, even when every value is taken up and put back', () =>
    forAnySpecimen(40, (opened, text) => {
      const touch = (entry) =>
        entry.shape.children
          .filter((element) => drafts.entriesOf(entry, element).length)
          .reduce((current, { name }) => drafts.setEntries(current, name, (entries) => entries.map(touch)), entry);
      expect(serializeResource(opened.resource)).toBe(text);
      expect(serializeResource(opened.edit(opened.cursor, touch).resource)).toBe(text);
    }));

  it('any edits emit well-formed FHIR, and change nothing beside their path', () =>
    forAnySpecimen(15, (opened, _text, pick) => {
      let draft = opened;
      for (let step = 0; step < 15; step++) {
        const cursor = wander(draft, pick);
        const next = randomEdit(draft, cursor, pick);
        expect(surroundings(next, cursor)).toEqual(surroundings(draft, cursor));
        expectWellFormed(next.resource, next.profile.root);
        draft = next;
      }
    }));

  it('undoing a removal restores the resource exactly', () =>
    forAnySpecimen(60, (opened, _text, pick) => {
      const draft = randomEdit(opened, wander(opened, pick), pick);
      const { entry, parent } = wander(draft, pick);
      const index = drafts.indexOfEntry(parent.entry, entry);
      const removed = draft.edit(parent, (item) => drafts.removeEntry(item, entry));
      const restored = removed.edit(parent, (item) => drafts.restoreEntry(item, entry, index));
      expect(serializeResource(restored.resource)).toBe(serializeResource(draft.resource));
    }));
});
