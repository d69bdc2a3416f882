import { elementsOf } from './elements.js';
import { compileDeclarations } from './program.js';
import { REFERENCE_FILE, referenceOf } from './reference.js';
import { reportOf } from './report.js';

/** What each committed description of the API should hold, by path. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const compiled = compileDeclarations();
  const elements = elementsOf(compiled);
  return {
    [REFERENCE_FILE]: await referenceOf(compiled, elements),
    'docs/api-report.txt': reportOf(compiled, elements),
  };
}
