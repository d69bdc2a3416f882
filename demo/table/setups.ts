import { FHIR_VERSIONS, type FhirVersion } from '../../src/fhir/version.js';
import type { SpecimenTable } from '../../src/index.js';
import * as biobank from '../profiles/biobank.js';

export type Setup = { readonly title: string } & Pick<
  SpecimenTable,
  'profile' | 'definitions' | 'fhirVersion' | 'config' | 'positionField'
>;

const LAB = 'https://lab.example/';
const POSITION = { en: 'Position', de: 'Position', fr: 'Position', es: 'Posición' };

/** The systems make it safe to send a transaction twice. */
function anySpecimen(fhirVersion: FhirVersion): Setup {
  const positionField = fhirVersion === 'R5' ? 'container.location.display' : 'container.description';
  const tubes: object = fhirVersion === 'R5' ? {} : { 'container.identifier': { system: `${LAB}tubes` } };
  const fields = { identifier: { system: `${LAB}specimens` }, ...tubes, [positionField]: { label: POSITION } };
  const title = `Any specimen (${fhirVersion})`;
  return { title, profile: undefined, definitions: [], fhirVersion, config: { fields }, positionField };
}

export function ownSetup(title: string, profile: Setup['profile'], definitions: Setup['definitions']): Setup {
  return { title, profile, definitions, fhirVersion: undefined, config: undefined, positionField: undefined };
}

export const SETUPS: readonly Setup[] = [
  anySpecimen('R4'),
  ...FHIR_VERSIONS.filter((version) => version !== 'R4').map(anySpecimen),
  {
    ...ownSetup('Biobank specimen (R4)', biobank.profile, biobank.definitions),
    positionField: 'container.description',
  },
];
