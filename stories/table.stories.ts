import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { BIOBANK_INTAKE } from '../demo/configs/index.js';
import type { Resource, SpecimenTable } from '../src/index.js';

type Args = Partial<
  Pick<
    SpecimenTable,
    | 'value'
    | 'columns'
    | 'config'
    | 'fhirVersion'
    | 'positionField'
    | 'rackSize'
    | 'readonly'
    | 'disabled'
    | 'hideSubmit'
    | 'lang'
  >
>;
type Story = StoryObj<Args>;

/** Every fourth is a whole specimen, and the three after it are its aliquots. */
function shipment(count: number): Resource[] {
  return Array.from({ length: count }, (_, index) => ({
    resourceType: 'Specimen',
    identifier: [{ system: 'https://lab.example/specimens', value: `S-${1001 + index}` }],
    status: 'available',
    type: { text: index % 4 ? 'Plasma' : 'Whole blood' },
    ...(index % 4 ? { parent: [{ identifier: { value: `S-${1001 + index - (index % 4)}` } }] } : {}),
    container: [{ description: `${'ABCDEFGH'[Math.floor(index / 12) % 8]}${1 + (index % 12)}` }],
  }));
}

export default {
  title: 'Table',
  render: (args) =>
    html`<specimen-table
      lang=${args.lang ?? nothing}
      .value=${guard([args.value], () => args.value)}
      .columns=${args.columns}
      .config=${args.config}
      .fhirVersion=${args.fhirVersion}
      .positionField=${args.positionField}
      .rackSize=${args.rackSize}
      ?readonly=${args.readonly}
      ?disabled=${args.disabled}
      ?hide-submit=${args.hideSubmit}
    ></specimen-table>`,
  async play({ canvasElement }) {
    await canvasElement.querySelector('specimen-table')!.validate();
  },
  args: { lang: 'en', readonly: false, disabled: false, hideSubmit: false },
  argTypes: {
    lang: { control: 'inline-radio', options: ['en', 'de', 'fr', 'es'] },
    fhirVersion: { control: 'inline-radio', options: ['STU3', 'R4', 'R4B', 'R5'] },
    value: { control: 'object' },
    columns: { control: 'object' },
    config: { control: 'object' },
    positionField: { control: 'text' },
    rackSize: { control: 'text' },
  },
} satisfies Meta<Args>;

export const Empty: Story = {};
export const Rack: Story = { args: { value: shipment(24), positionField: 'container.description', rackSize: '8x12' } };
export const Configured: Story = { args: { config: BIOBANK_INTAKE } };
export const ReadOnly: Story = { args: { value: shipment(8), readonly: true } };

export const WithErrors: Story = {
  args: { value: [...shipment(4), ...shipment(1), { resourceType: 'Specimen', status: 'mislaid' }] },
  tags: ['shows-errors'],
};
