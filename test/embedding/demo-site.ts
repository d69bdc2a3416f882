import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { run } from './commands.js';
import { serve } from './site.js';

/** Builds the demo with its npm script, and serves it below a path, as a static host would. */
export function useDemoSite() {
  const folder = mkdtempSync(join(tmpdir(), 'demo-'));
  const demo = {
    folder,
    url: '',
    /** Writes files by name, and chooses them in the page's file input. */
    async give(page, files) {
      const paths = Object.keys(files).map((name) => join(folder, name));
      Object.values(files).forEach((content, index) => writeFileSync(paths[index], content));
      await (await page.$('#files')).uploadFile(...paths);
    },
  };
  beforeAll(async () => {
    await run('.', 'npm', 'run', 'build:demo', '--', '--outDir', join(folder, 'some/path'));
    demo.site = await serve(folder);
    demo.url = `${demo.site.origin}/some/path/`;
  });
  afterAll(() => {
    demo.site?.close();
    rmSync(folder, { recursive: true });
  });
  return demo;
}

/** What axe finds in the page. */
export async function violationsIn(page) {
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const settled = (page) =>
  page.$$eval('specimen-form, specimen-table', async (elements) => {
    for (const element of elements) await customElements.whenDefined(element.localName);
    await Promise.all(elements.map((element) => element.validate()));
  });
