import { build, type Rolldown } from 'vite';
import { compactTemplates } from './compact-templates.js';
import { retriableChunks } from './retriable-chunks.js';
import { separateUcum } from './separate-ucum.js';
import { singleEntry } from './single-entry.js';

const ENTRY = 'specimen-form.js';

/** Builds the script for pages with no bundler, with its lazy chunks beside it. */
export async function buildStandalone(outDir: string): Promise<Rolldown.RolldownOutput> {
  const output = await build({
    configFile: false,
    logLevel: 'warn',
    // Whatever NODE_ENV says, this is the release build of each dependency.
    resolve: { conditions: ['module', 'browser', 'production'] },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [separateUcum(), compactTemplates(), retriableChunks(), singleEntry(ENTRY)],
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      // As a library, it gets none of Vite's code for preloading.
      lib: { entry: { main: 'src/index.ts' }, formats: ['es'] },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name]-[hash].js',
          chunkFileNames: '[name]-[hash].js',
          codeSplitting: { groups: [{ name: 'main', tags: ['$initial'] }] },
        },
      },
    },
  });
  return (output as Rolldown.RolldownOutput[])[0]!;
}
