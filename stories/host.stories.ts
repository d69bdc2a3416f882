import { html } from 'lit';
import { action } from 'storybook/actions';
import { type ControlField, registerControl } from '../src/index.js';
import { fields, form, formMeta, laidOut, type Story } from './support/form.js';
import { banked, biobank, serum } from './support/samples.js';

export default { ...formMeta, title: 'Host' };

export const OwnLayout: Story = laidOut(
  html`<h2>Booking in</h2>
    <div style="display: grid; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); gap: 1rem">
      ${fields('identifier:bank', 'subject', 'type', 'status')}
      ${fields('collection.collected[x]', 'receivedTime', 'extension:hazard')}
    </div>
    <h2>In the freezer</h2>
    ${fields('extension:storage')}
    <p><button type="submit">Book in</button></p>`,
  { ...biobank, value: banked },
);

function statusButtons({ id, label, value, disabled, setValue }: ControlField): unknown {
  return html`<div role="radiogroup" id=${id} aria-label=${label} style="display: flex; gap: 1em">
    ${['available', 'unavailable', 'unsatisfactory'].map(
      (code) =>
        html`<label style="display: flex; align-items: center; gap: 0.3em">
          <input
            type="radio"
            name=${id}
            style="width: auto"
            .checked=${value === code}
            ?disabled=${disabled}
            @change=${() => setValue(code)}
          />
          ${code}
        </label>`,
    )}
  </div>`;
}

export const OwnControl: Story = {
  ...laidOut(fields('status', 'type'), { value: serum }),
  beforeEach: () => registerControl({ path: 'Specimen.status', render: statusButtons }),
};

function logFormData(event: SubmitEvent): void {
  event.preventDefault();
  action('submit')(Object.fromEntries(new FormData(event.target as HTMLFormElement)));
}

export const OwnForm: Story = {
  args: { ...biobank, value: banked, hideSubmit: true, name: 'specimen' },
  render: (args) =>
    html`<form @submit=${logFormData}>
      ${form(args)}
      <p><button>Save</button> <button type="reset">Reset</button></p>
    </form>`,
};
