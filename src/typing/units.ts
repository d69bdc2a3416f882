import type { Shape } from '../profile/model.js';
import { plainText } from './text.js';

/** A UCUM code, the symbol that people write for it, and other ways that they type it. */
export type Unit = readonly [code: string, symbol: string, ...aliases: string[]];

const VOLUME: Unit[] = [
  ['mL', 'mL', 'ml', 'cc', 'ccm', 'millilitre', 'milliliter'],
  ['uL', 'µL', 'ul', 'mcl', 'microlitre', 'microliter'],
  ['dL', 'dL', 'dl'],
  ['L', 'L', 'l', 'litre', 'liter'],
  ['[drp]', 'drops', 'drop', 'gtt'],
];
const MASS: Unit[] = [
  ['g', 'g', 'gram'],
  ['mg', 'mg', 'milligram'],
  ['ug', 'µg', 'mcg', 'microgram'],
  ['ng', 'ng'],
  ['kg', 'kg', 'kilogram'],
];
const LENGTH: Unit[] = [
  ['mm', 'mm'],
  ['cm', 'cm'],
  ['um', 'µm', 'micron'],
  ['m', 'm'],
  ['km', 'km'],
];
const TIME: Unit[] = [
  ['min', 'min', 'minute'],
  ['h', 'h', 'hr', 'hour'],
  ['d', 'd', 'day'],
  ['s', 's', 'sec', 'second'],
  ['wk', 'wk', 'week'],
  ['mo', 'mo', 'month'],
  ['a', 'yr', 'year'],
];
const TEMPERATURE: Unit[] = [
  ['Cel', '°C', 'ºC', '℃', 'celsius', 'degC'],
  ['[degF]', '°F', 'ºF', '℉', 'fahrenheit', 'degF'],
  ['K', 'K', 'kelvin'],
];
const COUNT: Unit[] = [['1', 'count', 'piece']];
const OTHER: Unit[] = [
  ['%', '%', 'percent'],
  ['mg/dL', 'mg/dL'],
  ['mmol/L', 'mmol/L'],
  ['ng/uL', 'ng/µL'],
  ['[iU]', 'IU'],
];

export const ALL_UNITS: readonly Unit[] = [...VOLUME, ...MASS, ...COUNT, ...LENGTH, ...TIME, ...TEMPERATURE, ...OTHER];

/** The units to offer first, from the type and from what the element is called. */
export function suitedUnits(shape: Shape, names: string): readonly Unit[] {
  if (/^(Duration|Age)$/.test(shape.type) || /duration|period/i.test(names)) return TIME;
  if (shape.type === 'Distance') return LENGTH;
  if (shape.type === 'Count') return COUNT;
  if (/temp[eé]rat/i.test(names)) return TEMPERATURE;
  if (/capacity|volume/i.test(names)) return VOLUME;
  return /Specimen\..*quantity/i.test(names) ? [...VOLUME, ...MASS, ...COUNT] : ALL_UNITS;
}

/** With the micro signs as UCUM writes them. */
export function asUcum(typed: string): string {
  return plainText(typed)
    .replace(/[µμ]/g, 'u')
    .replace(/ ?\/ ?/g, '/');
}

/** A unit that people commonly write this way. Case is ignored, except for a single letter: `G` is not `g`. */
export function knownUnit(typed: string): Unit | undefined {
  const text = asUcum(typed);
  const spellings = (unit: Unit): string[] => unit.map(asUcum);
  // `mM` is millimolar and `Mg` a tonne, so mixed case counts where it differs in the first two letters.
  const loose = text.length > 1 && !/^(mM|uM|Mg|Mm)$/.test(text) ? text.toLowerCase() : undefined;
  return (
    ALL_UNITS.find((unit) => spellings(unit).includes(text)) ??
    ALL_UNITS.find((unit) =>
      spellings(unit).some((name) => name.toLowerCase() === loose || (name.length > 2 && `${name}s` === loose)),
    )
  );
}
