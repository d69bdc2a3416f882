import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

/** Builds the entries for bundlers and for Node. Dependencies stay imports, so that a host shares its own Lit. */
export async function buildLibrary(outDir: string): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: Record<string, string> };
  const isExternal = (id: string): boolean =>
    id.startsWith('node:') || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      reportCompressedSize: false,
      lib: {
        entry: { index: 'src/index.ts', core: 'src/core.ts', jsx: 'src/jsx.ts', cli: 'src/cli/main.ts' },
        formats: ['es'],
      },
      rolldownOptions: { external: isExternal, output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
    },
  });
  chmodSync(join(outDir, 'cli.js'), 0o755);
}
