import { given } from './page.js';
import { offerValidator } from './validator.js';

const { loadCore } = (await import(/* @vite-ignore */ given<string>())) as typeof import('../../src/index.js');
const { loadProfile, validate } = await loadCore();
const profile = await loadProfile('http://hl7.org/fhir/StructureDefinition/Specimen', { fhirVersion: 'R4' });

offerValidator(async (resource) => (await validate(resource, profile)).valid);
