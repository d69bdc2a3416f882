import type { Resource } from '../src/core.js';
import { messageOf } from '../src/fhir/errors.js';
import { flattenBundles } from '../src/profile/reading/input.js';

export interface Dropped {
  readonly definitions: Resource[];
  /** The profiles to offer, Specimen's first. */
  readonly profiles: Resource[];
  readonly records: Resource[];
  /** A line for each file that could not be read. */
  readonly problems: string[];
}

const DEFINITION = /^(StructureDefinition|ValueSet|CodeSystem)$/;

/** Sorts the user's files into definitions and records. One that cannot be read does not stop the others. */
export async function readFiles(files: readonly File[]): Promise<Dropped> {
  const { readDefinitions, readInput } = await import('../src/profile/reading/definitions.js');
  const problems: string[] = [];
  const readable: File[] = [];
  for (const file of files) {
    await readInput(file, {}).then(
      () => readable.push(file),
      (error: unknown) => problems.push(`${file.name}: ${messageOf(error)}`),
    );
  }
  // Read together, XML files tell each other which release they are in.
  const resources = flattenBundles(await readDefinitions(readable, {}));
  const definitions = resources.filter(({ resourceType }) => DEFINITION.test(resourceType));
  const structures = definitions.filter(
    ({ resourceType, type }) => resourceType === 'StructureDefinition' && type !== 'Extension',
  );
  const isSpecimen = ({ type }: Resource): number => Number(type === 'Specimen');
  return {
    definitions,
    profiles: structures.sort((a, b) => isSpecimen(b) - isSpecimen(a)),
    records: resources.filter((resource) => !definitions.includes(resource)),
    problems,
  };
}
