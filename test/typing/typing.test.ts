import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { knownUnit } from '../../src/typing/units.js';
import { now, readMoment, showMoment, spellMoment } from '../../src/typing/dates.js';
import { readNumber, showNumber } from '../../src/typing/numbers.js';
import { cleanText, plainText } from '../../src/typing/text.js';
import { isValidPrimitive } from '../../src/fhir/primitives.js';
import { runs } from '../fhir/property-runs.js';

const LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'ja', 'ar-EG', 'nl', 'hu'];
const near = (characters) =>
  fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...characters), maxLength: 30 }));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe('typed text', () => {
  it.each([
    ['\u00a0 left arm\u202f', 'left arm'],
    ['\u0002007-A\u001d\r\n', '007-A'],
    ['a\u200bb\ufeff', 'ab'],
    ['two\nlines', 'two\nlines'],
    ['می\u200cخواهم', 'می\u200cخواهم'],
  ])('cleans %j', (typed, text) => expect(cleanText(typed)).toBe(text));

  it('keeps the leading zeros of an identifier in full-width digits', () => {
    expect(plainText('００４２－Ａ')).toBe('0042-A');
  });
});

describe('typed numbers', () => {
  const read = (typed, locale = 'en-US', type = 'decimal') => readNumber(typed, type, locale, 'R4');

  it.each([
    ['2,5', '2.5'],
    ['2.50', '2.50'],
    [' .5\u00a0', '0.5'],
    ['0,500', '0.500'],
    ['007', '7'],
    ['２．５', '2.5'],
    ['\u221280', '-80'],
    ['-0', '0'],
    ['+4', '4'],
    ['1,234.5', '1234.5'],
    ['1.234,5', '1234.5'],
    ['1\u202f500', '1500'],
    ["1'500.25", '1500.25'],
    ['1,000,000', '1000000'],
    ['1234,567', '1234.567'],
    ['1.500', '1.500'],
    ['1e3', '1e3'],
  ])('reads %j as %s', (typed, value) => expect(read(typed)).toEqual({ value }));

  it.each(['1.2.', '2.', '-', '1,2,3', '1 5', '10²', '½', '5 mL', '1e999', '0x10', 'NaN'])('refuses %j', (typed) => {
    expect(read(typed)).toEqual({ problem: { id: 'typed.decimal' } });
  });

  it.each([
    ['1,500', 'en-US'],
    ['1,500', 'de'],
    ['1.500', 'de'],
  ])('asks what %s means in %s', (typed, locale) => {
    expect(read(typed, locale)).toMatchObject({ problem: { id: 'typed.ambiguous' }, alternatives: ['1.500', '1500'] });
  });

  it('holds whole numbers to their range', () => {
    expect(read('0', 'en', 'positiveInt').problem).toEqual({ id: 'typed.positiveInt' });
    expect(read('2.5', 'en', 'integer').problem).toEqual({ id: 'typed.integer' });
    expect(read('2147483648', 'en', 'integer').problem).toEqual({ id: 'typed.integer' });
  });

  it('shows the decimal mark of the locale', () => {
    expect([showNumber('2.50', 'de'), showNumber('2.50', 'en-US')]).toEqual(['2,50', '2.50']);
  });

  it('gives a valid number or a problem for any text', () => {
    fc.assert(
      fc.property(near("0123456789.,-+e '"), fc.constantFrom(...LOCALES), (typed, locale) => {
        const { value, problem } = read(typed, locale);
        if (value) expect(isValidPrimitive('decimal', value, 'R4') && Number.isFinite(JSON.parse(value))).toBe(true);
        else expect(!!problem).toBe(!!plainText(typed));
      }),
      runs(2000),
    );
  });
});

describe('typed dates', () => {
  it.each([
    ['2019', 'en-US', '2019'],
    ['2019-03', 'de', '2019-03'],
    ['3/2019', 'en-US', '2019-03'],
    ['3/4/2019', 'en-US', '2019-03-04'],
    ['3/4/2019', 'en-GB', '2019-04-03'],
    ['4.3.2019', 'en-US', '2019-03-04'],
    ['4. 3. 2019 14:30', 'de', '2019-03-04T14:30:00+01:00'],
    ['4/7/2019 14h30', 'fr', '2019-07-04T14:30:00+02:00'],
    ['3/4/2019, 12:05 am', 'en-US', '2019-03-04T00:05:00+01:00'],
    ['3/4/2019 2pm', 'en-US', '2019-03-04T14:00:00+01:00'],
    ['２０１９－０３－０４', 'ja', '2019-03-04'],
    ['2019-03-04T05:06:07.890+05:45', 'es', '2019-03-04T05:06:07.890+05:45'],
    ['2019-03-04 05:06z', 'en-US', '2019-03-04T05:06:00Z'],
  ])('reads %s in %s', (typed, locale, value) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    expect(readMoment(typed, 'dateTime', locale)).toEqual({ value });
  });

  it.each([
    '2024-13',
    '2023-02-29',
    '3/4/19',
    '13/13/2019',
    '2019-03-04 24:00',
    '2019-03 10:00',
    '2019-03-04 13:00 pm',
    'soon',
  ])('refuses %s', (typed) => expect(readMoment(typed, 'dateTime', 'en-US').problem?.id).toBe('typed.dateTime'));

  it('holds each type to its own precision', () => {
    expect(readMoment('2019-03-04', 'instant', 'en-US').problem?.id).toBe('typed.instant');
    expect(readMoment('2019-03-04 10:00', 'date', 'en-US').problem?.id).toBe('typed.date');
    expect(readMoment('7:05', 'time', 'en-US')).toEqual({ value: '07:05:00' });
  });

  it('points out the hours that daylight saving skips and repeats', () => {
    vi.stubEnv('TZ', 'America/New_York');
    expect(readMoment('2024-03-10 02:30', 'dateTime', 'en-US')).toEqual({ problem: { id: 'typed.skippedHour' } });
    expect(readMoment('2024-11-03 01:30', 'dateTime', 'en-US')).toEqual({
      value: '2024-11-03T01:30:00-04:00',
      note: { id: 'typed.repeatedHour' },
      alternatives: ['2024-11-03T01:30:00-05:00'],
    });
  });

  it('takes "now" from the local clock, late in the evening west of UTC', () => {
    vi.stubEnv('TZ', 'America/St_Johns');
    vi.useFakeTimers({ now: new Date('2024-01-16T03:00:00Z') });
    expect([now('dateTime'), now('date'), now('time')]).toEqual([
      '2024-01-15T23:30:00-03:30',
      '2024-01-15',
      '23:30:00',
    ]);
  });

  it('spells a date in its own offset, whatever the zone', () => {
    vi.stubEnv('TZ', 'Pacific/Honolulu');
    expect(spellMoment('2019-03-04T00:06:00+05:45', 'en-US')).toBe('Mar 4, 2019, 00:06 UTC+05:45');
    expect(spellMoment('2019-03', 'de')).toBe('März 2019');
  });

  it('reads back whatever it shows, in any locale and zone', () => {
    const instants = fc.date({ min: new Date('1950-01-01'), max: new Date('2090-01-01'), noInvalidDate: true });
    const endings = fc.constantFrom(
      [4, ''],
      [7, ''],
      [10, ''],
      [16, ':00+01:00'],
      [16, ':00-04:00'],
      [19, 'Z'],
      [23, '+05:45'],
    );
    const zones = fc.constantFrom('UTC', 'Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe');
    fc.assert(
      fc.property(instants, endings, fc.constantFrom(...LOCALES), zones, (instant, [length, ending], locale, zone) => {
        vi.stubEnv('TZ', zone);
        const value = instant.toISOString().slice(0, length) + ending;
        expect(readMoment(showMoment(value, locale), 'dateTime', locale).value).toBe(value);
      }),
      runs(500),
    );
  });

  it('gives a valid value or a problem for any text', () => {
    const types = fc.constantFrom('date', 'dateTime', 'instant', 'time');
    fc.assert(
      fc.property(
        fc.constantFrom('', '2019-03-04 ', '0001-01-01T'),
        near('0123456789-/.:TZ+ ap'),
        types,
        (start, rest, type) => {
          const { value, problem } = readMoment(start + rest, type, 'en-US');
          expect(value ? isValidPrimitive(type, value, 'R4') : !!problem === !!plainText(start + rest)).toBe(true);
        },
      ),
      runs(2000),
    );
  });
});

describe('typed units', () => {
  it.each([
    ['ml', 'mL'],
    ['ML', 'mL'],
    ['cc', 'mL'],
    ['µL', 'uL'],
    ['μl', 'uL'],
    ['°C', 'Cel'],
    ['hours', 'h'],
    ['mg/dl', 'mg/dL'],
  ])('takes %s for %s', (typed, code) => expect(knownUnit(typed)?.[0]).toBe(code));

  it.each(['mM', 'uM', 'G', 'Mg', 'ms', 'M'])('does not take %s for a unit that only looks like it', (typed) => {
    expect(knownUnit(typed)).toBeUndefined();
  });
});
