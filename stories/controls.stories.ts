import { CORE, extensionOf } from '../demo/profiles/define.js';
import type { Json } from '../src/core.js';
import { fields, formMeta, laidOut, search, type Story } from './support/form.js';
import { boundTo, CODES, concept, only, OWN, profileOf, specimen, ucum, valueSetOf } from './support/samples.js';
import { failingServer, server } from './support/server.js';

export default { ...formMeta, title: 'Controls' };

/** One field for each type: an R5 extension can hold any of them. */
function ofTypes(...samples: [type: string, label: string, value?: Json][]): Story {
  const urlOf = (type: string): string => `${OWN}StructureDefinition/a-${type}`;
  const profile = profileOf(
    samples.map(([type, label]) => [
      `extension:${type}`,
      { label, max: '1', type: [{ code: 'Extension', profile: [urlOf(type)] }] },
    ]),
    '5.0.0',
  );
  const extension = samples.flatMap(([type, , value]) =>
    value === undefined ? [] : { url: urlOf(type), [`value${type[0]!.toUpperCase()}${type.slice(1)}`]: value },
  );
  return laidOut(fields(...samples.map(([type]) => `extension:${type}`)), {
    profile,
    definitions: samples.map(([type]) => extensionOf('5.0.0', urlOf(type), only(type))),
    value: specimen(extension.length ? { extension } : {}),
  });
}

export const Text: Story = ofTypes(
  ['string', 'Rack', 'Top shelf'],
  ['markdown', 'Instructions', 'Keep **upright**.'],
  ['id', 'Short name', 'rack-12'],
  ['base64Binary', 'Raw data', 'aGVsbG8='],
);
export const Links: Story = ofTypes(
  ['uri', 'Any address', 'urn:example:rack'],
  ['url', 'Web page', 'https://example.org/handling'],
  ['canonical', 'Protocol', `${OWN}PlanDefinition/freeze`],
  ['oid', 'OID', 'urn:oid:2.999.1'],
  ['uuid', 'UUID'],
);
export const YesOrNo: Story = ofTypes(['boolean', 'Infectious', true]);
export const Numbers: Story = ofTypes(
  ['decimal', 'pH', 7.4],
  ['integer', 'Drift', -2],
  ['positiveInt', 'Slides', 4],
  ['unsignedInt', 'Times thawed', 0],
  ['integer64', 'Reads', '9007199254740993'],
);
export const DatesAndTimes: Story = ofTypes(
  ['date', 'Use by', '2024-06'],
  ['dateTime', 'Frozen', '2024-03-04T10:00:00+01:00'],
  ['instant', 'Logged', '2024-03-04T09:00:07.250Z'],
  ['time', 'Daily pickup', '14:30:00'],
  ['Period', 'In transit', { start: '2024-03-04', end: '2024-03-05' }],
);
export const Quantities: Story = ofTypes(
  ['Quantity', 'Volume', ucum(2.5)],
  ['Duration', 'Clotting time', ucum(30, 'min')],
  ['Age', 'Age of donor', ucum(54, 'a')],
  ['Distance', 'Margin', ucum(3, 'mm')],
  ['Count', 'Cores', ucum(4, '1')],
  ['Money', 'Fee', { value: 12.5, currency: 'EUR' }],
);
export const RangesAndRatios: Story = ofTypes(
  ['Range', 'Fill level', { low: ucum(2), high: ucum(4) }],
  ['Ratio', 'Dilution', { numerator: ucum(1), denominator: ucum(9) }],
  ['RatioRange', 'Allowed dilution', { lowNumerator: ucum(1), highNumerator: ucum(2), denominator: ucum(9) }],
);
export const Identifier: Story = ofTypes([
  'Identifier',
  'Courier number',
  { system: `${OWN}sid/courier`, value: '77' },
]);
export const Annotation: Story = ofTypes(['Annotation', 'Remark', { text: 'Lid was loose.' }]);
export const Attachment: Story = ofTypes([
  'Attachment',
  'Consent form',
  { contentType: 'text/plain', title: 'consent.txt', data: 'aGVsbG8=' },
]);
export const HumanName: Story = ofTypes(['HumanName', 'Courier', { given: ['Example'], family: 'Courier' }]);
export const Address: Story = ofTypes(['Address', 'Sent from', { line: ['1 Example Road'], city: 'Exampleton' }]);
export const ContactPoint: Story = ofTypes(['ContactPoint', 'Call back', { system: 'phone', value: '555 0100' }]);
export const Timing: Story = ofTypes(['Timing', 'Sampling', { repeat: { frequency: 1, period: 6, periodUnit: 'h' } }]);
export const SampledData: Story = ofTypes([
  'SampledData',
  'Logger',
  { origin: ucum(0, 'Cel'), interval: 10, intervalUnit: 'min', dimensions: 1, data: '4.1 4.3 5.0' },
]);
export const Signature: Story = ofTypes(['Signature', 'Handed over', { when: '2024-03-04T09:00:00Z' }]);
export const CodeableReference: Story = ofTypes(['CodeableReference', 'Needle', { concept: { text: 'Butterfly' } }]);
export const CodingByHand: Story = ofTypes(['Coding', 'Local code', { system: CODES, code: 'x-17' }]);

const materials = valueSetOf('materials', { serum: 'Serum', plasma: 'Plasma', csf: 'Cerebrospinal fluid' });
const listed = (strength: string): Story =>
  laidOut(fields('type'), {
    profile: profileOf([['type', boundTo(materials, strength)]]),
    definitions: [materials],
    value: specimen({ type: concept('plasma', 'Plasma') }),
  });
const sitesOnServer = profileOf([
  ['collection.bodySite', { binding: { strength: 'required', valueSet: `${OWN}ValueSet/sites` } }],
]);

export const Code: Story = laidOut(fields('status'));
export const ConceptFromAList: Story = listed('required');
export const ConceptOrFreeText: Story = { ...listed('extensible'), play: search('Tears', 'As text, without a code') };
export const ConceptFromAServer: Story = {
  ...laidOut(fields('collection.bodySite'), { profile: sitesOnServer, ...server }),
  play: search('heel', 'Right heel'),
};
export const ServerThatFails: Story = {
  ...laidOut(fields('collection.bodySite', 'subject'), {
    profile: sitesOnServer,
    ...failingServer,
  }),
  play: search('heel', 'The server had an error.'),
};

export const Reference: Story = laidOut(fields('subject'), {
  value: specimen({ subject: { reference: 'Patient/1' } }),
});
export const ReferenceFromAServer: Story = { ...laidOut(fields('subject'), server), play: search('exam', 'Two') };
export const ContainedResource: Story = laidOut(fields('container[0].additive[x]'), {
  value: specimen({
    contained: [{ resourceType: 'Substance', id: 'edta', code: { text: 'EDTA' } }],
    container: [{ additiveReference: { reference: '#edta' } }],
  }),
});

export const ChoiceOfTypes: Story = laidOut(fields('collection.collected[x]', 'collection.fastingStatus[x]'));
export const FixedValue: Story = laidOut(fields('status', 'type'), {
  profile: profileOf([
    ['status', { min: 1, fixedCode: 'available' }],
    ['type', { min: 1, patternCodeableConcept: concept('serum', 'Serum') }],
  ]),
});
export const ReasonForAbsence: Story = laidOut(fields('receivedTime'), {
  profile: profileOf([['receivedTime', { min: 1 }]]),
  value: specimen({ _receivedTime: { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] } }),
});
