import { type JsonObject, objectsOf, stringOf } from '../fhir/json.js';
import { containersOf } from './containers.js';

/** The identifier that a specimen goes by. An aliquot shares its accession number, so its own comes first. */
export function identifierOf({ identifier, accessionIdentifier }: JsonObject): JsonObject | undefined {
  return [...objectsOf(identifier), ...objectsOf(accessionIdentifier)].find(
    ({ value, use }) => typeof value === 'string' && value && use !== 'old',
  );
}

/** What a specimen's aliquots are named after. */
export function stemOf(specimen: JsonObject): string | undefined {
  const identifier =
    identifierOf(specimen) ?? containersOf(specimen).find(({ identifiers }) => identifiers[0])?.identifiers[0];
  return stringOf(identifier?.value ?? specimen.id);
}
