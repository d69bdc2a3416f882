import * as breastCancer from '../demo/profiles/breast-cancer.js';
import { html } from 'lit';
import { form, formMeta, type Story } from './support/form.js';
import { banked, biobank, serum } from './support/samples.js';

export default { ...formMeta, title: 'Form' };

export const Empty: Story = {};
export const Filled: Story = { args: { value: serum } };
export const Biobank: Story = { args: { ...biobank, value: banked } };
export const BreastCancer: Story = { args: { profile: breastCancer.profile, definitions: breastCancer.definitions } };
export const ReadOnly: Story = { args: { value: serum, readonly: true } };
export const ReadOnlyBiobank: Story = { args: { ...biobank, value: banked, readonly: true } };
export const Disabled: Story = { args: { value: serum, disabled: true } };
export const Stu3: Story = { name: 'STU3', args: { fhirVersion: 'STU3' } };
export const R4b: Story = { name: 'R4B', args: { fhirVersion: 'R4B' } };
export const R5: Story = { name: 'R5', args: { fhirVersion: 'R5' } };

export const Narrow: Story = {
  args: { value: serum },
  render: (args) => html`<div style="width: 360px">${form(args)}</div>`,
};
