import { build, type Plugin, type Rolldown } from 'vite';
import { retriableChunks } from './retriable-chunks.js';
import { separateUcum } from './separate-ucum.js';

const MAIN_CHUNK = 'main';

/** Small modules that many parts share. Left alone, each would be a request of its own. */
const SHARED_CHUNKS = [
  {
    name: 'specimen',
    test: /src\/specimen\/(amounts|compact|concepts|containers|devices|findings|identity|moments|revise)\.ts/,
  },
  { name: 'editing', test: /src\/specimen\/(editing\/(values|rows|scanning)|scans)\.ts/ },
  { name: 'terminology', test: /src\/terminology\/(?!search|text-index)/ },
  {
    name: 'reading',
    test: /src\/(fhir\/(parse-json|response-bytes|text-position|next-task|pace)|profile\/reading\/download)\.ts/,
  },
  { name: 'slicing', test: /src\/profile\/(slicing|discriminator)/ },
  {
    name: 'picking',
    test: /src\/(typing\/(units|value-edits|code-source)|terminology\/search|messages\/en\/pickers)\.ts/,
  },
  { name: 'cells', test: /src\/sheets\/(cells\/|columns|data-columns|across-rows|header-names|model|reading\/grid)/ },
];

/** Has the entry name what the main chunk imports, so that the browser asks for all of the first load at once. */
function hoistImports(): Plugin {
  return {
    name: 'hoist-imports',
    renderChunk(code, { isEntry, imports }, _options, { chunks }) {
      if (!isEntry) return null;
      const hoisted = imports.flatMap((name) => chunks[name]!.imports).map((name) => `import "./${name}";`);
      return { code: hoisted.join('') + code, map: null };
    },
  };
}

/**
 * Builds the script for pages with no bundler, with its chunks beside it. A host may load that script under any address
 * (`?v=2`), so no chunk can import it. It therefore only re-exports the main chunk, which holds the first load.
 */
export async function buildStandalone(outDir: string): Promise<Rolldown.RolldownOutput> {
  const output = await build({
    configFile: false,
    logLevel: 'warn',
    // Whatever NODE_ENV says, this is the release build of each dependency.
    resolve: { conditions: ['module', 'browser', 'production'] },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [separateUcum(), retriableChunks(MAIN_CHUNK), hoistImports()],
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      // As a library, it gets none of Vite's code for preloading.
      lib: { entry: 'src/index.ts', formats: ['es'] },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: {
        checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
        preserveEntrySignatures: 'strict',
        output: {
          minify: true,
          comments: false,
          entryFileNames: 'specimen-form.js',
          // The main chunk lists the files that it may load, so those that are only shared get short names.
          chunkFileNames: ({ name, isDynamicEntry }) =>
            isDynamicEntry || name === MAIN_CHUNK ? '[name]-[hash].js' : '[hash].js',
          codeSplitting: { groups: [{ name: MAIN_CHUNK, tags: ['$initial'] }, ...SHARED_CHUNKS] },
        },
      },
    },
  });
  return (output as Rolldown.RolldownOutput[])[0]!;
}
