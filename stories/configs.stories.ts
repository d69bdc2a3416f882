import { BIOBANK_INTAKE, BLOOD_DRAW, SURGICAL_PATHOLOGY } from '../demo/configs/index.js';
import { formMeta, type Story } from './support/form.js';

const value = { resourceType: 'Specimen', subject: { reference: 'Patient/example', display: 'Example Patient' } };

export default { ...formMeta, title: 'Ready configs', args: { ...formMeta.args, value } };

export const BloodDraw: Story = { args: { config: BLOOD_DRAW } };
export const SurgicalPathology: Story = { args: { config: SURGICAL_PATHOLOGY } };
export const BiobankIntake: Story = { args: { config: BIOBANK_INTAKE } };
