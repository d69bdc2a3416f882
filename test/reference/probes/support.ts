import type { JsonObject, Resource } from '../../../src/fhir/json.js';
import type { FhirVersion } from '../../../src/fhir/version.js';
import { bound, extensionDefinition, KINDS, profiled, rule, sliced, structure, types, url } from './probe.js';

const valueSet = (name: string, include: JsonObject[], exclude?: JsonObject[]): Resource => ({
  resourceType: 'ValueSet',
  url: url(name),
  status: 'active',
  compose: { include, exclude },
});
const listed = (...codes: string[]) => ({ system: KINDS, concept: codes.map((code) => ({ code })) });
const filtered = (op: string, value: string) => ({ system: KINDS, filter: [{ property: 'concept', op, value }] });

const TERMINOLOGY: Resource[] = [
  {
    resourceType: 'CodeSystem',
    url: KINDS,
    status: 'active',
    content: 'complete',
    caseSensitive: true,
    hierarchyMeaning: 'is-a',
    concept: [
      {
        code: 'fluid',
        display: 'Fluid',
        concept: [{ code: 'blood', concept: [{ code: 'serum' }] }, { code: 'urine' }],
      },
      { code: 'tissue', display: 'Tissue', concept: [{ code: 'skin' }, { code: 'bone' }] },
    ],
  },
  valueSet('all-kinds', [{ system: KINDS }]),
  valueSet('fluids', [filtered('is-a', 'fluid')]),
  valueSet('below-tissue', [filtered('descendent-of', 'tissue')]),
  valueSet('liquids', [listed('blood', 'urine')]),
  valueSet('solids', [listed('skin', 'bone')]),
  valueSet('not-bone', [{ system: KINDS }], [listed('bone')]),
  valueSet('imported', [{ valueSet: [url('liquids')] }, { valueSet: [url('solids')] }]),
  valueSet('volumes', [{ system: 'http://unitsofmeasure.org', concept: [{ code: 'mL' }, { code: 'L' }] }]),
];

/** The extensions, datatype profiles and terminology that the probes name. */
export function supportFor(release: FhirVersion): Resource[] {
  const part = (id: string, min: number, type: string, more: JsonObject = {}) => ({
    [id]: { min, max: '1' },
    [`${id}.url`]: { fixedUri: id.split(':').at(-1) },
    [`${id}.value[x]`]: { min: 1, ...types(type), ...more },
  });
  const noValue = { 'value[x]': { max: '0' } };
  const simple = (name: string, contexts: string[], value: JsonObject, root: JsonObject = {}) =>
    extensionDefinition(release, name, contexts, { '': root, extension: { max: '0' }, 'value[x]': value });
  return [
    ...TERMINOLOGY,
    extensionDefinition(release, 'any', ['Element', 'Specimen'], {}),
    simple('flag', ['Specimen', 'Specimen.processing'], types('boolean')),
    simple('once', ['Specimen'], types('string'), { max: '1' }),
    simple('kind', ['Specimen', 'Specimen.processing'], { min: 1, ...types('code', 'Coding'), ...bound('liquids') }),
    simple('on-quantity', ['Quantity'], types('string')),
    simple('on-string', ['string'], types('string')),
    simple('on-collection', ['Specimen.collection'], types('string')),
    simple('void', ['Specimen'], types('boolean'), { isModifier: true }),
    extensionDefinition(release, 'storage', ['Specimen'], {
      '': rule('sto-1', "extension('shelf').exists() implies extension('freezer').value != 'none'"),
      extension: sliced(['value:url'], 'closed'),
      ...part('extension:freezer', 1, 'string', { maxLength: 6 }),
      ...part('extension:shelf', 0, 'positiveInt'),
      'extension:box': { min: 0, max: '2' },
      'extension:box.extension': sliced(['value:url']),
      ...part('extension:box.extension:row', 1, 'integer', { maxValueInteger: 9 }),
      'extension:box.url': { fixedUri: 'box' },
      'extension:box.value[x]': { max: '0' },
      ...noValue,
    }),
    structure(release, 'lab-id', 'Identifier', { system: { min: 1, fixedUri: url('lab') }, value: { min: 1 } }),
    structure(release, 'bank-id', 'Identifier', {
      '': rule('bank-1', "value.matches('^B[0-9]+$')"),
      system: { min: 1, fixedUri: url('bank') },
    }),
    structure(release, 'millilitres', 'Quantity', { value: { min: 1 }, code: { min: 1, fixedCode: 'mL' } }),
    structure(release, 'liquid-coding', 'Coding', { system: { min: 1, fixedUri: KINDS }, code: { min: 1 } }),
    structure(release, 'liquid-concept', 'CodeableConcept', {
      '': bound('liquids'),
      coding: { min: 1, ...profiled('Coding', 'liquid-coding') },
    }),
    structure(release, 'available', 'Specimen', { status: { min: 1, fixedCode: 'available' } }),
    structure(release, 'unavailable', 'Specimen', { status: { min: 1, fixedCode: 'unavailable' } }),
  ];
}
