import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { terminologyOf } from '../../src/terminology/terminology.js';
import { Run } from '../../src/validation/run.js';
import { validate } from '../../src/validation/validate.js';
import { runs } from '../fhir/property-runs.js';
import { BASE, colour, extension, profileOf, RELEASES, rule, slicing, SNOMED, structure, ucum } from './helpers.js';

// Each of these makes the verdict on a subtree depend on something outside it.
const elements = {
  type: { binding: { strength: 'required', valueSet: `${BASE}fluids` } },
  parent: { type: [{ code: 'Reference', targetProfile: [`${BASE}available`] }] },
  collection: rule('collected.exists() implies %resource.status.exists()'),
  processing: slicing('value', 'description', { ordered: true }),
  'processing:spin': { max: '1', ...rule('additive.resolve().exists()') },
  'processing:spin.description': { fixedString: 'spin' },
  'processing:freeze': rule("time.exists() or description = 'mix'"),
  'processing:freeze.description': { fixedString: 'freeze' },
};
const definitions = [
  structure('available', 'Specimen', { status: { min: 1 } }),
  extension('placed', {}, { context: [{ type: 'fhirpath', expression: 'processing.first()' }] }),
];
const blood = { system: SNOMED, code: '87612001' };
const placed = [{ url: `${BASE}placed`, valueString: 'a' }];

const start = {
  resourceType: 'Specimen',
  status: 'available',
  contained: [
    { resourceType: 'Specimen', id: 'a', status: 'available', subject: { reference: '#b' } },
    { resourceType: 'Device', id: 'b' },
  ],
  subject: { reference: '#b' },
  parent: [{ reference: '#a' }, { reference: 'Specimen/1' }],
  type: { coding: [blood] },
  collection: { collectedPeriod: { start: '2020', end: '2021' }, quantity: ucum(1, 'mL') },
  processing: [
    { extension: placed, description: 'spin', additive: [{ reference: '#b' }] },
    { description: 'freeze', timeDateTime: '2020' },
    { id: 'a', description: 'mix' },
  ],
  note: [{ text: 'a' }, { authorString: 'b' }],
};
const values = frozenCopy([
  'a',
  'b',
  '#a',
  '#b',
  '#',
  'spin',
  'freeze',
  '2019',
  'Device',
  'Specimen',
  '',
  3,
  null,
  {},
  [],
  placed,
  colour('red'),
]);

function pathsOf(value, path = []) {
  const keys = value && typeof value === 'object' ? Object.keys(value) : [];
  return keys.flatMap((key) => [[...path, key], ...pathsOf(value[key], [...path, key])]);
}

/** As the form does it: new objects along the path, and all others shared. */
function update(holder, [key, ...rest], change) {
  const next = rest.length ? update(holder[key], rest, change) : change(holder[key]);
  const copy = Array.isArray(holder) ? [...holder] : { ...holder };
  if (next !== undefined) copy[key] = next;
  else if (Array.isArray(copy)) copy.splice(key, 1);
  else delete copy[key];
  return Object.freeze(copy);
}

function edit(resource, [kind, where, what]) {
  const paths = pathsOf(resource).filter((path) => path.join() !== 'resourceType');
  if (!paths.length) return resource;
  const onList = (change) => (value) => (Array.isArray(value) ? Object.freeze(change(value)) : value);
  const changes = {
    set: () => values[what % values.length],
    remove: () => undefined,
    graft: () => paths[what % paths.length].reduce((value, key) => value[key], resource),
    reverse: onList((list) => [...list].reverse()),
    double: onList((list) => [...list.slice(-1), ...list]),
  };
  const lists = paths.filter((path) => path.at(-1) === '0').map((path) => path.slice(0, -1));
  const places = /reverse|double/.test(kind) && lists.length ? lists : paths;
  return update(resource, places[where % places.length], changes[kind]);
}

const choice = fc.noBias(fc.nat(9999));
const edits = fc.array(
  fc.tuple(fc.constantFrom('set', 'remove', 'graft', 'reverse', 'double', 'answer'), choice, choice),
  { minLength: 4, maxLength: 12 },
);

describe.each(RELEASES)('in %s', (release) => {
  it('validating after each edit gives what validating from nothing gives', async () => {
    const profile = await profileOf(elements, definitions, release);
    const property = fc.asyncProperty(edits, async (steps) => {
      let resource = frozenCopy(start);
      await validate(resource, profile);
      for (const step of steps) {
        if (step[0] === 'answer') terminologyOf(profile.library).remember(`${BASE}fluids`, blood, step[1] % 2 === 0);
        else resource = edit(resource, step);
        expect(await validate(resource, profile)).toEqual(
          await validate(JSON.parse(JSON.stringify(resource)), profile),
        );
      }
    });
    await fc.assert(property, runs(40));
  });
});

it('does not look into the containers that an edit left alone', async () => {
  const profile = await profileOf();
  const container = Array.from({ length: 100 }, (_, index) => ({
    identifier: [{ value: `${index}` }],
    description: 'a',
    specimenQuantity: ucum(1, 'mL'),
  }));
  const resource = frozenCopy({ resourceType: 'Specimen', container });
  await validate(resource, profile);
  const check = vi.spyOn(Run.prototype, 'check');
  const { issues } = await validate(
    update(resource, ['container', 7, 'description'], () => ''),
    profile,
  );
  expect(issues).toMatchObject([{ path: 'Specimen.container[7].description' }]);
  expect(check.mock.calls.filter(([node]) => node.parent?.key === 'container')).toHaveLength(3);
  check.mockRestore();
});
