import { resolve } from 'node:path';
import type { Plugin } from 'vite';

const FOLDER = resolve('scripts', 'build', 'ucum');

/**
 * Gives UCUM a chunk of its own. It is much of `fhirpath`'s published bundle, yet only a rare unit or a comparison of
 * unlike units needs it. So `fhirpath` is built from its sources, with a stand-in that loads UCUM on demand.
 */
export function separateUcum(): Plugin {
  return {
    name: 'separate-ucum',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(fhirpath|@lhncbc\/ucum-lhc)$/ },
      handler(source, importer = '') {
        if (source !== 'fhirpath') return importer.includes('/fhirpath/src/') ? resolve(FOLDER, 'stand-in.js') : null;
        return resolve(FOLDER, importer.endsWith('/terminology/ucum.ts') ? 'library.js' : 'fhirpath.js');
      },
    },
  };
}
