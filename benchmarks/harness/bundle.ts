import { join } from 'node:path';
import { build, type Rolldown } from 'vite';

/** Builds one of benchmarks/pages for production. With `outDir` it is written there, as `<name>.js` and `<name>.css`. */
export async function bundlePage(name: string, outDir?: string): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    build: {
      outDir,
      write: !!outDir,
      emptyOutDir: false,
      target: 'es2022',
      modulePreload: false,
      // Vite's CSS minifier refuses Medplum's style sheet.
      cssMinify: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: { [name]: join('benchmarks', 'pages', `${name}.ts`) },
        output: { entryFileNames: '[name].js', assetFileNames: '[name][extname]' },
      },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}
