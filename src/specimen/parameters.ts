import { InputError } from '../fhir/errors.js';
import { choiceOf, isObject, isResource, type Json, objectsOf, stringOf } from '../fhir/json.js';
import type { FhirVersion } from '../fhir/version.js';

/** `Patient/1`, an absolute address, or a Reference. */
export type ReferenceInput = string | object;

/** The parameters of `SpecimenDefinition/$apply`, and the release of the Specimen. */
export interface ApplyParameters {
  readonly specimenDefinition?: object;
  readonly subject?: ReferenceInput | readonly ReferenceInput[];
  readonly collector?: ReferenceInput;
  /** These five describe the user. A definition has nothing that depends on them, so they change nothing. */
  readonly userType?: object;
  readonly userLanguage?: object;
  readonly userTaskContext?: object;
  readonly setting?: object;
  readonly settingContext?: object;
  /** Default: R4. */
  readonly fhirVersion?: FhirVersion;
}

const NAMES = [
  'specimenDefinition',
  'subject',
  'collector',
  'userType',
  'userLanguage',
  'userTaskContext',
  'setting',
  'settingContext',
  'fhirVersion',
] as const;

type Name = (typeof NAMES)[number];

function pairsOf(source: unknown): (readonly [string, Json | undefined])[] {
  if (source === undefined || source === null) return [];
  if (!isObject(source)) throw new InputError('The parameters must be an object or a Parameters resource.');
  if (!isResource(source)) return Object.entries(source);
  if (source.resourceType !== 'Parameters') return [['specimenDefinition', source]];
  return objectsOf(source.parameter).map((parameter) => [
    stringOf(parameter.name) ?? '',
    parameter.resource ?? choiceOf(parameter, 'value')?.value,
  ]);
}

/** The values of each parameter, from any mix of a definition, Parameters resources and plain objects. */
export function gatherParameters(sources: readonly unknown[]): Record<Name, Json[]> {
  const values = Object.fromEntries(NAMES.map((name) => [name, [] as Json[]])) as Record<Name, Json[]>;
  for (const [given, value] of sources.flatMap(pairsOf)) {
    const name = NAMES.find((known) => known === given);
    if (!name) throw new InputError(`"${given}" is not a parameter of $apply. These are: ${NAMES.join(', ')}.`);
    values[name].push(...[value ?? []].flat());
    if (name !== 'subject' && values[name].length > 1) throw new InputError(`Only one ${name} may be given.`);
  }
  return values;
}
