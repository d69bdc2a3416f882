const CORE = 'http://hl7.org/fhir/StructureDefinition/';
export const SITE = 'http://example.org/';
const system = `${SITE}colour-codes`;

const profile = (name, type, baseDefinition, element) => ({
  resourceType: 'StructureDefinition',
  url: SITE + name,
  type,
  derivation: 'constraint',
  baseDefinition,
  text: { status: 'generated', div: '<div xmlns="http://www.w3.org/1999/xhtml">Long</div>' },
  mapping: [{ identity: 'v2' }],
  differential: { element: element.map((each) => ({ ...each, mapping: [{ identity: 'v2', map: 'SPM' }] })) },
});
const required = (name) => ({ strength: 'required', valueSet: SITE + name });
const millilitres = (value) => ({ value, system: 'http://unitsofmeasure.org', code: 'mL' });

/** A small guide by file name, in which the profile `tube` needs one definition of each kind. */
export const GUIDE = {
  'package.json': { name: 'example.tubes', fhirVersions: ['4.0.1'] },
  'tube.json': JSON.stringify({
    ...profile('tube', 'Specimen', `${SITE}general`, [
      { path: 'Specimen.extension', sliceName: 'colour', type: [{ code: 'Extension', profile: [`${SITE}colour`] }] },
      { path: 'Specimen.collection.quantity', maxValueQuantity: millilitres(10) },
      { path: 'Specimen.processing.additive', type: [{ code: 'Reference', targetProfile: [`${SITE}additive`] }] },
    ]),
    title: 'Tube',
  }).replace('"value":10', '"value":10.0'),
  'general.json': profile('general', 'Specimen', `${CORE}Specimen`, [
    { path: 'Specimen.status', min: 1 },
    { path: 'Specimen.type', binding: required('absent') },
  ]),
  'additive.json': profile('additive', 'Substance', `${CORE}Substance`, [{ path: 'Substance.description', min: 1 }]),
  'extensions/colour.json': profile('colour', 'Extension', `${CORE}Extension`, [
    { path: 'Extension.url', fixedUri: `${SITE}colour` },
    { path: 'Extension.value[x]', type: [{ code: 'Coding' }], binding: required('colours') },
  ]),
  'terms/colours.xml': `<ValueSet xmlns="http://hl7.org/fhir"><url value="${SITE}colours"/><compose>
    <include><system value="${system}"/></include><exclude><valueSet value="${SITE}dark"/></exclude></compose></ValueSet>`,
  'terms/dark.json': {
    resourceType: 'ValueSet',
    url: `${SITE}dark`,
    compose: { include: [{ system, concept: [{ code: 'black' }] }] },
  },
  'terms/codes.json': {
    resourceType: 'CodeSystem',
    url: system,
    content: 'complete',
    concept: [{ code: 'red' }, { code: 'black' }],
  },
  'terms/names.json': {
    resourceType: 'CodeSystem',
    url: `${SITE}colour-names`,
    content: 'supplement',
    supplements: system,
  },
  'terms/unused.json': { resourceType: 'ValueSet', url: `${SITE}unused` },
  'examples/broken.json': '{',
};

export const specimen = (changes = {}) => ({ resourceType: 'Specimen', status: 'available', ...changes });

const coloured = (code) => ({ extension: [{ url: `${SITE}colour`, valueCoding: { system, code } }] });
const withAdditive = (more) => ({
  contained: [{ resourceType: 'Substance', id: 's', code: { text: 'EDTA' }, ...more }],
  processing: [{ additive: [{ reference: '#s' }] }],
});

/** Exit codes against `tube`, for changes to the plain specimen. */
export const CASES = [
  [0, coloured('red')],
  [1, coloured('black')],
  [1, coloured('plaid')],
  [1, { status: undefined }],
  [0, { type: { coding: [{ system: `${SITE}kinds`, code: 'a' }] } }],
  [1, { collection: { quantity: millilitres(11) } }],
  [0, withAdditive({ description: 'Dry' })],
  [1, withAdditive({})],
];
