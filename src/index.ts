import { defineElements } from './components/define.js';

export type { SpecimenDetail, SpecimenEventMap } from './components/shared/events.js';
export { SpecimenAliquots } from './components/specimen-aliquots/specimen-aliquots.js';
export { SpecimenCollection } from './components/specimen-collection/specimen-collection.js';
export { SpecimenContainer } from './components/specimen-container/specimen-container.js';
export { SpecimenExtensions } from './components/specimen-extensions/specimen-extensions.js';
export { SpecimenField } from './components/specimen-field/specimen-field.js';
export { SpecimenForm } from './components/specimen-form/specimen-form.js';
export { SpecimenIssues } from './components/specimen-issues/specimen-issues.js';
export { type LabelLines, SpecimenLabel } from './components/specimen-label/specimen-label.js';
export { SpecimenProcessing } from './components/specimen-processing/specimen-processing.js';
export { SpecimenReject } from './components/specimen-reject/specimen-reject.js';
export { SpecimenRequirements } from './components/specimen-requirements/specimen-requirements.js';
export { SpecimenScan } from './components/specimen-scan/specimen-scan.js';
export type { SpecimensDetail, SpecimensEventMap, TableVerdict } from './components/specimen-table/events.js';
export { SpecimenTable, type TableImportOptions } from './components/specimen-table/specimen-table.js';
export type * from './config/model.js';
export { type ControlField, type ControlRegistration, registerControl } from './controls/registry.js';
export type { Resource } from './fhir/json.js';
export type { FhirVersion } from './fhir/version.js';
export { type Catalog, registerMessages } from './messages/wording.js';
export type { CheckLevels } from './specimen/levels.js';
export type { ScanReader, ScanReading } from './specimen/scans.js';
export type { FormValue } from './state/given-value.js';
export type { TableValue } from './state/table/given-rows.js';
export type { Issue, ValidationResult } from './validation/issue.js';

defineElements();

/** Loads the engine of `fhir-specimen-form/core`, for a page that has only the standalone script. */
export function loadCore(): Promise<typeof import('./core.js')> {
  return import('./core.js');
}
