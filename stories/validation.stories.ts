import { fields, formMeta, laidOut, pressSubmit, type Story } from './support/form.js';
import { banked, biobank, concept, OWN, profileOf, serum, specimen, ucum } from './support/samples.js';

export default { ...formMeta, title: 'Validation', play: pressSubmit };

export const RequiredFields: Story = { tags: ['shows-errors'], args: biobank };

export const WrongValues: Story = {
  tags: ['shows-errors'],
  args: {
    ...biobank,
    value: {
      ...banked,
      identifier: [{ system: `${OWN}sid/biobank`, value: 'B-far-too-long-a-number' }],
      type: concept('urine', 'Urine'),
      subject: { reference: 'Device/1' },
      receivedTime: '2024-02-30',
    },
  },
};

export const InvariantOfAProfile: Story = {
  tags: ['shows-errors'],
  args: { ...biobank, value: { ...banked, status: 'unsatisfactory' } },
};

export const InvariantOfFhir: Story = {
  ...laidOut(fields('collection.collected[x]'), {
    value: specimen({ collection: { collectedPeriod: { start: '2024-03-05', end: '2024-03-04' } } }),
  }),
  tags: ['shows-errors'],
};

const advice = {
  key: 'story-1',
  severity: 'warning',
  human: 'Say where it was taken.',
  expression: 'bodySite.exists()',
};
export const InvariantThatWarns: Story = laidOut(fields('collection'), {
  profile: profileOf([['collection', { constraint: [advice] }]]),
  value: specimen({ collection: { quantity: ucum(4) } }),
});

const tubes = [3, 2, -1, 4, 2].map((amount, index) => ({
  identifier: [{ value: `T-${index + 1}` }],
  specimenQuantity: ucum(amount),
}));
export const ErrorInAFoldedRow: Story = {
  ...laidOut(fields('container'), { value: specimen({ container: tubes }), checks: { 'negative-quantity': 'error' } }),
  tags: ['shows-errors'],
  play: formMeta.play,
};

export const NotChecked: Story = laidOut(fields('type'), {
  profile: profileOf([['type', { binding: { strength: 'required', valueSet: `${OWN}ValueSet/not-supplied` } }]]),
  value: specimen({ type: concept('serum', 'Serum') }),
});

export const Implausible: Story = { args: { value: { ...serum, receivedTime: '2024-03-03T09:00:00+01:00' } } };

export const UnknownModifier: Story = {
  args: { value: specimen({ modifierExtension: [{ url: `${OWN}StructureDefinition/unknown`, valueBoolean: true }] }) },
};

export const ProfileThatCannotLoad: Story = {
  tags: ['cannot-load'],
  args: { profile: `${OWN}StructureDefinition/not-supplied` },
  play: ({ canvasElement }) => canvasElement.querySelector('specimen-form')!.ready.catch(() => undefined),
};
