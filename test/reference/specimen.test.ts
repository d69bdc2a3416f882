import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../demo/bench/catalogue.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { applySpecimenDefinition, makeAliquots, rejectSpecimen } from '../../src/specimen/index.js';
import { publishedDefinitions } from '../conformance/specimen-definitions.js';
import { definition, RELEASES, ucum, withContainer } from '../specimen/fixtures.js';
import { startReferenceServer } from './server.js';
import { isError, startReferenceValidator } from './validator.js';

const additives = (...references) =>
  withContainer({ additive: references.map((reference) => ({ additiveReference: { reference } })) });
const definitions = [
  ...(await publishedDefinitions()).map(({ resource }) => resource),
  ...CATALOGUE,
  definition({ typeTested: undefined }),
  additives('Substance/1'),
  additives('SubstanceDefinition/1', 'SubstanceDefinition/2'),
];

function collected(fhirVersion, subject = 'Patient/1') {
  return {
    ...applySpecimenDefinition(CATALOGUE[0], { subject, fhirVersion }),
    accessionIdentifier: { system: 'urn:oid:2.999.1', value: 'A1' },
    collection: { collectedDateTime: '2025-06-01T08:00:00Z', quantity: ucum(5) },
  };
}

describe.each(RELEASES)('HAPI’s %s validator', (fhirVersion) => {
  let validator;
  beforeAll(async () => {
    validator = await startReferenceValidator();
    await validator.load('core', fhirVersion, []);
  });
  afterAll(() => validator?.stop());

  async function errorsIn(resources) {
    const messages = await Promise.all(
      resources.map((resource) => validator.validate('core', serializeResource(resource))),
    );
    return messages.flatMap((list, index) =>
      list.filter(isError).map(({ location, text }) => `${index} ${location}: ${text}`),
    );
  }

  it('refuses a Specimen that is wrong', async () => {
    expect(await errorsIn([{ ...collected(fhirVersion), status: 'rejected' }])).not.toEqual([]);
  });

  it('accepts every definition, applied', async () => {
    const parameters = { subject: 'Patient/1', collector: 'Practitioner/1', fhirVersion };
    expect(await errorsIn(definitions.map((given) => applySpecimenDefinition(given, parameters)))).toEqual([]);
  });

  it('accepts a rejection for every criterion, and in words', async () => {
    const criteria = definitions.flatMap(({ typeTested = [] }) =>
      typeTested.flatMap((tube) => tube.rejectionCriterion ?? []),
    );
    const reasons = [...new Map(criteria.map((item) => [JSON.stringify(item), item])).values(), 'Leaked'];
    expect(
      await errorsIn(reasons.map((reason) => rejectSpecimen(collected(fhirVersion), reason, { fhirVersion }))),
    ).toEqual([]);
  });

  it('accepts the aliquots of a new, a stored and an uncontained parent', async () => {
    const parents = [{}, { id: 'p', meta: { versionId: '1' } }, { container: undefined, contained: undefined }];
    const options = { count: 2, volume: ucum(500, 'uL'), fhirVersion };
    const made = await Promise.all(
      parents.map((changes) => makeAliquots({ ...collected(fhirVersion), ...changes }, options)),
    );
    expect(await errorsIn(made.map(({ bundle }) => bundle))).toEqual([]);
  });

  it.runIf(fhirVersion === 'R5')('accepts the demo’s catalogue', async () => {
    expect(await errorsIn(CATALOGUE)).toEqual([]);
  });
});

describe('HAPI’s server', () => {
  let server;
  beforeAll(async () => {
    server = await startReferenceServer();
  });
  afterAll(() => server?.stop());

  const read = async (path) =>
    (await fetch(`${server.baseUrl}/${path}`, { headers: { 'cache-control': 'no-cache' } })).json();
  const post = (path, resource) =>
    fetch(`${server.baseUrl}/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/fhir+json' },
      body: serializeResource(resource),
    });

  it('stores a parent with its aliquots, then more of them, and refuses a parent that is out of date', async () => {
    const patient = await (await post('Patient', { resourceType: 'Patient' })).json();
    const first = await makeAliquots(collected('R4', `Patient/${patient.id}`), { count: 2, volume: ucum(1) });
    const { entry } = await (await post('', first.bundle)).json();
    expect(entry.map(({ response }) => response.status)).toEqual(Array(3).fill('201 Created'));

    const address = entry[0].response.location.split('/_history')[0];
    const stored = await read(address);
    const more = { count: 1, volume: ucum(2), firstNumber: 3 };
    expect((await post('', (await makeAliquots(stored, more)).bundle)).status).toBe(200);
    expect([409, 412]).toContain((await post('', (await makeAliquots(stored, more)).bundle)).status);

    const children = await read(`Specimen?parent=${address}`);
    expect(children.entry.map(({ resource }) => resource.identifier[0].value).sort()).toEqual(['A1-1', 'A1-2', 'A1-3']);
    expect((await read(address)).container[0].specimenQuantity).toEqual(ucum(1));
  });
});
