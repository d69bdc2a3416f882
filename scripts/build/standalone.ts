import { build, type Plugin, type Rolldown } from 'vite';
import { compactTemplates } from './compact-templates.js';
import { retriableChunks } from './retriable-chunks.js';
import { separateUcum } from './separate-ucum.js';

const ENTRY = 'specimen-form.js';
const R4_BASE = /r4-base\.ts$/;

/**
 * Makes the entry a small file that names the main chunk and the R4 tables, so that both load at once. Lazy chunks
 * import the main chunk by its hashed name, and so get the same module even if a host adds `?v=2` to the entry.
 */
function smallEntry(): Plugin {
  return {
    name: 'small-entry',
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const main = chunks.find(({ isEntry }) => isEntry)!;
      const tables = chunks.find(({ moduleIds }) => moduleIds.some((id) => R4_BASE.test(id)));
      if (!tables) this.error('The R4 base tables are in no chunk.');
      const source = [
        ...main.imports.map((name) => `import"./${name}"`),
        `import{$loads}from"./${main.fileName}"`,
        `import*as tables from"./${tables.fileName}"`,
        // Even a module that is already there would take `import()` a task, and the form a frame.
        `$loads["${tables.fileName.replace(/\.js$/, '')}"]??=Promise.resolve(tables)`,
        `export{${main.exports.filter((name) => name.length > 2).join()}}from"./${main.fileName}"`,
      ];
      this.emitFile({ type: 'asset', fileName: ENTRY, source: `${source.join(';')};\n` });
    },
  };
}

/** Builds the script for pages with no bundler, with its lazy chunks beside it. */
export async function buildStandalone(outDir: string): Promise<Rolldown.RolldownOutput> {
  const output = await build({
    configFile: false,
    logLevel: 'warn',
    // Whatever NODE_ENV says, this is the release build of each dependency.
    resolve: { conditions: ['module', 'browser', 'production'] },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [separateUcum(), compactTemplates(), retriableChunks(), smallEntry()],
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
