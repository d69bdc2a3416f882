import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { constrain } from '../../demo/profiles/define.js';
import { eventually, find, LAB_NUMBER, onForm, retype, shownText, textIn, useBrowser } from './driver.js';

const folder = mkdtempSync(join(tmpdir(), 'demo-'));
const RECORD = { resourceType: 'Specimen', note: [{ text: 'Hämolytisch' }] };
const json = JSON.stringify(RECORD, null, 2);
const xml = (declaration, prefix = '') =>
  `${declaration}<!-- saved --><${prefix}Specimen xmlns${prefix && ':f'}="http://hl7.org/fhir"><${prefix}note><${prefix}text value="Hämolytisch"/></${prefix}note></${prefix}Specimen>`;

describe('the demo', () => {
  const open = useBrowser('chromium');
  let server;

  beforeAll(async () => {
    server = await createServer({
      configFile: 'demo/vite.config.ts',
      cacheDir: join(folder, 'cache'),
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    await server.listen();
  });
  afterAll(async () => {
    await server.close();
    rmSync(folder, { recursive: true });
  });

  async function openDemo() {
    const page = await open(server.resolvedUrls.local[0]);
    await find(page, LAB_NUMBER);
    return page;
  }

  async function give(page, files) {
    const paths = Object.entries(files).map(
      ([name, content]) => (writeFileSync(join(folder, name), content), join(folder, name)),
    );
    await page.$eval('#status', (status) => status.replaceChildren());
    await (await page.$('#files')).uploadFile(...paths);
    await eventually(() => textIn(page, '#status')).toContain('Read ');
    await onForm(page, (form) => form.ready);
  }

  it('opens on the breast cancer specimen, beside its live JSON and issues', async () => {
    const page = await openDemo();
    expect(await shownText(page)).toContain('Handling risk');
    await retype(page, LAB_NUMBER, '0042');
    await eventually(() => textIn(page, '#json')).toContain('"value": "0042"');
    await eventually(() => textIn(page, '#issues')).toContain('Specimen type is required.');
    expect(page.faults).toEqual([]);
  });

  it('takes files as people save them', async () => {
    const page = await openDemo();
    const files = {
      'bom-crlf.json': `\ufeff${json.replaceAll('\n', '\r\n')}`,
      'utf16.json': Buffer.from(`\ufeff${json}`, 'utf16le'),
      'bundle.json': JSON.stringify({ resourceType: 'Bundle', entry: [{ resource: RECORD }] }),
      'latin1.xml': Buffer.from(xml('<?xml version="1.0" encoding="ISO-8859-1"?>'), 'latin1'),
      'prefixed.xml': xml('', 'f:'),
    };
    for (const [name, content] of Object.entries(files)) {
      await onForm(page, (form) => void (form.value = null));
      await give(page, { [name]: content });
      expect(await onForm(page, (form) => form.value), name).toEqual(RECORD);
    }
  });

  it('takes a dropped profile, and names a file that it cannot read', async () => {
    const page = await openDemo();
    const profile = constrain('4.0.1', 'Specimen', 'https://example.org/own', [['type', { short: 'Own material' }]]);
    await page.evaluate(
      (texts) => {
        const dataTransfer = new DataTransfer();
        texts.forEach((text, index) => dataTransfer.items.add(new File([text], `${index}.json`)));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      ['{"resourceType": "Specimen",}', JSON.stringify(profile)],
    );
    await eventually(() => shownText(page)).toContain('Own material');
    expect(await textIn(page, '#status')).toMatch(/0\.json: .*comma/);
  });
});
