import { type Issue, loadCore, registerControl, type SpecimenForm } from 'fhir-specimen-form';
import type { SpecimenProps } from 'fhir-specimen-form/jsx';
import './engine.js';

/** A host's own type, which has no index signature. */
interface Specimen {
  readonly resourceType: 'Specimen';
  status?: 'available';
}
declare const specimen: Specimen;

const form: SpecimenForm = document.createElement('specimen-form');
form.value = specimen;
form.definitions = [specimen, new URL('https://example.org/package.tgz'), new Uint8Array()];
export const issues: readonly Issue[] = (await form.validate()).issues;
export const path: string | undefined = document.querySelector('specimen-field')?.path;
document.addEventListener('specimen-submit', ({ detail }) => detail.json.length);
form.addEventListener('specimen-error', ({ detail }) => detail.error.message);
registerControl({ type: 'string', render: ({ label }) => label.length });
await (await loadCore()).loadProfile();

// @ts-expect-error It is read-only.
form.json = '';
// @ts-expect-error The detail has no such property.
document.addEventListener('specimen-change', ({ detail }) => detail.specimen);

type Props = SpecimenProps<'specimen-form'>;
export const props: Props = {
  value: specimen,
  fetch,
  readonly: true,
  'onspecimen-submit': ({ detail }) => detail.valid,
};
// @ts-expect-error It is read-only.
export const valid: Props = { valid: true };
// @ts-expect-error It is a method.
export const reset: Props = { reset() {} };
// @ts-expect-error There is no such release.
export const release: Props = { fhirVersion: 'R3' };
