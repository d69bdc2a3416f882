import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { checkSpecimen } from '../../src/core.js';
import { checker, RELEASES, rule } from './helpers.js';

const period = (start, end) => ({ collection: { collectedPeriod: { start, end } } });
const PER_1 = ['per-1 at collection.collectedPeriod'];

describe.each(['UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'])('in %s', (zone) => {
  beforeEach(() => {
    vi.stubEnv('TZ', zone);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2025-06-15T11:00:00Z') });
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.useRealTimers();
  });

  it.each([
    ['2024-05-01T10:00:00.25Z', '2024-05-01T10:00:00.5Z'],
    ['2024-05-01T10:00:00.900000Z', '2024-05-01T10:05:00.100000Z'],
    ['2024-03-31T02:30:00Z', '2024-03-31T03:10:00Z'],
    ['2024-03-10T02:30:00-05:00', '2024-03-10T03:10:00-05:00'],
    ['2024-10-27T02:45:00+02:00', '2024-10-27T02:15:00+01:00'],
    ['2024-05-01T10:15:00Z', '2024-05-01T10:00:00-00:30'],
    ['2016-12-31T23:59:60Z', '2017-01-01T00:00:00Z'],
    ['2024-05-01', '2024-05-02T01:00:00Z'],
    ['2024-05-01T23:00:00Z', '2024-05-02'],
  ])('%s comes before %s', async (earlier, later) => {
    for (const release of RELEASES) {
      const check = await checker({}, [], release);
      expect(await check(period(earlier, later))).toEqual([]);
      expect(await check(period(later, earlier))).toEqual(PER_1);
    }
  });

  it.each([
    '@2024-05-01T10:00:00.5Z = @2024-05-01T12:00:00.500+02:00',
    '@2024-05-01T10:00:00.0001Z < @2024-05-01T10:00:00.0002Z',
    '@2024-05-01T10:00:00.5Z != @2024-05-01T10:00:00.005Z',
    '(@2024-05-01T10:00:00.5Z | @2024-05-01T10:00:00.50Z).count() = 1',
    '(@2024-05-01T10:00:00.5Z | @2024-05-01T10:00:00.25Z).max() = @2024-05-01T10:00:00.5Z',
    '@T10:00:00.25 < @T10:00:00.5',
    '@2024-05-01T10:00:00.25Z.millisecondOf() = 250',
    'receivedTime + 1 day = @2024-03-31T12:00:00Z',
    "receivedTime + 24 'h' = @2024-03-31T12:00:00Z",
    "(receivedTime - 3 weeks).toString() = '2024-03-09T12:00:00Z'",
    'receivedTime = @2024-03-30T12:00:00',
    "(@2024-01-31T23:30:00-02:00 + 1 month).toString() = '2024-02-29T23:30:00-02:00'",
    "(@2024-01-01T00:00:00.25Z - 500 milliseconds).toString() = '2023-12-31T23:59:59.75Z'",
    '@2024-03-30 + 49 hours = @2024-04-01 and @2020 + 24 months = @2022 and @2024-02-29 - 1 year = @2023-02-28',
    '@T23:30:00 + 40 minutes = @T00:10:00',
    'now() > @2025-06-14 and now() - 1 hour = @2025-06-15T10:00:00Z',
  ])('%s', async (expression) => {
    const record = { receivedTime: '2024-03-30T12:00:00Z' };
    expect(await (await checker({ '': rule(expression) }))(record)).toEqual([]);
    expect(await (await checker({ '': rule(`(${expression}).not()`) }))(record)).toEqual(['lab-1 at Specimen']);
  });

  it('takes for today any date that it is somewhere', async () => {
    const check = await checker({ receivedTime: rule('$this = today()') });
    for (const day of [14, 15, 16]) expect(await check({ receivedTime: `2025-06-${day}` })).toEqual([]);
    for (const day of [13, 17])
      expect(await check({ receivedTime: `2025-06-${day}` })).toEqual(['lab-1 at receivedTime']);
  });

  it('leaves a rule on the time of day unchecked', async () => {
    const check = await checker({ '': rule('timeOfDay() < @T12:00:00') });
    expect(await check({})).toEqual(['notChecked.invariant.failed at Specimen']);
  });

  it('holds a time to its limit to the last digit', async () => {
    const check = await checker({ receivedTime: { maxValueDateTime: '2024-05-01T10:00:00Z' } });
    expect(await check({ receivedTime: '2024-05-01T12:00:00.000+02:00' })).toEqual([]);
    expect(await check({ receivedTime: '2024-05-01T10:00:00.0001Z' })).toEqual(['tooLate at receivedTime']);
  });

  it.each([
    ['2025-06-16', []],
    ['2025-06-17', ['collected-in-future']],
    ['2025-06-15T20:00:00', []],
  ])('finds at the bench for a collection on %s: %j', async (collectedDateTime, keys) => {
    const issues = await checkSpecimen({ resourceType: 'Specimen', collection: { collectedDateTime } });
    expect(issues.map(({ key }) => key)).toEqual(keys);
  });
});
