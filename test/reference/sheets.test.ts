import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serializeResource, toTransaction } from '../../src/core.js';
import { CORE_PREFIX } from '../../src/fhir/canonical.js';
import { importCase, sheetCases } from '../conformance/sheets.js';
import { imported, SITE } from '../sheets/support.js';
import { Referee } from './referee.js';
import { type ReferenceServer, startReferenceServer } from './server.js';

describe('the reference validator', () => {
  const referee = new Referee();
  const judge = referee.judgeFor('R4', []);
  afterAll(() => {
    referee.save();
    return referee.stop();
  });

  /** The same addresses in each run, so that the verdict can be recorded. */
  function errorsIn(specimens) {
    const fullUrls = specimens.map((_, row) => `urn:uuid:00000000-0000-4000-8000-${String(row).padStart(12, '0')}`);
    return judge(serializeResource(toTransaction(specimens, { fullUrls })), `${CORE_PREFIX}Bundle`);
  }

  it('refuses a transaction with a wrong Specimen', async () => {
    expect(await errorsIn([{ resourceType: 'Specimen', status: 'shipped' }])).not.toEqual([]);
  });

  it.each(sheetCases)(
    'accepts the transactions of $file, by the given and the suggested mapping',
    async (sheetCase) => {
      for (const suggests of [false, true])
        expect(await errorsIn((await importCase(sheetCase, suggests)).specimens)).toEqual([]);
    },
  );
});

describe('a real server', () => {
  let server: ReferenceServer;
  beforeAll(async () => {
    server = await startReferenceServer();
  });
  afterAll(() => server?.stop());

  async function send(specimens) {
    const headers = { 'content-type': 'application/fhir+json' };
    const response = await fetch(server.baseUrl, {
      method: 'POST',
      headers,
      body: serializeResource(toTransaction(specimens)),
    });
    const answer = await response.json();
    return {
      status: response.status,
      said: JSON.stringify(answer.issue),
      statuses: answer.entry?.map(({ response }) => parseInt(response.status)),
      places: answer.entry?.map(({ response }) => response.location.replace(/\/_history.*/, '')),
    };
  }

  const read = async (place) => (await fetch(`${server.baseUrl}/${place}`)).json();

  it('creates nothing twice, and links children to their parents', async () => {
    const labels = ['child', 'a,b', 'a', 'x|y', '1+1 & 2=3?', '$5 #1 100%', 'back\\slash', 'Müller'];
    const source = ['ID;Parent', ...labels.map((label, at) => `${label};${at ? '' : 'a,b'}`)].join('\n');
    const { specimens } = await imported(source, { ID: { path: 'identifier', system: SITE }, Parent: 'parent' });
    const [first, second] = [await send(specimens), await send(specimens)];
    expect(first.statuses, first.said).toEqual(labels.map(() => 201));
    expect([second.statuses, second.places]).toEqual([labels.map(() => 200), first.places]);
    expect((await read(first.places[0])).parent[0].reference).toBe(first.places[1]);

    const later = await send([{ ...specimens[0], identifier: [{ system: SITE, value: 'sibling' }] }, specimens[1]]);
    expect(later.statuses).toEqual([201, 200]);
    expect((await read(later.places[0])).parent[0].reference).toBe(first.places[1]);
  });

  it('does the same by tube and accession number', async () => {
    const mapping = {
      Tube: { path: 'container.identifier', system: SITE },
      Lab: { path: 'accessionIdentifier', system: SITE },
    };
    const { specimens } = await imported('Tube,Lab\nT1,L1\nT2,L1\nT3,\n,L2', mapping);
    const [first, second] = [await send(specimens), await send(specimens)];
    expect(first.statuses, first.said).toEqual([201, 201, 201, 201]);
    expect([second.statuses, second.places]).toEqual([[200, 200, 200, 200], first.places]);
  });

  it('refuses an update of a specimen that has changed since it was read', async () => {
    const [place] = (await send([{ resourceType: 'Specimen', status: 'available' }])).places;
    const stored = await read(place);
    expect((await send([{ ...stored, status: 'unavailable' }])).statuses).toEqual([200]);
    expect([409, 412]).toContain((await send([{ ...stored, status: 'unsatisfactory' }])).status);
    expect((await read(place)).status).toBe('unavailable');
  });
});
