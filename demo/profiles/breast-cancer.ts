import type { JsonObject, Resource } from '../../src/core.js';
import { constrain, extensionOf, type Rule } from './define.js';

// The constraints of the CIMI Specimen in HL7's breast cancer guide 0.2.0, in our own words. The extensions keep the
// guide's URLs, so that what is entered here is also valid there.
const GUIDE = 'http://hl7.org/fhir/us/breastcancer/StructureDefinition/cimi-entity-';
const OWN = 'https://example.org/fhir/';

const required = (valueSetUri: string): JsonObject => ({ binding: { strength: 'required', valueSetUri } });

const EXTENSIONS = [
  {
    name: 'CollectionTime',
    max: '1',
    short: 'Collection time',
    help: 'When the tissue was taken.',
    type: [{ code: 'dateTime' }, { code: 'Period' }],
  },
  {
    name: 'SpecimenTreatment',
    max: '*',
    short: 'Treatment',
    help: 'Something that was done to the specimen.',
    type: [{ code: 'Reference' }],
  },
  {
    name: 'HandlingRisk',
    max: '*',
    short: 'Handling risk',
    help: 'A danger to those who handle it.',
    type: [{ code: 'CodeableConcept' }],
  },
  {
    name: 'SpecialHandling',
    max: '*',
    short: 'Special handling',
    help: 'How it must be kept or carried.',
    type: [{ code: 'CodeableConcept' }],
  },
].map((extension) => ({ ...extension, url: `${GUIDE}${extension.name}-extension` }));

const filledIdentifier = constrain('3.0.1', 'Identifier', `${OWN}StructureDefinition/filled-identifier`, [
  ['value', { min: 1 }],
]);
const identifier = { type: [{ code: 'Identifier', profile: filledIdentifier.url! }] };

const bodyStructures: Resource = {
  resourceType: 'ValueSet',
  url: `${OWN}ValueSet/body-structures`,
  status: 'active',
  compose: {
    include: [{ system: 'http://snomed.info/sct', filter: [{ property: 'concept', op: 'is-a', value: '123037004' }] }],
  },
};

export const profile = constrain('3.0.1', 'Specimen', `${OWN}StructureDefinition/breast-cancer-specimen`, [
  ...EXTENSIONS.map(({ name, max, short, help, url }): Rule => [
    `extension:${name}`,
    { short, definition: help, max, type: [{ code: 'Extension', profile: url }] },
  ]),
  ['accessionIdentifier', identifier],
  ['type', { min: 1, ...required('http://hl7.org/fhir/ValueSet/v2-0487') }],
  ['parent', { max: '1' }],
  ['collection.bodySite', required(bodyStructures.url as string)],
  ['container.identifier', identifier],
]);

export const definitions = [
  filledIdentifier,
  bodyStructures,
  ...EXTENSIONS.map(({ url, type }) => extensionOf('3.0.1', url, { type })),
];
