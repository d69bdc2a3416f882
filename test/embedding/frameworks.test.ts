import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { run } from './commands.js';
import {
  BROWSERS,
  click,
  eventually,
  find,
  LAB_NUMBER,
  onForm,
  retype,
  shownText,
  SUBMIT,
  textIn,
  useBrowser,
  verdictOf,
} from './driver.js';
import { installExample } from './examples.js';
import { serve } from './site.js';

const opener = Object.fromEntries(BROWSERS.map((name) => [name, useBrowser(name)]));
const labNumberIn = async (page, selector) =>
  JSON.parse((await textIn(page, selector)) || '{}').accessionIdentifier?.value;

describe.each(['plain', 'react', 'vue', 'svelte', 'angular'])('the %s example', (name) => {
  let folder, site, address;
  beforeAll(async () => {
    folder = await installExample(`frameworks/${name}`);
    // Each build checks the types first.
    if (name !== 'plain') await run(folder, 'npm', 'run', 'build');
    site = await serve(join(folder, name === 'plain' ? '..' : 'dist'));
    address = `${site.origin}/${name === 'plain' ? 'plain/' : ''}`;
  });
  afterAll(() => site?.close());

  describe.each(BROWSERS)('in %s', (browser) => {
    const open = () => opener[browser](address);

    it('binds the value both ways, and keeps the caret', async () => {
      const page = await open();
      const input = await find(page, LAB_NUMBER);
      expect(await shownText(page)).toContain('Lab number');
      await input.click();
      await input.evaluate((element) => element.setSelectionRange(2, 2));
      await page.keyboard.type('ab c');
      await eventually(() => labNumberIn(page, '#current')).toBe('L-ab c100');
      await verdictOf(page);
      expect(await input.evaluate((it) => [it.matches(':focus'), it.value, it.selectionStart])).toEqual([
        true,
        'L-ab c100',
        6,
      ]);
      expect(await onForm(page, (form) => form.dirty)).toBe(true);

      await page.click('#next');
      await eventually(async () => (await find(page, LAB_NUMBER)).evaluate(({ value }) => value)).toBe('L-200');
      expect(await labNumberIn(page, '#current')).toBe('L-200');
      expect(page.faults).toEqual([]);
    });

    it('receives a submit only once the invariant holds', async () => {
      const page = await open();
      await retype(page, LAB_NUMBER, 'X-1');
      await click(page, SUBMIT);
      await find(page, '[part~=summary]');
      expect(await shownText(page)).toContain('Start the lab number with L.');
      expect(await textIn(page, '#saved')).toBe('');
      await retype(page, LAB_NUMBER, 'L-1');
      await click(page, SUBMIT);
      await eventually(() => labNumberIn(page, '#saved')).toBe('L-1');
      expect(page.faults).toEqual([]);
    });

    it('binds the table’s rows both ways, through an edit, an import and its undo', async () => {
      const page = await open();
      const inTable = (selector) => find(page, selector, 'specimen-table');
      const numbersOf = (specimens) => specimens.map(({ accessionIdentifier }) => accessionIdentifier.value);
      const rows = async () => numbersOf(JSON.parse((await textIn(page, '#rows')) || '[]'));
      const cell = '[role=gridcell][data-row="1"][data-path*=accessionIdentifier]';
      await (await inTable(cell)).click();
      await page.keyboard.type('L-9\n');
      await eventually(rows).toEqual(['L-301', 'L-9']);

      const mapping = { Number: 'accessionIdentifier' };
      await page.$eval('specimen-table', (table, mapping) => table.importSheet('Number\nL-10', { mapping }), mapping);
      await eventually(rows).toEqual(['L-301', 'L-9', 'L-10']);
      await (await inTable(cell)).click();
      await page.keyboard.down('Control');
      await page.keyboard.press('z');
      await page.keyboard.up('Control');
      await eventually(rows).toEqual(['L-301', 'L-9']);

      await (await inTable(SUBMIT)).click();
      await eventually(() => textIn(page, '#sent')).toContain('transaction');
      const { entry } = JSON.parse(await textIn(page, '#sent'));
      expect(numbersOf(entry.map(({ resource }) => resource))).toEqual(['L-301', 'L-9']);
      expect(page.faults).toEqual([]);
    });

    it('loads another release and the XML reader only when they are needed', async () => {
      const page = await open();
      await find(page, LAB_NUMBER);
      await verdictOf(page);
      const before = site.served.length;
      await onForm(page, (form) => {
        const other = Object.assign(document.createElement('specimen-form'), { fhirVersion: 'R5' });
        other.value = '<Specimen xmlns="http://hl7.org/fhir"><combined value="mixed"/></Specimen>';
        form.before(other);
      });
      const { issues } = await verdictOf(page);
      expect(issues.filter(({ severity }) => severity === 'error').map(({ path }) => path)).toEqual([
        'Specimen.combined',
      ]);
      expect(site.served.length).toBeGreaterThan(before);
      expect(page.faults).toEqual([]);
    });

    it('is not valid while a chunk cannot be had, and recovers if the browser asks again', async () => {
      const page = await open();
      await find(page, LAB_NUMBER);
      await verdictOf(page);
      onTestFinished(() => void (site.gate = undefined));
      site.gate = () => 503;
      await onForm(page, (form) =>
        form.before(Object.assign(document.createElement('specimen-form'), { fhirVersion: 'R4B' })),
      );
      await find(page, '[part~=load-error]');
      expect(await onForm(page, (form) => [form.valid, form.checkValidity()])).toEqual([false, false]);

      const tryImport = () => page.evaluate('import("/probe.js").then(() => true, () => false)');
      await tryImport();
      site.gate = undefined;
      site.pages['/probe.js'] = 'export {};';
      const recovers = name === 'plain' || (await tryImport());
      await click(page, '[part~=load-error] button');
      expect(
        await onForm(page, (form) =>
          form.validate().then(
            ({ valid }) => valid,
            () => false,
          ),
        ),
      ).toBe(recovers);
    });
  });

  if (['react', 'vue', 'svelte'].includes(name)) {
    it('renders on a server', async () => {
      await run(folder, 'npx', 'vite', 'build', '--ssr', 'server.ts', '--outDir', 'dist/server');
      expect(await run(folder, 'node', 'dist/server/server.js')).toContain('<specimen-form');
    });
  }
});
