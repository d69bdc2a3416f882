import { ucumUtils } from 'fhirpath';
import { expect, it, vi } from 'vitest';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { convertUnits, isUcumUnit } from '../../src/terminology/ucum.js';

it('knows common units without the library, and accepts none that the library refuses', async () => {
  vi.resetModules();
  const unloaded = (await import('../../src/terminology/ucum.js')).isUcumUnit;
  for (const code of ['mL', 'uL', 'mg', 'h', 'min', 'Cel', 'ng/uL', '10*6/mL', '{cells}/uL', '%', '[g]']) {
    expect(unloaded(code), code).toBe(true);
  }
  expect(unloaded('[in_i]')).toBeUndefined();

  const atoms =
    'g L l m s U mol eq kat Pa [IU] [iU] m2 m3 min h d wk mo a % 10*3 10*12 {x} 1 Cel K [degF] mm[Hg] [g] [pH] [drp]';
  const terms = [...'kdcmunpfMx', ''].flatMap((prefix) => atoms.split(' ').map((atom) => prefix + atom));
  const codes = terms.flatMap((term) => [term, `/${term}`, `${term}{x}`, `${term}/mL`, `mg/${term}/h`]);
  const accepted = codes.filter((code) => unloaded(code));
  expect(accepted.length).toBeGreaterThan(500);
  expect(accepted.filter((code) => ucumUtils.validateUnitString(code).status !== 'valid')).toEqual([]);
});

it('judges the rest by the library, which writes nothing to the console', async () => {
  const log = vi.spyOn(console, 'log');
  const judge = (codes) => whenLoaded(() => codes.filter((code) => isUcumUnit(code)));
  const good = ['[in_i]', 'kg.m/s2', 'mL/min/{1.73_m2}', '{# of tubes}'];
  expect(await judge(good)).toEqual(good);
  const bad = [
    '',
    ' mL',
    'm L',
    'µL',
    'gram',
    'mg/',
    'mg//L',
    '(mg',
    'mg{',
    '2mg',
    'mcg',
    'IU',
    'constructor',
    '__proto__',
  ];
  expect(await judge(bad)).toEqual([]);
  expect(log).not.toHaveBeenCalled();
});

it.each([
  [1000, 'mL', 'L', 1],
  [1.1, 'h', 'min', 66],
  [-80, 'Cel', 'K', 193.15],
  [2, 'odd', 'odd', 2],
  [1, 'g', 'mL', undefined],
  [1, 'odd', 'mL', undefined],
])('converts %s %s to %s', async (value, from, to, expected) => {
  expect(await whenLoaded(() => convertUnits(value, from, to))).toBe(expected);
});
