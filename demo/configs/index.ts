import type { FormConfig } from 'fhir-specimen-form/core';
import biobankIntake from './biobank-intake.json';
import bloodDraw from './blood-draw.json';
import surgicalPathology from './surgical-pathology.json';

// For the base Specimen of R4 and R4B. TypeScript reads `"listed"` in a JSON file as any string.
export const BLOOD_DRAW = bloodDraw as FormConfig;
export const SURGICAL_PATHOLOGY = surgicalPathology as FormConfig;
export const BIOBANK_INTAKE = biobankIntake as FormConfig;
