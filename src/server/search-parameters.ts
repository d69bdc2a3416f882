import type { FhirVersion } from '../fhir/version.js';

const PERSON = ['identifier', 'name'];
const REQUEST = ['identifier', 'requisition', 'code:text'];

/** The parameters that find a resource by an identifier or a name, the exact ones first. */
const PARAMETERS: Readonly<Record<string, readonly string[]>> = {
  Patient: PERSON,
  Person: PERSON,
  Practitioner: PERSON,
  RelatedPerson: PERSON,
  PractitionerRole: ['identifier', 'practitioner.identifier', 'practitioner.name'],
  Organization: ['identifier', 'name'],
  Location: ['identifier', 'name'],
  HealthcareService: ['identifier', 'name'],
  Specimen: ['accession', 'identifier', 'container-id'],
  Device: ['identifier', 'udi-carrier', 'device-name'],
  Substance: ['identifier', 'container-identifier', 'code:text'],
  SubstanceDefinition: ['identifier', 'name'],
  ServiceRequest: REQUEST,
  ProcedureRequest: REQUEST,
  Procedure: ['identifier', 'code:text'],
  Condition: ['identifier', 'code:text'],
  Observation: ['identifier', 'code:text'],
};

const R5_PARAMETERS: typeof PARAMETERS = {
  Specimen: ['accession', 'identifier', 'container-device.identifier'],
  Device: ['identifier', 'udi-carrier', 'serial-number', 'device-name'],
  DeviceDefinition: ['identifier', 'device-name'],
  Group: ['identifier', 'name'],
  Substance: ['identifier', 'code:text'],
  ServiceRequest: ['identifier', 'requisition', 'code-concept:text'],
};

/** Types that always have a subject, so that a search can be narrowed to one without missing any. */
export const TYPES_WITH_SUBJECT = ['ServiceRequest', 'ProcedureRequest', 'Procedure', 'Condition'];

/** What is searched where a reference may point at anything. */
export const COMMON_TYPES = ['Patient', 'Practitioner', 'Organization', 'Specimen'];

export function searchParametersOf(type: string, fhirVersion: FhirVersion): readonly string[] {
  // Before R5 this type has no search parameters, and a server that ignores an unknown one returns everything.
  if (fhirVersion !== 'R5' && type === 'BiologicallyDerivedProduct') return ['_id'];
  return (fhirVersion === 'R5' ? R5_PARAMETERS[type] : undefined) ?? PARAMETERS[type] ?? ['identifier'];
}

/** Whether the parameter looks at a HumanName, whose parts a server matches one at a time. */
export function searchesHumanName(type: string, parameter: string): boolean {
  return parameter === 'practitioner.name' || (parameter === 'name' && PARAMETERS[type] === PERSON);
}
