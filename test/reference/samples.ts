import { UCUM } from '../../src/fhir/canonical.js';
import { objectOf, stringOf } from '../../src/fhir/json.js';
import { fixedValueOf, type Entry } from '../../src/draft/index.js';
import { targetTypesOf, typeOfTarget } from '../../src/profile/discriminator.js';
import type { Binding, Shape } from '../../src/profile/model.js';
import { isQuantity } from '../../src/profile/types.js';
import { terminologyOf } from '../../src/terminology/terminology.js';
import type { Random } from './random.js';

/** The parts that a person enters for a datatype: with its text, `true` for any value, or `false` for never. */
export type Parts = Record<string, string | boolean | undefined>;

const MOMENT = '2024-03-04T05:06:07+01:00';
const TEXTS: Record<string, string> = {
  boolean: 'true',
  decimal: '2.50',
  integer: '2',
  integer64: '2',
  positiveInt: '2',
  unsignedInt: '2',
  date: '2024-03-04',
  dateTime: MOMENT,
  instant: MOMENT,
  time: '05:06:07',
  uri: 'http://lab.test/names',
  url: 'http://lab.test/names',
  canonical: 'http://lab.test/names',
  oid: 'urn:oid:2.999.1.2.3',
  uuid: 'urn:uuid:0f8fad5b-d9cb-469f-a165-70867728950e',
  base64Binary: 'YQ==',
};
const TYPED_CODES: Record<string, string> = {
  'urn:ietf:bcp:13': 'text/plain',
  'urn:ietf:bcp:47': 'de',
  'urn:iso-astm:E1762-95:2013': '1.2.840.10065.1.12.1.1',
  'urn:iso:std:iso:3166': 'DE',
  'urn:iso:std:iso:4217': 'EUR',
  [UCUM]: 'mL',
};
const UNITS: Record<string, string> = { Duration: 'min', Age: 'a', Distance: 'cm', Count: '1' };
const PARTS: Record<string, Parts> = {
  CodeableConcept: { coding: true },
  CodeableReference: { concept: true, reference: false },
  Identifier: { system: true, value: true },
  ContactPoint: { system: true, value: true },
  Period: { start: MOMENT, end: '2024-03-04T06:00:00+01:00' },
  Range: { low: true, high: true },
  Ratio: { numerator: true, denominator: true },
  Attachment: { contentType: 'text/plain', data: true, size: false, hash: false },
  Timing: { event: true, repeat: false },
};

/** A code from the list that the form would offer, or one typed by hand where there is no list. */
function codeFor({ library }: Shape, binding: Binding | undefined, random: Random, fixedSystem?: string) {
  const expansion = binding && terminologyOf(library).expand(binding.valueSet);
  const offered = expansion?.concepts.filter(({ system }) => !fixedSystem || system === fixedSystem) ?? [];
  const system = fixedSystem ?? expansion?.openSystems[0] ?? 'http://lab.test/codes';
  return random.pick(offered) ?? { system, code: TYPED_CODES[system] ?? '119297000', display: undefined };
}

export function textFor(shape: Shape, random: Random): string {
  if (shape.binding) return codeFor(shape, shape.binding, random).code;
  return String(shape.limits.minValue ?? TEXTS[shape.type] ?? 'A1');
}

export function partsFor(entry: Entry, binding: Binding | undefined, random: Random): Parts {
  const { shape } = entry;
  const fixed = objectOf(fixedValueOf(entry)) ?? {};
  const codeBinding = shape.children.find(({ name }) => name === 'code')?.shapes[0]?.binding;
  if (shape.type === 'Coding') {
    const { system, code, display } = codeFor(shape, codeBinding ?? binding, random, stringOf(fixed.system));
    return { system, code, display: display ?? false, version: false };
  }
  if (isQuantity(shape.type)) {
    const units = [codeBinding, binding].find((candidate) => candidate?.strength === 'required');
    const unit = units ? codeFor(shape, units, random) : { system: UCUM, code: UNITS[shape.type] ?? 'mL' };
    const code = stringOf(fixed.code) ?? unit.code;
    return {
      value: shape.type === 'Count' ? '2' : true,
      system: unit.system,
      code,
      unit: stringOf(fixed.unit) ?? code,
    };
  }
  if (shape.type === 'Reference') {
    const known = shape.targets.flatMap((target) => typeOfTarget(shape, target) ?? []);
    const type = random.pick(known.length ? known : targetTypesOf(shape));
    return { reference: `${type ?? 'Patient'}/example`, type: false };
  }
  return PARTS[shape.type] ?? {};
}
