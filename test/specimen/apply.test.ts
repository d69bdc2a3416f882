import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/fhir/errors.js';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { parseJson } from '../../src/fhir/parse-json.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { applySpecimenDefinition as apply } from '../../src/specimen/index.js';
import { errorsOf } from './errors.js';
import {
  BLOOD,
  coded,
  definition,
  GEL,
  gelTube,
  HEPARIN,
  heparinTube,
  RELEASES,
  ucum,
  withContainer,
} from './fixtures.js';

const subject = 'Patient/1';

describe('applySpecimenDefinition', () => {
  it('writes the type, people, method and preferred tube, and nothing else', () => {
    expect(apply(frozenCopy(definition()), { subject, collector: 'Practitioner/2' })).toStrictEqual({
      resourceType: 'Specimen',
      type: BLOOD,
      subject: { reference: subject },
      collection: { collector: { reference: 'Practitioner/2' }, method: coded('vein', 'From a vein') },
      container: [{ type: GEL, capacity: ucum(5), additiveCodeableConcept: coded('silica', 'Silica') }],
    });
  });

  it('makes the container a contained Device in R5', () => {
    const { contained, container } = apply(definition(), { subject, fhirVersion: 'R5' });
    expect(container).toEqual([{ device: { reference: '#container-1' } }]);
    expect(contained).toEqual([
      {
        resourceType: 'Device',
        id: 'container-1',
        type: [GEL],
        property: [
          { type: { text: 'Capacity' }, valueQuantity: ucum(5) },
          { type: { text: 'Additive' }, valueCodeableConcept: coded('silica', 'Silica') },
        ],
      },
    ]);
  });

  it.each(RELEASES)('is valid in %s', async (fhirVersion) => {
    const result = apply(definition(), { subject, collector: 'Practitioner/2', fhirVersion });
    expect(await errorsOf(result, fhirVersion)).toEqual([]);
  });

  it('gives the same each time, and shares nothing with its input', () => {
    const given = definition();
    const first = apply(given, { subject });
    expect(apply(given, { subject })).toEqual(first);
    first.type.coding[0].code = 'changed';
    expect(given.typeCollected.coding[0].code).toBe('blood');
  });

  it('keeps the digits of a capacity', async () => {
    const given = await parseJson(JSON.stringify(withContainer({ capacity: ucum(4.5) })).replace('4.5', '4.50'));
    expect(serializeResource(apply(given, { subject }))).toContain('"value":4.50,');
  });

  it('takes a Parameters resource, with or without the definition', () => {
    const parameter = [
      { name: 'subject', valueString: subject },
      { name: 'collector', valueReference: { reference: 'Practitioner/2' } },
      ...['userType', 'userLanguage', 'userTaskContext', 'setting', 'settingContext'].map((name) => ({
        name,
        valueCodeableConcept: { text: name },
      })),
    ];
    const whole = {
      resourceType: 'Parameters',
      parameter: [...parameter, { name: 'specimenDefinition', resource: definition() }],
    };
    const expected = apply(definition(), { subject, collector: 'Practitioner/2', fhirVersion: 'R5' });
    expect(apply(whole, { fhirVersion: 'R5' })).toEqual(expected);
    expect(apply(definition(), { resourceType: 'Parameters', parameter }, { fhirVersion: 'R5' })).toEqual(expected);
    expect(() => apply(definition(), whole)).toThrow('Only one specimenDefinition');
  });

  it('takes the patient among subjects of several types, and a repeated subject once', () => {
    expect(apply(definition(), { subject: ['Location/9', subject, subject] }).subject).toEqual({ reference: subject });
  });

  it.each([
    'https://example.org/fhir/Patient/1/_history/2',
    'urn:uuid:0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0',
    'Group/g',
  ])('takes the subject %s', (reference) =>
    expect(apply(definition(), { subject: reference }).subject).toEqual({ reference }),
  );

  it.each([
    [{}, 'A subject is required'],
    [{ subject: [] }, 'A subject is required'],
    [{ subject: '' }, 'must be a reference'],
    [{ subject: '123' }, 'must be a reference'],
    [{ subject: 'Patient/' }, 'must be a reference'],
    [{ subject: { resourceType: 'Patient', id: '1' } }, 'must be a reference'],
    [{ subject: [subject, 'Patient/2'] }, 'Apply once for each'],
    [{ subject: 'Observation/1' }, 'cannot be a Observation'],
    [{ subject: 'Location/1', fhirVersion: 'STU3' }, 'In STU3 the subject'],
    [{ subject, collector: subject }, 'In R4 the collector'],
    [{ subject, colector: 'Practitioner/2' }, '"colector" is not a parameter'],
    [{ subject, fhirVersion: 'R9' }, 'not one of'],
  ])('refuses %j', (parameters, message) => {
    expect(() => apply(definition(), parameters)).toThrow(message);
  });

  it.each([undefined, 'text', {}, { resourceType: 'Patient' }, { resourceType: 'Bundle' }])(
    'refuses the definition %j',
    (given) => {
      expect(() => apply(given, { subject })).toThrow(InputError);
    },
  );

  it('applies what there is of a definition that is retired or has no tube', () => {
    expect(apply(definition({ status: 'retired' }), { subject })).toEqual(apply(definition(), { subject }));
    const { type, container } = apply(definition({ typeTested: undefined }), { subject, fhirVersion: 'R5' });
    expect([type, container]).toEqual([BLOOD, undefined]);
  });

  it('falls back on an alternate tube, and prefers one that is not derived', () => {
    const typeOf = (typeTested) => apply(definition({ typeTested }), { subject }).container[0].type;
    expect(typeOf([heparinTube])).toEqual(HEPARIN);
    expect(typeOf([{ ...heparinTube, preference: 'preferred', isDerived: true }, gelTube])).toEqual(GEL);
  });

  it('collects what is tested when no other type is named, unless that is derived', () => {
    const typeOf = (tube) => apply(definition({ typeCollected: undefined, typeTested: [tube] }), { subject }).type;
    expect(typeOf(gelTube)).toEqual(gelTube.type);
    expect(typeOf({ ...gelTube, isDerived: true })).toBeUndefined();
  });

  it.each([
    [[{ reference: 'Substance/edta' }], { additiveReference: { reference: 'Substance/edta' } }],
    [[{ reference: 'SubstanceDefinition/edta', display: 'EDTA' }], { additiveCodeableConcept: { text: 'EDTA' } }],
    [[{ reference: '#own' }], { additiveCodeableConcept: coded('own', 'Own') }],
    [[{ display: 'Fluoride' }, { display: 'Oxalate' }], { additiveCodeableConcept: { text: 'Fluoride + Oxalate' } }],
  ])('writes the additives %j in a form that a container allows', (references, expected) => {
    const given = withContainer({ additive: references.map((additiveReference) => ({ additiveReference })) });
    const contained = [{ resourceType: 'Substance', id: 'own', code: coded('own', 'Own') }];
    expect(apply({ ...given, contained }, { subject }).container).toEqual([expected]);
  });

  it('reads the cross-version extension', () => {
    const prefix = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-SpecimenDefinition';
    const container = [
      { url: 'type', valueCodeableConcept: GEL },
      { url: 'capacity', valueQuantity: ucum(5) },
      { url: 'additive', extension: [{ url: 'additive', valueCodeableConcept: coded('silica', 'Silica') }] },
    ];
    const tube = [
      { url: 'preference', valueCode: 'preferred' },
      { url: 'container', extension: container },
    ];
    const extension = [
      { url: `${prefix}.typeCollected`, valueCodeableConcept: BLOOD },
      { url: `${prefix}.typeTested`, extension: [{ url: 'preference', valueCode: 'alternate' }] },
      { url: `${prefix}.typeTested`, extension: tube },
    ];
    expect(apply({ resourceType: 'Basic', extension }, { subject, fhirVersion: 'STU3' })).toEqual(
      apply(definition({ collection: undefined }), { subject }),
    );
  });

  it('writes a valid Specimen whatever is wrong in the definition', async () => {
    const pathsOf = (node, path = []) =>
      typeof node === 'object'
        ? [path, ...Object.keys(node).flatMap((key) => pathsOf(node[key], [...path, key]))]
        : [path];
    const paths = pathsOf(definition()).filter(([key]) => key && key !== 'resourceType');
    const wrong = fc.constantFrom(null, undefined, '', ' ', -1, true, [], {}, [[]], [null], { value: 'x' });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...paths),
        wrong,
        fc.constantFrom(...RELEASES),
        async (path, value, fhirVersion) => {
          const given = JSON.parse(JSON.stringify(definition()));
          path.slice(0, -1).reduce((node, key) => node[key], given)[path.at(-1)] = value;
          expect(await errorsOf(apply(given, { subject, fhirVersion }), fhirVersion)).toEqual([]);
        },
      ),
      { numRuns: 1000, seed: 1 },
    );
  });
});
