import { expect, it } from 'vitest';
import { toTransaction } from '../../src/core.js';
import { imported, SITE } from './support.js';

const specimen = (json) => ({ resourceType: 'Specimen', ...json });
const requests = (...list) => toTransaction(list.map(specimen)).entry.map(({ request }) => request);
const searches = (...list) => requests(...list).map(({ ifNoneExist }) => ifNoneExist);
const id = (value) => ({ system: SITE, value });

it('creates only what the server lacks, and updates only the version that was read', () => {
  expect(
    requests(
      { identifier: [id('a,b|c & d+')] },
      { identifier: [{ value: 'S' }] },
      { id: 'x', meta: { versionId: '2' } },
    ),
  ).toEqual([
    { method: 'POST', url: 'Specimen', ifNoneExist: `identifier=${SITE}|a%5C%2Cb%5C%7Cc%20%26%20d%2B` },
    { method: 'POST', url: 'Specimen' },
    { method: 'PUT', url: 'Specimen/x', ifMatch: 'W/"2"' },
  ]);
});

it('never lets a server take two rows for one', () => {
  expect(searches({ identifier: [id('study'), id('1')] }, { identifier: [id('study')] })).toEqual([
    `identifier=${SITE}|1`,
    undefined,
  ]);
  expect(
    searches({ accessionIdentifier: id('A') }, { accessionIdentifier: id('A'), identifier: [{ value: '2' }] }),
  ).toEqual([undefined, `identifier=2&accession=${SITE}|A`]);
  expect(searches({ accessionIdentifier: id('A'), parent: [{ reference: 'Specimen/1' }] })).toEqual([undefined]);
  expect(searches({ container: [{ identifier: [id('T')] }] })).toEqual([`container-id=${SITE}|T`]);
});

it('links a child to its parent’s row, wherever that stands', async () => {
  const { specimens } = await imported('Sample ID,Tube ID,Parent\nC1,,P\nP,T1,\nC2,,T1\nC3,,Elsewhere');
  const { entry } = toTransaction(specimens);
  expect(entry.map(({ resource }) => resource.parent?.[0].reference)).toEqual([
    entry[1].fullUrl,
    undefined,
    entry[1].fullUrl,
    undefined,
  ]);
  expect(entry[3].resource.parent).toEqual([{ identifier: { value: 'Elsewhere' } }]);
  const stored = toTransaction([specimens[0], { ...specimens[1], id: 'p' }]);
  expect(stored.entry[0].resource.parent[0].reference).toBe('Specimen/p');
});

it('is well-formed with no specimens, and refuses other things', () => {
  expect(toTransaction([])).toEqual({ resourceType: 'Bundle', type: 'transaction' });
  expect(() => toTransaction([{ resourceType: 'Patient' }])).toThrow('list of Specimens');
});
