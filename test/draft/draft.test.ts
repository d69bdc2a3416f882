import { describe, expect, it } from 'vitest';
import {
  addEntry,
  clear,
  Draft,
  dropKey,
  duplicateEntry,
  moveEntry,
  problemsAt,
  removeEntry,
  restoreEntry,
  setAbsentReason,
  setProblem,
} from '../../src/draft/index.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { parseResource } from '../../src/profile/reading/parse-resource.js';
import { at, content, edited, member, PROFILE_URL, specimenProfile } from './support.js';

const base = await loadProfile();
const specimen = (parts) => ({ resourceType: 'Specimen', ...parts });
const mark = (valueString) => ({ extension: [{ url: 'https://example.org/mark', valueString }] });
const row = (path, edit, ...rest) => ['', (root, draft) => edit(root, at(draft, path).entry, ...rest)];
const add = (path) => ['', (root, draft) => addEntry(root, member(draft, path))];

describe('what the user did not touch', () => {
  it('keeps its digits, order and unknown parts', async () => {
    const text =
      '{"resourceType":"Specimen","odd":[1.10],"collection":{"quantity":{"unit":"mL","value":2.50}},"_status":{"id":"s"},"status":"available"}';
    const draft = await edited(
      base,
      await parseResource(text),
      ['collection.quantity.unit', 'g'],
      ['status', 'unavailable'],
    );
    expect(serializeResource(draft.resource)).toBe(text.replace('mL', 'g').replace('"available', '"unavailable'));
  });

  it('is the same object after an edit elsewhere', async () => {
    const before = await edited(base, specimen({ container: [{ description: 'a' }, { description: 'b' }] }));
    const after = before.edit(at(before, 'container[0]'), clear);
    expect(after.resource.container[0]).toBe(before.resource.container[1]);
  });

  it('is not changed by the host after it was given', async () => {
    const given = specimen({ note: [{ text: 'a' }] });
    const draft = Draft.open(base, given);
    given.note[0].text = 'b';
    expect(content(draft)).toEqual({ note: [{ text: 'a' }] });
  });

  it('moves with its row, `_name` lists included', async () => {
    const meta = { profile: ['urn:a', 'urn:b', null], _profile: [mark('a'), null, mark('c')] };
    const draft = await edited(base, specimen({ meta }), [
      'meta',
      (entry, current) => moveEntry(entry, at(current, 'meta.profile[2]').entry, -1),
    ]);
    expect(draft.resource.meta).toEqual({ profile: ['urn:a', null, 'urn:b'], _profile: [mark('a'), mark('c'), null] });
  });

  it('stays when it is surplus or malformed, until it is removed', async () => {
    const given = specimen({ subject: 'Patient/1', status: ['available', 'unavailable'], colour: 'red' });
    expect(content(await edited(base, given, ['note[0].text', 'x']))).toEqual({
      ...content({ resource: given }),
      note: [{ text: 'x' }],
    });
    const mended = await edited(base, given, row('subject', removeEntry), row('status', removeEntry), [
      '',
      (root) => dropKey(root, 'colour'),
    ]);
    expect(content(mended)).toEqual({ status: 'unavailable' });
  });
});

describe('the first edit', () => {
  it('claims the profile once, and drops a generated narrative', async () => {
    const profile = await specimenProfile([]);
    const given = specimen({ meta: { profile: ['urn:other'] }, text: { status: 'generated', div: '<div/>' } });
    expect((await edited(profile, given)).resource).toEqual(given);
    const draft = await edited(profile, given, ['status', 'available'], ['status', 'unavailable']);
    expect(draft.resource).toEqual(specimen({ meta: { profile: ['urn:other', PROFILE_URL] }, status: 'unavailable' }));
  });

  it('keeps a written narrative and a claim with a version', async () => {
    const given = specimen({ meta: { profile: [`${PROFILE_URL}|2`] }, text: { status: 'additional', div: '<div/>' } });
    expect((await edited(await specimenProfile([]), given, ['status', 'available'])).resource).toEqual({
      ...given,
      status: 'available',
    });
  });

  it('takes out the empty values that FHIR forbids', async () => {
    const given = specimen({ note: [{}, { text: 'a' }], type: { text: '' }, request: [], subject: null });
    expect((await edited(base, given)).resource).toEqual(given);
    expect(content(await edited(base, given, ['status', 'available']))).toEqual({
      status: 'available',
      note: [{ text: 'a' }],
    });
  });

  it('has its claim withdrawn when the profile changes', async () => {
    const draft = await edited(await specimenProfile([]), undefined, ['status', 'available']);
    expect(draft.withProfile(base).resource).toEqual(specimen({ status: 'available' }));
  });
});

describe('emptiness', () => {
  it('leaves no parent that holds only an id or a URL', async () => {
    const given = specimen({ ...mark('a'), collection: { id: 'c', method: { id: 'm', text: 'swab' } } });
    expect(content(await edited(base, given, ['collection.method.text', ''], ['extension[0].value[x]', '']))).toEqual(
      {},
    );
  });

  it('emits nothing for an added row, and numbers it after the others', async () => {
    const draft = await edited(base, undefined, add('container'), add('container'), [
      'container[1].description',
      'second',
    ]);
    expect(content(draft)).toEqual({ container: [{ description: 'second' }] });
    const wrong = draft.edit(at(draft, 'container[1].capacity.value'), (entry) =>
      setProblem(entry, '1.2.', { id: 'typed.decimal' }),
    );
    expect(wrong.resource).toEqual(draft.resource);
    expect(problemsAt(wrong.cursor).map(({ path }) => path)).toEqual(['Specimen.container[1].capacity.value']);
  });

  it('gives way to a reason, and the reason to a value', async () => {
    const reason = ['receivedTime', (entry) => setAbsentReason(entry, 'unknown')];
    expect(content(await edited(base, undefined, reason))._receivedTime.extension[0].valueCode).toBe('unknown');
    expect(content(await edited(base, undefined, reason, ['receivedTime', '2024']))).toEqual({ receivedTime: '2024' });
  });
});

describe('rows', () => {
  it('are duplicated without what names the original', async () => {
    const container = [{ id: 'a', identifier: [{ value: 'T1' }], type: { id: 'b', text: 'tube' } }];
    const draft = await edited(base, specimen({ container }), row('container[0]', duplicateEntry));
    expect(draft.resource.container).toEqual([...container, { type: { text: 'tube' } }]);
  });

  it('take their contained resources with them, and bring them back', async () => {
    const contained = [
      { resourceType: 'Substance', id: 'edta' },
      { resourceType: 'Substance', id: 'unused' },
    ];
    const given = specimen({ contained, processing: [{ additive: [{ reference: '#edta' }] }] });
    const draft = await edited(base, given);
    const { entry } = at(draft, 'processing[0]');
    const removed = draft.edit(draft.cursor, (root) => removeEntry(root, entry));
    expect(content(removed)).toEqual({ contained: [contained[1]] });
    expect(removed.edit(removed.cursor, (root) => restoreEntry(root, entry, 0)).resource).toEqual(given);
  });

  it('take the place of a newer value when they come back, where only one may be', async () => {
    const draft = await edited(base, specimen({ status: 'available' }));
    const { entry } = at(draft, 'status');
    const steps = [row('status', removeEntry), ['status', 'unavailable'], ['', (root) => restoreEntry(root, entry, 0)]];
    expect(content(await edited(base, draft.resource, ...steps))).toEqual({ status: 'available' });
  });

  it('of a slice of contained resources are resources of its type', async () => {
    const profile = await specimenProfile([
      ['contained', { slicing: { discriminator: [{ type: 'type', path: '$this' }], rules: 'open' } }],
      ['contained:buffer', { min: 1, type: [{ code: 'Substance' }] }],
    ]);
    expect(content(await edited(profile, undefined))).toEqual({});
    const { contained } = content(await edited(profile, undefined, ['contained:buffer.description', 'PBS']));
    expect(contained).toEqual([
      { resourceType: 'Substance', id: expect.stringMatching(/^[a-z-]+$/), description: 'PBS' },
    ]);
  });

  it('stay gone when a late edit arrives for them', async () => {
    const draft = await edited(base, specimen({ container: [{ description: 'a' }] }));
    const late = at(draft, 'container[0]');
    const removed = draft.edit(draft.cursor, (root) => removeEntry(root, late.entry));
    expect(content(removed.edit(late, (entry) => entry))).toEqual({});
  });
});

describe('fixed values', () => {
  const sliced = (path, more) => ({ slicing: { discriminator: [{ type: 'value', path }], rules: 'open', ...more } });

  it('are written where they are required, or their parent has content', async () => {
    const profile = await specimenProfile([
      ['status', { min: 1, fixedCode: 'available' }],
      ['accessionIdentifier.system', { fixedUri: 'urn:lab' }],
      ['collection.quantity', { patternQuantity: { system: 'http://unitsofmeasure.org', code: 'mL' } }],
    ]);
    expect(content(await edited(profile, undefined))).toEqual({ status: 'available' });
    const steps = [
      ['accessionIdentifier.value', '7'],
      ['collection.quantity.value', '2'],
    ];
    expect(content(await edited(profile, undefined, ...steps))).toEqual({
      status: 'available',
      accessionIdentifier: { system: 'urn:lab', value: '7' },
      collection: { quantity: { value: 2, system: 'http://unitsofmeasure.org', code: 'mL' } },
    });
    expect(content(await edited(profile, undefined, ...steps, ...steps.map(([path]) => [path, ''])))).toEqual({
      status: 'available',
    });
  });

  it('never stand in for an answer', async () => {
    const profile = await specimenProfile([
      ['type', { min: 1 }],
      ['type.coding', { min: 1 }],
      ['type.coding.system', { min: 1, fixedUri: 'http://snomed.info/sct' }],
    ]);
    expect(content(await edited(profile, undefined))).toEqual({});
  });

  it('go with the last thing that the user had entered in a loaded value', async () => {
    const profile = await specimenProfile([['accessionIdentifier', { patternIdentifier: { system: 'urn:lab' } }]]);
    const given = specimen({ accessionIdentifier: { system: 'urn:lab', value: '7' } });
    expect(content(await edited(profile, given, ['accessionIdentifier.value', '']))).toEqual({});
  });

  it('keep a row in its slice, even from optional elements two levels down', async () => {
    const profile = await specimenProfile([
      ['processing', sliced('procedure')],
      ['processing:chill', {}],
      ['processing:chill.procedure.coding', sliced('code')],
      ['processing:chill.procedure.coding:own', { min: 1 }],
      ['processing:chill.procedure.coding:own.system', { fixedUri: 'urn:steps' }],
      ['processing:chill.procedure.coding:own.code', { fixedCode: 'chill' }],
    ]);
    expect(content(await edited(profile, undefined, add('processing:chill')))).toEqual({});
    const draft = await edited(profile, undefined, add('processing:chill'), ['processing[0].description', 'on ice']);
    expect(draft.resource.processing).toEqual([
      { description: 'on ice', procedure: { coding: [{ system: 'urn:steps', code: 'chill' }] } },
    ]);
    expect(at(await edited(profile, draft.resource), 'processing[0]').entry.element.sliceName).toBe('chill');
  });

  it.each([[{ ordered: true }], [{ rules: 'openAtEnd' }]])(
    'put new rows in the order of the slices for %j',
    async (more) => {
      const slice = (name) => [`identifier:${name}.system`, { fixedUri: `urn:${name}` }];
      const profile = await specimenProfile([
        ['identifier', sliced('system', more)],
        ['identifier:a', {}],
        slice('a'),
        ['identifier:b', {}],
        slice('b'),
      ]);
      const given = specimen({ identifier: [{ value: 'other' }] });
      const draft = await edited(profile, given, ['identifier:b.value', 'b'], ['identifier:a.value', 'a']);
      expect(draft.resource.identifier.map(({ value }) => value)).toEqual(['a', 'b', 'other']);
    },
  );
});

it('refuses a resource of another type', () => {
  expect(() => Draft.open(base, { resourceType: 'Patient' })).toThrow(
    'The value is a Patient, but the profile is for Specimen.',
  );
});
