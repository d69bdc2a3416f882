import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { elementsOf } from '../api/elements.js';
import { manifestOf } from '../api/manifest.js';
import { compileDeclarations } from '../api/program.js';

/** Writes the declarations and the Custom Elements Manifest. */
export function buildTypes(): void {
  const compiled = compileDeclarations();
  for (const [path, text] of compiled.files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  // It is written as a declaration, because React is not installed here.
  copyFileSync('src/react.d.ts', 'dist/types/react.d.ts');
  writeFileSync('dist/custom-elements.json', `${JSON.stringify(manifestOf(elementsOf(compiled)), null, 2)}\n`);
}
