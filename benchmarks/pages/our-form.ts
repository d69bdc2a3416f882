import type { SpecimenForm } from '../../src/index.js';
import { mount } from './page.js';

export function addForm(properties: Partial<SpecimenForm>): SpecimenForm {
  return mount.appendChild(Object.assign(document.createElement('specimen-form') as SpecimenForm, properties));
}

export async function expectValid(form: SpecimenForm): Promise<void> {
  const { valid, issues } = await form.validate();
  if (!valid) throw new Error(`The record is not valid: ${JSON.stringify(issues)}`);
}
