import { describe, expect, it } from 'vitest';
import { applySpecimenDefinition, checkSpecimen } from '../../src/specimen/index.js';
import { coded, definition, GEL, gelTube, HEPARIN, RELEASES, specimen, ucum, withContainer } from './fixtures.js';

const now = Date.parse('2025-06-15T12:00:00Z');
const NOON = '2025-06-01T12:00:00Z';

async function found(content, options = {}) {
  const issues = await checkSpecimen(specimen(content), { now, ...options });
  return issues.map(({ key, path, notChecked }) => `${key}${notChecked ? '?' : ''} ${path.replace('Specimen.', '')}`);
}

const at = (collectedDateTime, receivedTime) => ({ collection: { collectedDateTime }, receivedTime });
const holding = (quantity, ...amounts) => ({
  collection: { quantity },
  container: amounts.map((specimenQuantity) => ({ specimenQuantity })),
});
const identified = (...identifiers) => ({ container: identifiers.map((item) => ({ identifier: [item].flat() })) });
const allDay = { collectedPeriod: { start: '2025-06-01T08:00:00Z', end: '2025-06-02T08:00:00Z' } };

describe('plausibility', () => {
  it.each([
    [at('2025-06-15T12:05:00Z'), 'collected-in-future collection.collectedDateTime'],
    [at('2025-07'), 'collected-in-future collection.collectedDateTime'],
    [
      { collection: { collectedPeriod: { start: NOON, end: '2026' } } },
      'collected-in-future collection.collectedPeriod.end',
    ],
    [at(NOON, '2025-06-01T13:59:00+02:00'), 'received-before-collected receivedTime'],
    [at('2025-06-02', '2025-06-01T23:00:00-08:00'), 'received-before-collected receivedTime'],
    [{ collection: allDay, receivedTime: NOON }, 'received-before-collected receivedTime'],
    [
      { ...at(NOON), processing: [{}, { timePeriod: { start: '2025-05' } }] },
      'processed-before-collected processing[1].timePeriod.start',
    ],
    [holding(ucum(-1)), 'negative-quantity collection.quantity'],
    [{ container: [{ capacity: ucum(-1) }] }, 'negative-quantity container[0].capacity'],
    [holding(ucum(5), ucum(3), ucum(2001, 'uL')), 'more-than-collected collection.quantity'],
    [holding({ value: 1, unit: 'ml' }, { value: 1100, unit: 'µL' }), 'more-than-collected collection.quantity'],
    [holding(ucum(5), ucum(3, 'g')), 'more-than-collected? collection.quantity'],
    [holding(ucum(5), { value: 3 }), 'more-than-collected? collection.quantity'],
    [
      identified({ value: 'A', system: 'urn:x' }, [{ value: 'B' }, { value: 'A' }]),
      'duplicate-container container[1].identifier[1]',
    ],
    [
      { container: [{ device: { reference: 'Device/1' } }, { device: { reference: 'Device/1' } }] },
      'duplicate-container container[1].device',
    ],
    [
      {
        contained: ['a', 'b'].map((id) => ({ resourceType: 'Device', id, identifier: [{ value: 'A' }] })),
        container: ['#a', '#b'].map((reference) => ({ device: { reference } })),
      },
      'duplicate-container container[1].device',
    ],
  ])('finds in %j: %s', async (content, expected) => {
    expect(await found(content)).toEqual([expected]);
  });

  it.each([
    at('2025-06-15T12:00:30Z'),
    at('2025'),
    at(NOON, '2025-06-01T07:00:00-05:00'),
    at(NOON, '2025-06-01'),
    at('2025-06-01', '2025-06-01T00:30:00+09:00'),
    at('yesterday', 'today'),
    { collection: allDay, processing: [{ timeDateTime: NOON }] },
    holding(ucum(0.3), ucum(0.1), ucum(0.1), ucum(0.1)),
    holding(ucum(0.001, 'L'), ucum(1000, 'uL')),
    identified({ value: 'A', system: 'urn:x' }, { value: 'A', system: 'urn:y' }),
    identified([{ value: 'A' }, { value: 'A' }]),
    { collection: 'x', container: [null, 3, { identifier: 'A' }], processing: 7 },
  ])('finds nothing in %j', async (content) => {
    expect(await found(content)).toEqual([]);
  });

  it('gives warnings of its own source, which a host can make errors or turn off', async () => {
    const given = specimen(holding(ucum(1), ucum(2)));
    const check = (level) => checkSpecimen(given, { levels: { 'more-than-collected': level } });
    const message = 'The containers hold 2 mL, but only 1 mL was collected.';
    expect(await check()).toMatchObject([{ severity: 'warning', source: 'bench', message }]);
    expect(await check('error')).toMatchObject([{ severity: 'error' }]);
    expect(await check('off')).toEqual([]);
  });

  it('never makes an error of what was not checked', async () => {
    const issues = await checkSpecimen(specimen(holding(ucum(1), ucum(2, 'g'))), {
      levels: { 'more-than-collected': 'error' },
    });
    expect(issues).toMatchObject([{ severity: 'warning', notChecked: true }]);
  });

  it('refuses what is no Specimen', async () => {
    await expect(checkSpecimen(definition())).rejects.toThrow('A Specimen is needed');
  });
});

describe('against a definition', () => {
  const tube = (type, specimenQuantity) => ({ container: [{ type, specimenQuantity }] });

  it.each([
    [tube(GEL, ucum(1999, 'uL')), ['minimum-volume container[0].specimenQuantity']],
    [tube(GEL, ucum(2000, 'uL')), []],
    [tube(GEL, ucum(0.005, 'L')), []],
    [tube(GEL, ucum(5.1)), ['capacity container[0].specimenQuantity']],
    [tube(HEPARIN, ucum(1)), []],
    [tube(HEPARIN, ucum(4)), ['capacity container[0].specimenQuantity']],
    [tube({ text: 'gel TUBE' }, ucum(4)), []],
    [
      tube(GEL, ucum(3, 'g')),
      ['minimum-volume? container[0].specimenQuantity', 'capacity? container[0].specimenQuantity'],
    ],
    [tube(coded('cup', 'Gel tube')), ['container-type container[0].type']],
    [{ collection: { quantity: ucum(1) } }, ['minimum-volume collection.quantity']],
    [
      { collection: { quantity: ucum(9) }, container: [{ type: GEL }, { type: HEPARIN }] },
      ['capacity collection.quantity'],
    ],
    [{ collection: { quantity: ucum(8) }, container: [{ type: GEL }, { type: HEPARIN }] }, []],
    [{ type: coded('urine', 'Urine') }, ['specimen-type type']],
    [{ type: gelTube.type }, []],
    [at(NOON, '2025-06-01T20:00:00Z'), []],
    [at(NOON, '2025-06-01T20:00:01Z'), ['max-duration receivedTime']],
    [at(NOON, '2025-06-01'), ['max-duration? receivedTime']],
    [at('2025-06-01', '2025-06-03'), ['max-duration receivedTime']],
    [{ collection: allDay, receivedTime: '2025-06-02T09:00:00Z' }, []],
    [{ ...at(NOON, '2025-06-09'), ...tube(HEPARIN) }, []],
  ])('finds in %j: %j', async (content, expected) => {
    expect(await found(content, { definition: definition() })).toEqual(expected);
  });

  it.each(RELEASES)('flags a short draw in what apply wrote for %s, and nothing before', async (fhirVersion) => {
    const applied = applySpecimenDefinition(definition(), { subject: 'Patient/1', fhirVersion });
    expect(await checkSpecimen(applied, { definition: definition() })).toEqual([]);
    applied.container[0].specimenQuantity = ucum(1.5);
    expect(await checkSpecimen(applied, { definition: definition() })).toMatchObject([
      { message: '1.5 mL is too little. This test needs at least 2 mL.' },
    ]);
  });

  it.each([
    ['2 mL', 'minimum-volume'],
    ['1,5 ml', 'minimum-volume'],
    ['1,500 uL', 'minimum-volume?'],
    ['to the mark', 'minimum-volume?'],
  ])('reads the minimum "%s"', async (minimumVolumeString, key) => {
    const issues = await found(holding(ucum(1)), { definition: withContainer({ minimumVolumeString }) });
    expect(issues).toEqual([`${key} collection.quantity`]);
  });

  it('does not call it late if an allowance is in an unknown unit', async () => {
    const handling = [{ maxDuration: ucum(1, 'h') }, { maxDuration: { value: 2, unit: 'shifts' } }];
    const options = { definition: definition({ typeTested: [{ ...gelTube, handling }] }) };
    expect(await found(at(NOON, '2025-06-01T12:30:00Z'), options)).toEqual([]);
    expect(await found(at(NOON, '2025-06-01T15:00:00Z'), options)).toEqual(['max-duration? receivedTime']);
  });

  it('says that a definition is retired, and which parts of it are malformed', async () => {
    const given = {
      ...withContainer({ capacity: { value: 'five' } }),
      status: 'retired',
      modifierExtension: [{ url: 'urn:x' }],
    };
    const [retired, unread] = await checkSpecimen(specimen(), { definition: given });
    expect(retired.message).toContain('withdrawn');
    expect(unread.message).toContain('modifierExtension, typeTested[0].container.capacity');
  });
});
