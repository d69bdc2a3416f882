import { html } from 'lit';
import { fields, formMeta, laidOut, pressSubmit, type Story } from './support/form.js';
import { banked, biobank, serum } from './support/samples.js';

export default { ...formMeta, title: 'Elements', args: { ...formMeta.args, value: serum } };

export const SpecimenField: Story = laidOut(fields('type', 'collection.collected[x]', 'container[1].specimenQuantity'));
export const SpecimenCollection: Story = laidOut(html`<specimen-collection></specimen-collection>`);
export const SpecimenProcessing: Story = laidOut(html`<specimen-processing></specimen-processing>`);
export const SpecimenContainer: Story = laidOut(html`<specimen-container></specimen-container>`);
export const SpecimenScan: Story = laidOut(html`<specimen-scan></specimen-scan>${fields('container')}`);
export const SpecimenReject: Story = laidOut(html`${fields('status')}<br /><specimen-reject></specimen-reject>`);
export const SpecimenAliquots: Story = laidOut(html`<specimen-aliquots></specimen-aliquots>`);
export const SpecimenLabel: Story = laidOut(html`<specimen-label per="container"></specimen-label>`);

export const SpecimenLabelAlone: Story = {
  render: ({ value, lang }) =>
    html`<specimen-label lang=${lang} symbology="datamatrix" .resource=${value}></specimen-label>`,
};

export const SpecimenExtensions: Story = laidOut(html`<specimen-extensions></specimen-extensions>`, {
  ...biobank,
  value: banked,
});

export const SpecimenIssues: Story = {
  ...laidOut(html`${fields('identifier:bank', 'status', 'type', 'subject')}<br /><specimen-issues></specimen-issues>`, {
    ...biobank,
    value: { resourceType: 'Specimen' },
  }),
  tags: ['shows-errors'],
  play: pressSubmit,
};
