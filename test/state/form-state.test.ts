import { describe, expect, it } from 'vitest';
import { constrain } from '../../demo/profiles/define.js';
import { FormState, InputError, loadProfile } from '../../src/core.js';

const base = await loadProfile();
const specimen = (parts = {}) => ({ resourceType: 'Specimen', ...parts });
const tubes = (...descriptions) => specimen({ container: descriptions.map((description) => ({ description })) });
const edit = (state, path, value?) => state.apply({ type: 'edit', path, value });
const errorsOf = async (state) => (await state.validate()).issues.filter(({ severity }) => severity === 'error');

describe('a state', () => {
  it('opens an object, text or a Bundle, and gives it back unchanged', async () => {
    const json = '{"resourceType":"Specimen","colour":"red","container":[{"capacity":{"value":2.50}}]}';
    const state = await FormState.create(base, { value: json });
    expect([state.json, state.dirty, state.canUndo]).toEqual([json, false, false]);
    const bundle = { resourceType: 'Bundle', entry: [{ resource: tubes('a') }] };
    expect((await FormState.create(base, { value: bundle })).resource).toEqual(tubes('a'));
    expect((await FormState.create(base)).resource).toEqual(specimen());
  });

  it('refuses another type of resource, and what is no profile', async () => {
    await expect(FormState.create(base, { value: { resourceType: 'Patient' } })).rejects.toThrow(/is a Patient/);
    await expect(FormState.create(base.definition)).rejects.toThrow(InputError);
  });

  it('never changes, and shares with the next what the edit did not touch', async () => {
    const value = tubes('a', 'b');
    const before = await FormState.create(base, { value });
    const after = edit(before, 'Specimen.container[1].description', 'c');
    expect([before.resource, before.dirty, value]).toEqual([tubes('a', 'b'), false, tubes('a', 'b')]);
    expect([after.resource, after.dirty]).toEqual([tubes('a', 'c'), true]);
    expect(after.resource.container[0]).toBe(before.resource.container[0]);
    expect([before, after, after.resource.container[1]].map(Object.isFrozen)).toEqual([true, true, true]);
    expect(edit(before, 'status', 'available').resource).toEqual({ ...value, status: 'available' });
  });
});

describe('an edit', () => {
  const cases = [
    ['type', { text: 'Serum', coding: [] }, { type: { text: 'Serum' } }],
    ['container[0].capacity.value', 5, { container: [{ capacity: { value: 5 } }] }],
    ['container.description', 'a', { container: [{ description: 'a' }] }],
    ['note', [{ text: 'a' }, { text: 'b' }], { note: [{ text: 'a' }, { text: 'b' }] }],
    ['collection.collected[x]', '2024-03', { collection: { collectedDateTime: '2024-03' } }],
    ['collection.collected[x]', { start: '2024' }, { collection: { collectedPeriod: { start: '2024' } } }],
    ['collection.collectedPeriod.end', '2025', { collection: { collectedPeriod: { end: '2025' } } }],
    ['extension[0].valueTiming.repeat.count', 2, { extension: [{ valueTiming: { repeat: { count: 2 } } }] }],
  ];
  it.each(cases)('of %s makes what must hold the value', async (path, value, expected) => {
    expect(edit(await FormState.create(base), path, value).resource).toEqual(specimen(expected));
  });

  it('keeps the digits of a decimal that is given as text', async () => {
    expect(edit(await FormState.create(base), 'collection.quantity.value', '2.50').json).toContain('"value":2.50');
  });

  it('leaves one variant of a choice', async () => {
    const state = edit(await FormState.create(base), 'collection.collectedDateTime', '2024');
    expect(edit(state, 'collection.collectedPeriod.start', '2025').resource.collection).toEqual({
      collectedPeriod: { start: '2025' },
    });
    expect(edit(state, 'collection.collectedPeriod')).toBe(state);
  });

  it.each([undefined, null, '', ' '])('with %j removes the value and what is then empty', async (nothing) => {
    const state = await FormState.create(base, { value: tubes('a', 'b') });
    expect(edit(state, 'container[0].description', nothing).resource).toEqual(tubes('b'));
    expect(edit(state, 'container[1]', nothing).resource).toEqual(tubes('a'));
    expect(edit(state, 'container', nothing).resource).toEqual(specimen());
    expect(edit(state, 'collection.quantity.value', nothing)).toBe(state);
    expect(edit(state, 'note', nothing)).toBe(state);
  });

  it('keeps text that is no value out of the resource, as an error', async () => {
    const state = edit(await FormState.create(base), 'receivedTime', '2024-13');
    expect(state.resource).toEqual(specimen());
    expect(await errorsOf(state)).toMatchObject([
      { path: 'Specimen.receivedTime', message: expect.stringContaining('such as 2025-03-24') },
    ]);
    expect(await errorsOf(edit(state, 'receivedTime', '2024-12'))).toEqual([]);
  });

  it('writes what the profile fixes for a slice, and claims the profile', async () => {
    const url = 'https://example.org/fhir/StructureDefinition/bank';
    const slicing = { discriminator: [{ type: 'value', path: 'system' }], rules: 'open' };
    const rules = [
      ['identifier', { slicing }],
      ['identifier:bank', { max: '1' }],
      ['identifier:bank.system', { min: 1, fixedUri: 'urn:bank' }],
    ];
    const state = await FormState.create(await loadProfile(constrain('4.0.1', 'Specimen', url, rules)));
    expect(edit(state, 'identifier:bank.value', '007').resource).toEqual(
      specimen({ meta: { profile: [url] }, identifier: [{ system: 'urn:bank', value: '007' }] }),
    );
  });

  it.each([
    ['colour', 'red', /no field colour/],
    ['collection.colour', undefined, /no field collection.colour/],
    ['container[3].description', 'a', /no place for container\[3\]/],
    ['type', 'Serum', /type takes a value of the type CodeableConcept/],
    ['status', { code: 'available' }, /status takes a value of the type code/],
    ['collection.quantity.value', NaN, /cannot be written as JSON/],
  ])('of %s with %j is refused in words', async (path, value, message) => {
    const state = await FormState.create(base, { value: specimen({ collection: { id: 'c' } }) });
    expect(() => edit(state, path, value)).toThrow(message);
  });
});

describe('undo', () => {
  it('goes back edit by edit to the record as it was loaded, and redo goes forth', async () => {
    const text = { status: 'generated', div: '<div xmlns="http://www.w3.org/1999/xhtml">Two tubes</div>' };
    const loaded = await FormState.create(base, { value: { ...tubes('a', 'b'), text } });
    const edited = edit(edit(loaded, 'container[0]'), 'status', 'available');
    const once = edited.apply({ type: 'undo' });
    const twice = once.apply({ type: 'undo' });
    expect([once.resource, once.dirty]).toEqual([tubes('b'), true]);
    expect([twice.json, twice.dirty, twice.canUndo]).toEqual([loaded.json, false, false]);
    expect(twice.apply({ type: 'undo' })).toBe(twice);
    expect(twice.apply({ type: 'redo' }).apply({ type: 'redo' }).json).toBe(edited.json);
  });

  it('has nothing to redo after another edit', async () => {
    const undone = edit(await FormState.create(base), 'status', 'available').apply({ type: 'undo' });
    expect([undone.canRedo, edit(undone, 'status', 'unavailable').canRedo]).toEqual([true, false]);
  });
});

it('an unknown action is refused in words', async () => {
  const state = await FormState.create(base);
  expect(() => state.apply({ type: 'set' })).toThrow(/no action "set"/);
});
