import { type FormConfig, readConfig, readDefinitions, type Resource } from 'fhir-specimen-form/core';

export interface Dropped {
  readonly definitions: Resource[];
  /** The profiles to offer, Specimen's first. */
  readonly profiles: Resource[];
  readonly records: Resource[];
  readonly config?: FormConfig;
  /** A line for each file that could not be read. */
  readonly problems: string[];
}

const DEFINITION = /^(StructureDefinition|ValueSet|CodeSystem)$/;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A config is a JSON object that is no resource, and has one of a config's settings or none at all. */
async function isConfig(file: File): Promise<boolean> {
  const start = await file.slice(0, 100_000).text();
  return /^\s*\{(\s*\}|.*"(show|sections|fields|rules)"\s*:)/s.test(start) && !start.includes('"resourceType"');
}

/** Sorts the user's files into definitions, records and a config. One that cannot be read does not stop the others. */
export async function readFiles(files: readonly File[]): Promise<Dropped> {
  const problems: string[] = [];
  const readable: File[] = [];
  let config: FormConfig | undefined;
  for (const file of files) {
    try {
      if (!(await isConfig(file))) await readDefinitions([file]).then(() => readable.push(file));
      else if (config) problems.push(`${file.name}: Only the first config was opened.`);
      else config = await readConfig(await file.text());
    } catch (error) {
      const message = messageOf(error);
      problems.push(message.startsWith(file.name) ? message : `${file.name}: ${message}`);
    }
  }
  // Read together, XML files tell each other which release they are in.
  const resources = await readDefinitions(readable);
  const definitions = resources.filter(({ resourceType }) => DEFINITION.test(resourceType));
  const structures = definitions.filter(
    ({ resourceType, type }) => resourceType === 'StructureDefinition' && type !== 'Extension',
  );
  // Of a guide's Specimen profiles, the one that no other builds on is meant to be used.
  const rankOf = ({ type, url }: Resource): number =>
    type === 'Specimen' ? Number(structures.some(({ baseDefinition }) => baseDefinition === url)) : 2;
  return {
    definitions,
    profiles: structures.toSorted((a, b) => rankOf(a) - rankOf(b)),
    records: resources.filter(({ resourceType }) => !DEFINITION.test(resourceType)),
    config,
    problems,
  };
}

/** Calls `open` with the files that are chosen in the input, or dropped anywhere on the page. */
export function listenForFiles(input: HTMLInputElement, open: (files: File[]) => void): void {
  input.onchange = () => {
    open([...input.files!]);
    // The same file can then be chosen again.
    input.value = '';
  };
  document.ondragover = (event) => void (event.dataTransfer?.types.includes('Files') && event.preventDefault());
  document.ondrop = (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  };
}
