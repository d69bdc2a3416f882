import { html } from 'lit';
import { form, formMeta, type Story } from './support/form.js';
import { serum } from './support/samples.js';

export default { ...formMeta, title: 'Themes', args: { ...formMeta.args, value: serum } };

export const Light: Story = { globals: { scheme: 'light' } };
export const Dark: Story = { globals: { scheme: 'dark' } };

export const Custom: Story = {
  render: (args) =>
    html`<style>
        specimen-form {
          font-family: Georgia, serif;
          --specimen-font-size: 16px;
          --specimen-accent: light-dark(#00695c, #80cbc4);
          --specimen-background: light-dark(#fffdf7, #1c1b17);
          --specimen-surface: light-dark(#f3eedf, #2a2822);
          --specimen-radius: 0;
          --specimen-column: 18em;
        }
        specimen-form::part(heading) {
          font-variant: small-caps;
        }
        specimen-form::part(submit) {
          border-radius: 2em;
        }
      </style>
      ${form(args)}`,
};
