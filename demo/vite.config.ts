import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { PAGES, siteHeader } from './site-header.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
const entries = PAGES.map(({ folder }) => `${folder}index.html`);

export default defineConfig({
  root: pathOf('.'),
  base: './',
  appType: 'mpa',
  plugins: [siteHeader()],
  resolve: {
    alias: {
      'fhir-specimen-form/core': pathOf('../src/core.ts'),
      'fhir-specimen-form': pathOf('../src/index.ts'),
    },
  },
  // Lazy dependencies are found at start, as finding one later would reload the page and lose what was typed.
  optimizeDeps: { entries },
  build: {
    // For an older target, `light-dark()` would be rewritten into properties that the elements do not read.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: { input: entries.map(pathOf), checks: { bundlerTimings: false, ineffectiveDynamicImport: false } },
  },
});
