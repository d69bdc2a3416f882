import { type JsonObject, objectsOf } from '../fhir/json.js';

/** The identifier that a specimen goes by. An aliquot shares its accession number, so its own comes first. */
export function identifierOf({ identifier, accessionIdentifier }: JsonObject): JsonObject | undefined {
  return [...objectsOf(identifier), ...objectsOf(accessionIdentifier)].find(
    ({ value, use }) => typeof value === 'string' && value && use !== 'old',
  );
}
