import { describe, expect, it } from 'vitest';
import { validate } from '../../src/validation/validate.js';
import {
  BASE,
  checker,
  colour,
  COLOURS,
  CORE,
  extension,
  profileOf,
  slicing,
  SNOMED,
  structure,
  valueSet,
} from './helpers.js';

const target = (...urls) => ({ type: [{ code: 'Reference', targetProfile: urls }] });
// A list in place of the core one, which would add warnings of its own.
const anyColour = { binding: { strength: 'extensible', valueSet: `${BASE}any-colour` } };
const definitions = [
  valueSet('any-colour', [{ system: COLOURS }]),
  extension('stage', {}),
  structure('issued', 'Identifier', { system: { min: 1 } }),
  structure('available', 'Specimen', { status: { min: 1, fixedCode: 'available' } }),
];
const staged = (valueCode) => ({ extension: [{ url: `${BASE}stage`, valueCode }] });
const parent = (status) => ({
  contained: [{ resourceType: 'Specimen', id: 'p', status }],
  parent: [{ reference: '#p' }],
});
const step = (properties) => ({ processing: [properties] });

describe('a required slice is found by', () => {
  it.each([
    [
      'value',
      'processing',
      slicing('value', 'description'),
      { '.description': { fixedString: 'spin' } },
      step({ description: 'spin' }),
      step({ description: 'mix' }),
    ],
    [
      'pattern',
      'condition',
      { ...slicing('pattern', '$this'), ...anyColour },
      { '': { patternCodeableConcept: colour('red') } },
      { condition: [{ ...colour('red'), text: 'a' }] },
      { condition: [colour('blue')] },
    ],
    [
      'a required binding',
      'processing',
      slicing('value', 'procedure'),
      { '.procedure': { binding: { strength: 'required', valueSet: `${BASE}warm` } } },
      step({ procedure: colour('red') }),
      step({ procedure: colour('blue') }),
    ],
    [
      'exists',
      'processing',
      slicing('exists', 'procedure'),
      { '.procedure': { min: 1 } },
      step({ procedure: colour('red') }),
      step({ description: 'a' }),
    ],
    [
      'type',
      'processing',
      slicing('type', 'time'),
      { '.time[x]': { type: [{ code: 'Period' }] } },
      step({ timePeriod: { start: '2020' } }),
      step({ timeDateTime: '2020' }),
    ],
    [
      'profile',
      'identifier',
      slicing('profile', '$this'),
      { '': { type: [{ code: 'Identifier', profile: [`${BASE}issued`] }] } },
      { identifier: [{ system: BASE }] },
      { identifier: [{ value: '1' }] },
    ],
    [
      'the profile of a target',
      'parent',
      slicing('profile', 'resolve()'),
      { '': target(`${BASE}available`) },
      parent('available'),
      parent('unavailable'),
    ],
    [
      'a value in a target',
      'parent',
      slicing('value', 'resolve().status'),
      { '': target(`${BASE}available`) },
      parent('available'),
      parent('unavailable'),
    ],
    [
      'the type of a contained resource',
      'contained',
      slicing('type', '$this'),
      { '': { type: [{ code: 'Specimen' }] } },
      parent('available'),
      { contained: [{ resourceType: 'Device', id: 'd' }], subject: { reference: '#d' } },
    ],
    [
      'an extension',
      'note',
      slicing('value', `extension('${BASE}stage').value`),
      {
        '.extension:stage': { type: [{ code: 'Extension', profile: [`${BASE}stage`] }] },
        '.extension:stage.value[x]': { fixedCode: 'early' },
      },
      { note: [{ text: 'a', ...staged('early') }] },
      { note: [{ text: 'a', ...staged('late') }] },
    ],
    [
      'ofType()',
      'note',
      slicing('value', 'author.ofType(string)'),
      { '.author[x]': { fixedString: 'lab' } },
      { note: [{ text: 'a', authorString: 'lab' }] },
      { note: [{ text: 'a', authorString: 'ward' }] },
    ],
    [
      'all its rules, with no discriminator',
      'note',
      { slicing: { rules: 'open' } },
      { '.time': { min: 1 } },
      { note: [{ text: 'a', time: '2020' }] },
      { note: [{ text: 'a' }] },
    ],
  ])('%s', async (_, name, sliced, parts, good, bad) => {
    const inner = Object.entries(parts).map(([tail, rules]) => [
      `${name}:one${tail}`,
      tail ? rules : { ...rules, min: 1 },
    ]);
    const check = await checker(
      { [name]: sliced, [`${name}:one`]: { min: 1 }, ...Object.fromEntries(inner) },
      definitions,
    );
    expect(await check(good)).toEqual([]);
    expect(await check(bad)).toEqual([`required at ${name}`]);
  });

  it('the absence of what it prohibits', async () => {
    const check = await checker({
      identifier: slicing('value', 'use', { rules: 'closed' }),
      'identifier:plain': { min: 1 },
      'identifier:plain.use': { max: '0' },
    });
    expect(await check({ identifier: [{ value: '1' }] })).toEqual([]);
    expect(await check({ identifier: [{ use: 'usual' }] })).toEqual([
      'sliceClosed at identifier[0]',
      'required at identifier',
    ]);
  });

  it('the type that a renamed choice leaves', async () => {
    const check = await checker({
      processing: slicing('type', 'time'),
      'processing:span': { min: 1 },
      'processing:span.timePeriod': {},
    });
    expect(await check(step({ timePeriod: { start: '2020' } }))).toEqual([]);
    expect(await check(step({ timeDateTime: '2020' }))).toEqual(['required at processing']);
  });

  it('position', async () => {
    const check = await checker(
      {
        note: slicing('position', '$this'),
        'note:first': { min: 1, max: '1' },
        'note:first.time': { min: 1 },
        'note:rest': {},
      },
      [],
      'R5',
    );
    expect(await check({ note: [{ text: 'a', time: '2020' }, { text: 'b' }] })).toEqual([]);
    expect(await check({ note: [{ text: 'b' }, { text: 'a', time: '2020' }] })).toEqual(['required at note[0].time']);
  });

  it('the type that a reference names', async () => {
    const elements = {
      request: slicing('type', 'resolve()'),
      'request:order': { min: 1, ...target(`${CORE}ServiceRequest`) },
    };
    const check = await checker(elements);
    expect(await check({ request: [{ reference: 'ServiceRequest/1' }] })).toEqual([]);
    expect(await check({})).toEqual(['required at request']);
  });
});

describe('the rules of a slicing', () => {
  const elements = (more) => ({
    processing: slicing('value', 'description', more),
    'processing:spin': { max: '1' },
    'processing:spin.description': { fixedString: 'spin' },
    'processing:freeze': {},
    'processing:freeze.description': { fixedString: 'freeze' },
  });
  const steps = (text) => ({ processing: text.split(' ').map((description) => ({ description })) });

  it.each([
    [{}, 'mix freeze spin', 'spin spin', 'onlyOne at processing'],
    [{ rules: 'closed' }, 'freeze spin', 'spin mix', 'sliceClosed at processing[1]'],
    [{ rules: 'openAtEnd' }, 'freeze spin mix', 'mix spin', 'sliceAfterOthers at processing[1]'],
    [{ ordered: true }, 'spin mix freeze freeze', 'freeze spin', 'sliceOrder at processing[1]'],
  ])('%j', async (more, good, bad, expected) => {
    const check = await checker(elements(more));
    expect(await check(steps(good))).toEqual([]);
    expect(await check(steps(bad))).toEqual([expected]);
  });

  it('holds each entry to its own slice only', async () => {
    const check = await checker({ ...elements(), 'processing:freeze.procedure': { min: 1 } });
    expect(await check(steps('spin freeze'))).toEqual(['required at processing[1].procedure']);
  });

  it('names the missing slice, and not the element as well', async () => {
    const profile = await profileOf({
      ...elements(),
      processing: { ...slicing('value', 'description'), min: 1 },
      'processing:freeze': { min: 1 },
    });
    expect((await validate({ resourceType: 'Specimen' }, profile)).issues).toMatchObject([
      {
        code: 'required',
        path: 'Specimen.processing',
        elementId: 'Specimen.processing:freeze',
        message: 'Freeze is required.',
      },
    ]);
  });

  it('counts reslices', async () => {
    const check = await checker({
      ...elements(),
      'processing:freeze': slicing('exists', 'procedure', { rules: 'closed' }),
      'processing:freeze/coded': { min: 1 },
      'processing:freeze/coded.procedure': { min: 1 },
    });
    expect(await check(step({ description: 'freeze', procedure: colour('blue') }))).toEqual([]);
    expect(await check(steps('freeze'))).toEqual(['sliceClosed at processing[0]', 'required at processing']);
  });

  it('refuses an entry that is in two slices', async () => {
    const check = await checker({ ...elements(), 'processing:freeze.description': { fixedString: 'spin' } });
    expect(await check(steps('spin'))).toEqual(['sliceAmbiguous at processing[0]']);
  });

  it('neither passes nor blocks an entry whose slice cannot be told', async () => {
    const check = await checker({
      ...elements(),
      processing: slicing('value', 'procedure', { rules: 'closed' }),
      'processing:spin': { min: 1 },
      'processing:spin.procedure': { binding: { strength: 'required', valueSet: `${BASE}fluids` } },
      'processing:freeze': { min: 1 },
      'processing:freeze.procedure': { patternCodeableConcept: colour('blue') },
    });
    const unclear = { procedure: { coding: [{ system: SNOMED, code: '87612001' }] } };
    expect(await check({ processing: [unclear, { procedure: colour('blue') }] })).toEqual([
      'notChecked.slice at processing[0]',
    ]);
    // It may be the first slice, but is surely not the second.
    expect(await check(step(unclear))).toEqual(['notChecked.slice at processing[0]', 'required at processing']);
  });

  it.each([
    ['processing.description', 'repeatsName'],
    ['additive', 'unusable'],
  ])('warns of the faulty discriminator %s', async (path, fault) => {
    const check = await checker({ ...elements(), processing: slicing('value', path) });
    expect(new Set(await check(steps('spin spin')))).toEqual(
      new Set([`warning: slicing.${fault} at processing`, 'onlyOne at processing']),
    );
  });

  it('applies the slice of a choice that does not repeat', async () => {
    const check = await checker({
      'collection.fastingStatus[x]': slicing('type', '$this'),
      'collection.fastingStatus[x]:coded': {
        type: [{ code: 'CodeableConcept' }],
        binding: { strength: 'required', valueSet: `${BASE}warm` },
      },
    });
    expect(await check({ collection: { fastingStatusCodeableConcept: colour('red') } })).toEqual([]);
    expect(await check({ collection: { fastingStatusCodeableConcept: colour('blue') } })).toEqual([
      'binding.error at collection.fastingStatusCodeableConcept',
    ]);
  });
});
