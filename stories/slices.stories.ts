import { constrain, CORE, type Rule } from '../demo/profiles/define.js';
import type { JsonObject, Resource } from '../src/core.js';
import { fields, formMeta, laidOut, type Story } from './support/form.js';
import { banked, biobank, boundTo, CODES, concept, only, OWN, profileOf } from './support/samples.js';
import { specimen, ucum, valueSetOf } from './support/samples.js';

export default { ...formMeta, title: 'Slices' };

const by = (type: string, path: string, more: JsonObject = {}): JsonObject => ({
  slicing: { discriminator: [{ type, path }], rules: 'open', ...more },
});

/** Shows the element that the first rule slices. */
function sliced(rules: Rule[], parts: JsonObject, definitions: Resource[] = [], fhirVersion?: string): Story {
  return laidOut(fields(rules[0]![0]), { profile: profileOf(rules, fhirVersion), definitions, value: specimen(parts) });
}

const numberFrom = (name: string, short: string, min: number): Rule[] => [
  [`identifier:${name}`, { short, min, max: '1' }],
  [`identifier:${name}.system`, { min: 1, fixedUri: `${OWN}sid/${name}` }],
  [`identifier:${name}.value`, { min: 1 }],
];
const step = (name: string, short: string): Rule[] => [
  [`processing:${name}`, { short, max: '2' }],
  [`processing:${name}.procedure`, { min: 1, patternCodeableConcept: concept(name, short) }],
];
const steps = [...step('spin', 'Centrifugation'), ...step('freeze', 'Freezing')];
const spun = { procedure: concept('spin', 'Centrifugation') };
const frozen = { procedure: concept('freeze', 'Freezing') };

export const ByValue: Story = sliced(
  [
    ['identifier', by('value', 'system')],
    ...numberFrom('lab', 'Lab number', 1),
    ...numberFrom('ward', 'Ward number', 0),
  ],
  { identifier: [{ system: `${OWN}sid/lab`, value: 'L-1' }] },
);

export const ByPattern: Story = sliced([['processing', by('pattern', 'procedure')], ...steps], {
  processing: [spun, { description: 'A step that is in no slice' }],
});

const fixatives = valueSetOf('fixatives', { formalin: 'Formalin', ethanol: 'Ethanol' });
const stains = valueSetOf('stains', { he: 'Haematoxylin and eosin', giemsa: 'Giemsa' });
export const ByBinding: Story = sliced(
  [
    ['processing', by('value', 'procedure')],
    ['processing:fix', { short: 'Fixation', max: '1' }],
    ['processing:fix.procedure', { min: 1, ...boundTo(fixatives) }],
    ['processing:stain', { short: 'Staining' }],
    ['processing:stain.procedure', { min: 1, ...boundTo(stains) }],
  ],
  { processing: [{ procedure: concept('giemsa', 'Giemsa') }] },
  [fixatives, stains],
);

export const ByExistence: Story = sliced(
  [
    ['container', by('exists', 'specimenQuantity')],
    ['container:filled', { short: 'Filled tube' }],
    ['container:filled.specimenQuantity', { min: 1 }],
    ['container:spare', { short: 'Spare tube' }],
    ['container:spare.specimenQuantity', { max: '0' }],
  ],
  { container: [{ description: 'Gold top', specimenQuantity: ucum(3) }, { description: 'Green top' }] },
);

export const ByType: Story = sliced(
  [
    ['processing', by('type', 'time')],
    ['processing:moment', { short: 'Quick step' }],
    ['processing:moment.time[x]', { min: 1, ...only('dateTime') }],
    ['processing:span', { short: 'Long step' }],
    ['processing:span.time[x]', { min: 1, ...only('Period') }],
  ],
  { processing: [{ description: 'Fixed', timePeriod: { start: '2024-03-04', end: '2024-03-05' } }] },
);

const anticoagulant = constrain('4.0.1', 'Substance', `${OWN}StructureDefinition/anticoagulant`, [
  ['code', { patternCodeableConcept: concept('edta', 'EDTA') }],
]);
export const ByProfile: Story = laidOut(fields('processing[0].additive'), {
  profile: profileOf([
    ['processing.additive', by('profile', 'resolve()')],
    [
      'processing.additive:anticoagulant',
      { short: 'Anticoagulant', max: '1', type: [{ code: 'Reference', targetProfile: [anticoagulant.url!] }] },
    ],
  ]),
  definitions: [anticoagulant],
  value: specimen({
    contained: [{ resourceType: 'Substance', id: 'edta', code: concept('edta', 'EDTA') }],
    processing: [{ additive: [{ reference: '#edta' }] }],
  }),
});

export const ByPosition: Story = sliced(
  [
    ['note', by('position', '$this', { ordered: true })],
    ['note:first', { short: 'On arrival', min: 1, max: '1' }],
    ['note:later', { short: 'Later note' }],
  ],
  { note: [{ text: 'Arrived cold.' }, { text: 'Moved to freezer 3.' }] },
  [],
  '5.0.0',
);

export const ClosedAndOrdered: Story = sliced(
  [['processing', by('pattern', 'procedure', { rules: 'closed', ordered: true })], ...steps],
  { processing: [spun, frozen] },
);

export const OpenAtEnd: Story = sliced(
  [['processing', by('pattern', 'procedure', { rules: 'openAtEnd', ordered: true })], ...steps],
  { processing: [spun, { description: 'Other steps come last' }] },
);

export const Resliced: Story = sliced(
  [
    ['processing', by('pattern', 'procedure')],
    ['processing:spin', { short: 'Centrifugation', ...by('value', 'description') }],
    ['processing:spin.procedure', { min: 1, patternCodeableConcept: spun.procedure }],
    ['processing:spin/cold', { short: 'Cold centrifugation', max: '1' }],
    ['processing:spin/cold.description', { min: 1, fixedString: 'At 4 °C' }],
  ],
  { processing: [spun, { ...spun, description: 'At 4 °C' }] },
);

export const OfAChoice: Story = sliced(
  [
    ['collection.collected[x]', by('type', '$this')],
    ['collection.collected[x]:collectedPeriod', only('Period')],
    ['collection.collected[x]:collectedPeriod.start', { min: 1 }],
  ],
  { collection: { collectedPeriod: { start: '2024-03-04T08:00:00+01:00' } } },
);

const materials = valueSetOf('materials', { serum: 'Serum', plasma: 'Plasma' });
export const OfCodings: Story = laidOut(fields('type'), {
  profile: profileOf([
    ['type.coding', by('value', 'system')],
    ['type.coding:local', { min: 1, max: '1', ...boundTo(materials) }],
    ['type.coding:local.system', { min: 1, fixedUri: CODES }],
  ]),
  definitions: [materials],
});

export const OfExtensions: Story = laidOut(fields('extension:hazard', 'extension:storage'), {
  ...biobank,
  value: banked,
});

export const OfACoreExtension: Story = laidOut(fields('container[0].extension:number'), {
  profile: profileOf([
    [
      'container.extension:number',
      { max: '1', type: [{ code: 'Extension', profile: [`${CORE}specimen-sequenceNumber`] }] },
    ],
  ]),
  value: specimen({ container: [{ extension: [{ url: `${CORE}specimen-sequenceNumber`, valueInteger: 2 }] }] }),
});
