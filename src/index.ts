import { defineElements } from './elements/define.js';

export { type ControlField, type ControlRegistration, registerControl } from './controls/registry.js';
export {
  type LabelLines,
  SpecimenAliquots,
  SpecimenLabel,
  SpecimenReject,
  SpecimenRequirements,
} from './elements/bench/elements.js';
export { SpecimenScan } from './elements/bench/specimen-scan.js';
export type { SpecimenDetail, SpecimenEventMap } from './elements/events.js';
export type { FormValue } from './elements/given-value.js';
export {
  SpecimenCollection,
  SpecimenContainer,
  SpecimenExtensions,
  SpecimenIssues,
  SpecimenProcessing,
} from './elements/section-parts.js';
export { SpecimenField } from './elements/specimen-field.js';
export { SpecimenForm } from './elements/specimen-form.js';
export type { Resource } from './fhir/json.js';
export type { FhirVersion } from './fhir/version.js';
export { type Catalog, registerMessages } from './messages/wording.js';
export type { CheckLevels } from './specimen/levels.js';
export type { ScanReader, ScanReading } from './specimen/scans.js';
export type { Issue, ValidationResult } from './validation/issue.js';

defineElements();

/** Loads the engine of `fhir-specimen-form/core`, for a page that has only the standalone script. */
export function loadCore(): Promise<typeof import('./core.js')> {
  return import('./core.js');
}
