import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { samplesIn } from '../docs/samples.js';
import { run } from './commands.js';
import {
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
} from './driver.js';
import { gitUrl, newFolder, packed } from './examples.js';
import { listen } from './site.js';

const textsIn = (markdown) => samplesIn(markdown, '').map(({ text }) => text);
const [commands, config, html, server] = textsIn(readFileSync('docs/tutorial.md', 'utf8'));
const recipes = new Map(
  readFileSync('docs/recipes.md', 'utf8')
    .split('\n## ')
    .slice(1)
    .map((section) => [section.split('\n')[0], textsIn(section)[0]]),
);
const open = useBrowser('chromium');

/** Follows the tutorial in an empty folder, for the surrounding suite. */
function useTutorial(sourceOf) {
  const site = { folder: '', url: '' };
  let running;
  beforeAll(async () => {
    const parent = newFolder('tutorial');
    await run(parent, 'sh', '-ec', commands.replace('git+file:///path/to/checkout', await sourceOf()));
    site.folder = join(parent, 'bench');
    for (const [name, text] of Object.entries({ 'config.json': config, 'index.html': html, 'server.mjs': server }))
      writeFileSync(join(site.folder, name), text);
    const vacant = await listen();
    vacant.close();
    running = spawn('node', ['server.mjs'], {
      cwd: site.folder,
      env: { ...process.env, PORT: new URL(vacant.origin).port },
    });
    site.url = /http\S+/.exec(await once(running.stdout, 'data'))[0];
  });
  afterAll(() => running?.kill());
  return site;
}

describe.each([
  ['the tarball', () => packed.tarball],
  ['a git URL', gitUrl],
])('the tutorial, with the package from %s', (_, sourceOf) => {
  const site = useTutorial(sourceOf);
  const stored = () => readdirSync(site.folder).filter((name) => name.startsWith('Specimen-'));

  it('saves a specimen on the server, and is ready for the next', async () => {
    const page = await open(site.url);
    await retype(page, LAB_NUMBER, 'L-1');
    await click(page, '[part~=radio]');
    await click(page, SUBMIT);
    await eventually(() => textIn(page, 'p')).toMatch(/^Saved as Specimen\/[\da-f-]+\.$/);
    expect(JSON.parse(readFileSync(join(site.folder, stored()[0]), 'utf8'))).toMatchObject({
      accessionIdentifier: { system: 'https://lab.example/numbers', value: 'L-1' },
      type: { coding: [{ code: '119364003' }] },
      status: 'available',
      receivedTime: expect.stringMatching(/^\d{4}-/),
    });
    await eventually(async () => (await find(page, LAB_NUMBER)).evaluate(({ value }) => value)).toBe('');
    expect(page.faults).toEqual([]);
  });

  it('has a server that refuses what the form would', async () => {
    const before = stored();
    const response = await fetch(`${site.url}fhir/Specimen`, { method: 'POST', body: '{"resourceType":"Specimen"}' });
    expect([response.status, stored()]).toEqual([422, before]);
    expect(await response.text()).toContain('Lab number is required');
  });
});

describe('the recipe', () => {
  const site = useTutorial(() => packed.tarball);
  const valueOf = (page) => onForm(page, (form) => form.value);

  const CHECKS = {
    async 'Our own tube list'(page) {
      await click(page, '[part~=radio]:last-of-type');
      await eventually(async () => (await valueOf(page)).container?.[0].type.coding[0].code).toBe('sst');
    },
    async "Prefill from the EHR's context"(page) {
      expect(await (await find(page, '[data-path="Specimen.subject"]')).$('input')).toBe(null);
      expect(await valueOf(page)).toMatchObject({
        subject: { reference: 'Patient/123' },
        collection: { collector: { reference: 'Practitioner/7' }, collectedDateTime: expect.any(String) },
      });
    },
    async 'Import a shipment'(page) {
      const inTable = (selector) => find(page, selector, 'specimen-table');
      const issue = [
        {
          severity: 'error',
          code: 'duplicate',
          diagnostics: 'Known.',
          expression: ['Bundle.entry[1].resource.identifier[0]'],
        },
      ];
      let sent;
      await page.setRequestInterception(true);
      page.on('request', (request) => {
        if (!request.url().endsWith('/fhir')) return request.continue();
        sent = JSON.parse(request.postData());
        return request.respond({ status: 422, body: JSON.stringify({ resourceType: 'OperationOutcome', issue }) });
      });
      writeFileSync(join(site.folder, 'shipment.csv'), 'Sample ID,Type\n007,Serum\n008,Urine');
      const [chooser] = await Promise.all([page.waitForFileChooser(), (await inTable('.files button')).click()]);
      await chooser.accept([join(site.folder, 'shipment.csv')]);
      await (await page.waitForSelector('specimen-table >>> #confirm', { visible: true })).click();
      await inTable('[part~=report]');
      await (await inTable(SUBMIT)).click();
      expect(await (await inTable('[aria-invalid=true]')).evaluate(({ textContent }) => textContent.trim())).toBe(
        '008',
      );
      expect(sent.entry[0].request.ifNoneExist).toBe('identifier=https://lab.example/specimens|007');
      await page.reload();
      await eventually(() => page.$eval('specimen-table', ({ mapping }) => mapping)).toEqual({
        'Sample ID': 'identifier',
        Type: 'type',
      });
    },
    async 'A house rule'(page) {
      await retype(page, '[data-path="Specimen.collection.quantity.value"] input', '12');
      await click(page, SUBMIT);
      await find(page, '[part~=summary]');
      expect(await shownText(page)).toContain('Draw at most 10 mL.');
    },
    async 'A custom control'(page) {
      const box = await find(page, 'available-switch input');
      expect(await box.evaluate(({ labels }) => labels[0].textContent.trim())).toBe('Status');
      await box.click();
      expect((await valueOf(page)).status).toBe('available');
    },
    async 'Print labels'(page) {
      await (await find(page, 'input', 'specimen-scan')).type('T-1\n');
      const label = await find(page, '[part~=sticker]', 'specimen-label');
      expect(await label.evaluate(({ ariaLabel }) => ariaLabel)).toMatch(/T-1.*Example Patient.*1970/);
      await page.evaluate(
        () =>
          (window.print = () =>
            (window.printed = document.querySelector('specimen-print').shadowRoot.childElementCount)),
      );
      await (await find(page, '.buttons button', 'specimen-label')).click();
      await eventually(() => page.evaluate(() => window.printed)).toBe(1);
    },
  };

  it.for([...recipes])('%s', async ([title, markup]) => {
    writeFileSync(
      join(site.folder, 'index.html'),
      html.slice(0, html.indexOf('</script>') + '</script>'.length) + markup,
    );
    const page = await open(site.url);
    await CHECKS[title](page);
    expect(page.faults).toEqual([]);
  });
});
