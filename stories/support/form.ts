import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { expect, waitFor } from 'storybook/test';
import type { SpecimenForm } from '../../src/index.js';

export type FormArgs = Partial<
  Pick<
    SpecimenForm,
    | 'profile'
    | 'definitions'
    | 'fhirVersion'
    | 'config'
    | 'value'
    | 'specimenDefinition'
    | 'checks'
    | 'fhirServer'
    | 'terminologyServer'
    | 'fetch'
    | 'readonly'
    | 'disabled'
    | 'hideSubmit'
    | 'name'
    | 'lang'
    | 'dir'
  >
>;
export type Story = StoryObj<FormArgs>;

/** With no layout the form lays itself out. The value is guarded, so that changing another control keeps what was typed. */
export function form(args: FormArgs, layout: unknown = nothing): TemplateResult {
  return html`<specimen-form
    lang=${args.lang ?? nothing}
    dir=${args.dir ?? nothing}
    name=${args.name ?? nothing}
    .profile=${args.profile}
    .definitions=${args.definitions}
    .fhirVersion=${args.fhirVersion}
    .config=${args.config}
    .value=${guard([args.value], () => args.value)}
    .specimenDefinition=${args.specimenDefinition}
    .checks=${args.checks}
    .fhirServer=${args.fhirServer}
    .terminologyServer=${args.terminologyServer}
    .fetch=${args.fetch}
    ?readonly=${args.readonly}
    ?disabled=${args.disabled}
    ?hide-submit=${args.hideSubmit}
    >${layout}</specimen-form
  >`;
}

export function fields(...paths: string[]): TemplateResult {
  return html`<div style="display: grid; align-content: start; gap: 1rem; max-width: 48rem">
    ${paths.map((path) => html`<specimen-field path=${path}></specimen-field>`)}
  </div>`;
}

/** A story of a form that has this layout. */
export function laidOut(layout: unknown, args: FormArgs = {}): Story {
  return { args, render: (current) => form(current, layout) };
}

/** Presses Submit, so that every error shows. */
export const pressSubmit: Story['play'] = async ({ canvasElement }) => {
  const element = canvasElement.querySelector('specimen-form')!;
  await element.validate();
  await element.requestSubmit();
};

/** Types into the first field, and waits until its list or its message has this text. */
export function search(typed: string, answer: string): Story['play'] {
  return async ({ canvasElement }) => {
    await canvasElement.querySelector('specimen-form')!.validate();
    const field = canvasElement.querySelector('specimen-field')!.shadowRoot!;
    const input = field.querySelector('input')!;
    input.focus();
    input.value = typed;
    input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await waitFor(() => expect(field.textContent).toContain(answer), { timeout: 20_000 });
  };
}

export const formMeta = {
  render: (args) => form(args),
  // The accessibility check follows `play`, so it sees the form and not the text that says it is loading.
  async play({ canvasElement }) {
    await canvasElement.querySelector('specimen-form')?.validate();
  },
  args: { lang: 'en', readonly: false, disabled: false },
  argTypes: {
    lang: { control: 'inline-radio', options: ['en', 'de', 'fr', 'es'] },
    dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
    fhirVersion: { control: 'inline-radio', options: ['STU3', 'R4', 'R4B', 'R5'] },
    hideSubmit: { control: 'boolean' },
    value: { control: 'object' },
    profile: { control: 'object' },
    config: { control: 'object' },
    fetch: { table: { disable: true } },
  },
} satisfies Meta<FormArgs>;
