// What the manual's samples take for granted.
declare const form: import('fhir-specimen-form').SpecimenForm;
declare const resource: import('fhir-specimen-form').Resource;
declare const specimen: import('fhir-specimen-form').Resource;
declare const definition: import('fhir-specimen-form').Resource;
declare const definitions: import('fhir-specimen-form/core').DefinitionInput[];
declare const source: import('fhir-specimen-form/core').ProfileSource;
declare const token: string;
declare function save(resource: unknown): Promise<Response>;
