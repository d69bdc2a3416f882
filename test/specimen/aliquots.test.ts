import { describe, expect, it } from 'vitest';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { checkSpecimen, makeAliquots } from '../../src/specimen/index.js';
import { errorsOf } from './errors.js';
import { BLOOD, RELEASES, specimen, ucum } from './fixtures.js';

const system = 'https://lab.example.org/specimens';
const parentOf = (content = {}) =>
  frozenCopy(
    specimen({
      identifier: [{ system, value: 'S7' }],
      type: BLOOD,
      collection: { collectedDateTime: '2025-06-01', quantity: ucum(5) },
      ...content,
    }),
  );
const two = { count: 2, volume: ucum(1) };

describe('makeAliquots', () => {
  it('makes children that name their parent, in one transaction', async () => {
    const { parent, aliquots, bundle, remaining } = await makeAliquots(parentOf(), two);
    const identifier = [{ system, value: 'S7-2' }];
    expect(aliquots[1]).toStrictEqual(
      specimen({
        identifier,
        status: 'available',
        type: BLOOD,
        parent: [{ reference: bundle.entry[0].fullUrl }],
        collection: { collectedDateTime: '2025-06-01', quantity: ucum(1) },
        container: [{ identifier, specimenQuantity: ucum(1) }],
      }),
    );
    expect(remaining).toEqual(ucum(3));
    expect(bundle.type).toBe('transaction');
    expect(bundle.entry.map(({ resource }) => resource)).toEqual([parent, ...aliquots]);
    expect(new Set(bundle.entry.map(({ fullUrl }) => fullUrl)).size).toBe(3);
  });

  it('updates a stored parent, unless it has changed since', async () => {
    const { aliquots, bundle } = await makeAliquots(parentOf({ id: 'p', meta: { versionId: '3' } }), two);
    expect(bundle.entry[0].request).toEqual({ method: 'PUT', url: 'Specimen/p', ifMatch: 'W/"3"' });
    expect(aliquots[0].parent).toEqual([{ reference: 'Specimen/p' }]);
  });

  it.each(RELEASES)('gives valid and plausible specimens in %s', async (fhirVersion) => {
    const { parent, aliquots } = await makeAliquots(parentOf(), { ...two, fhirVersion });
    for (const resource of [parent, ...aliquots]) {
      expect(await errorsOf(resource, fhirVersion)).toEqual([]);
      expect(await checkSpecimen(resource)).toEqual([]);
    }
  });

  it('draws from the containers in order, each in its own unit', async () => {
    const container = [ucum(1), ucum(2500, 'uL'), ucum(1)].map((specimenQuantity) => ({ specimenQuantity }));
    const { parent } = await makeAliquots(parentOf({ container }), { count: 3, volume: ucum(600, 'uL') });
    expect(parent.container.map(({ specimenQuantity }) => specimenQuantity)).toEqual([
      ucum(0),
      ucum(1700, 'uL'),
      ucum(1),
    ]);
  });

  it('takes all there is, and then no more', async () => {
    const given = parentOf({ collection: { quantity: ucum(0.3) } });
    const { parent, remaining } = await makeAliquots(given, { count: 3, volume: ucum(0.1) });
    expect(remaining.value).toBe(0);
    await expect(makeAliquots(parent, { count: 1, volume: ucum(1, 'uL') })).rejects.toThrow('there is only 0 mL');
  });

  it.each([{}, { quantity: ucum(5, 'g') }])('tells no remainder for the collection %j', async (collection) => {
    const given = parentOf({ collection: { collectedDateTime: '2025', ...collection } });
    const { parent, aliquots, remaining } = await makeAliquots(given, two);
    expect([parent, aliquots.length, remaining]).toEqual([given, 2, undefined]);
  });

  it('takes along security labels and the contained resources that a child refers to', async () => {
    const security = [{ system: 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality', code: 'R' }];
    const contained = [
      { resourceType: 'Substance', id: 'unused' },
      { resourceType: 'Patient', id: 'who', managingOrganization: { reference: '#ward' } },
      { resourceType: 'Organization', id: 'ward' },
    ];
    const given = parentOf({ meta: { security, profile: ['urn:x'] }, contained, subject: { reference: '#who' } });
    const [child] = (await makeAliquots(given, two)).aliquots;
    expect([child.meta, child.contained]).toEqual([{ security }, contained.slice(1)]);
  });

  it.each([
    [{}, { identifiers: ['X', { system, value: 'Y' }] }, [{ value: 'X' }, { system, value: 'Y' }]],
    [
      {},
      { firstNumber: 9 },
      [
        { system, value: 'S7-9' },
        { system, value: 'S7-10' },
      ],
    ],
    [
      { identifier: undefined, container: [{ identifier: [{ system, value: 'T' }] }] },
      {},
      [{ value: 'T-1' }, { value: 'T-2' }],
    ],
  ])('names the children of %j with %j', async (content, options, expected) => {
    const { aliquots } = await makeAliquots(parentOf(content), { ...two, ...options });
    expect(aliquots.flatMap(({ identifier }) => identifier)).toEqual(expected);
  });

  it.each([
    [{}, { count: 6 }, 'That takes 6 mL, but there is only 5 mL.'],
    [{}, { volume: ucum(2501, 'uL') }, 'That takes 5.002 mL'],
    ...[0, 1.5, '2', 1001].map((count) => [{}, { count }, 'whole number from 1 to 1000']),
    ...[ucum(0), ucum(-1), { value: 1 }, 1].map((volume) => [{}, { volume }, 'more than zero, and have a unit']),
    [{}, { identifiers: ['X', 'X'] }, '2 different identifiers'],
    [{}, { identifiers: ['X'] }, '2 different identifiers'],
    [{}, { firstNumber: 0 }, 'numbering must start'],
    [{ status: 'unsatisfactory' }, {}, 'that is available'],
    [{ identifier: undefined }, {}, 'an identifier first'],
  ])('refuses %j with %j', async (content, options, message) => {
    await expect(makeAliquots(parentOf(content), { ...two, ...options })).rejects.toThrow(message);
  });
});
