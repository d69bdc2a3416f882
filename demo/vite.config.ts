import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  // Lazy dependencies are found at start, as finding one later would reload the page and lose what was typed.
  optimizeDeps: { entries: ['index.html', 'bench/index.html'] },
});
