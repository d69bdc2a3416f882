import { html } from 'lit';
import { CATALOGUE } from '../demo/bench/catalogue.js';
import { applySpecimenDefinition } from '../src/core.js';
import { formMeta, laidOut, pressSubmit, type Story } from './support/form.js';
import { ucum } from './support/samples.js';

const [potassium, prothrombinTime, urineCulture] = CATALOGUE;

export default { ...formMeta, title: 'SpecimenDefinition', args: { ...formMeta.args, specimenDefinition: potassium } };

const ordered = applySpecimenDefinition(potassium!, { subject: 'Patient/example' });
const shortDraw = { ...ordered, collection: { collectedDateTime: '2024-03-04T08:20:00+01:00', quantity: ucum(0.5) } };

export const Prefilled: Story = {};
export const Requirements: Story = laidOut(html`<specimen-requirements></specimen-requirements>`, {
  specimenDefinition: prothrombinTime,
});
export const InR5: Story = { name: 'In R5', args: { specimenDefinition: urineCulture, fhirVersion: 'R5' } };
export const ShortDraw: Story = { args: { value: shortDraw }, play: pressSubmit };
export const ShortDrawAsAnError: Story = {
  tags: ['shows-errors'],
  args: { value: shortDraw, checks: { 'minimum-volume': 'error' } },
  play: pressSubmit,
};
export const EditingTheDefinition: Story = {
  args: {
    profile: 'http://hl7.org/fhir/StructureDefinition/SpecimenDefinition',
    fhirVersion: 'R5',
    value: potassium,
    specimenDefinition: null,
  },
};
