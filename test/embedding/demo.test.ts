import { createServer } from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { constrain } from '../../demo/profiles/define.js';
import { PAGES } from '../../demo/site-header.js';
import { settled, useDemoSite, violationsIn } from './demo-site.js';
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

const BARCODE = '[data-path^="Specimen.container[0].identifier"] input';
const RECORD = { resourceType: 'Specimen', note: [{ text: 'Hämolytisch' }] };
const json = JSON.stringify(RECORD, null, 2);
const xml = (declaration, prefix = '') =>
  `${declaration}<!-- saved --><${prefix}Specimen xmlns${prefix && ':f'}="http://hl7.org/fhir"><${prefix}note><${prefix}text value="Hämolytisch"/></${prefix}note></${prefix}Specimen>`;

describe('the demo', () => {
  const open = useBrowser('chromium');
  const demo = useDemoSite();

  async function openDemo(url = demo.url) {
    const page = await open(url);
    await find(page, BARCODE);
    return page;
  }

  async function give(page, files) {
    await page.$eval('#status', (status) => status.replaceChildren());
    await demo.give(page, files);
    await eventually(() => textIn(page, '#status')).toContain('Read ');
    await onForm(page, (form) => form.ready);
  }

  it('opens on the blood draw with `npm start`', async () => {
    const server = await createServer({
      configFile: 'demo/vite.config.ts',
      cacheDir: `${demo.folder}/cache`,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    onTestFinished(() => server.close());
    const page = await openDemo((await server.listen()).resolvedUrls.local[0]);
    await retype(page, BARCODE, 'T-1');
    await eventually(() => textIn(page, '#json')).toContain('"value": "T-1"');
    expect(page.faults).toEqual([]);
  });

  it.each(PAGES)(
    'leads to the page "$name", which is accessible, wide and light or narrow and dark',
    async ({ name }) => {
      const page = await openDemo();
      await Promise.all([page.waitForNavigation(), page.click(`.site div a::-p-text(${name})`)]);
      expect(await textIn(page, '.site [aria-current]')).toBe(name);
      for (const [width, value] of [
        [1280, 'light'],
        [360, 'dark'],
      ]) {
        await page.setViewport({ width, height: 720 });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        await settled(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
        expect(await violationsIn(page)).toEqual([]);
      }
      expect(page.faults).toEqual([]);
    },
  );

  it.each(['Blood draw', 'Surgical pathology', 'Biobank intake'])(
    'shows "%s" whole on a screen of 1280 × 720',
    async (title) => {
      const page = await openDemo();
      await page.setViewport({ width: 1280, height: 720 });
      await page.select('#profile', title);
      await settled(page);
      expect(await onForm(page, (form) => form.getBoundingClientRect().bottom)).toBeLessThanOrEqual(720);
    },
  );

  it('saves to the simulated EHR, and keeps what was typed when a colleague was first', async () => {
    const page = await openDemo(`${demo.url}ehr/`);
    await retype(page, BARCODE, 'T-1');
    await click(page, '[data-path="Specimen.container[0].type"] .radio');
    await click(page, SUBMIT);
    await eventually(() => textIn(page, '#status')).toBe('Saved.');
    await page.click('#colleague');
    await retype(page, BARCODE, 'T-2');
    await click(page, SUBMIT);
    await page.waitForSelector('#conflict:not([hidden])');
    await page.click('#conflict button');
    await eventually(() => textIn(page, '#log')).toMatch(
      /POST Specimen → 201.*PUT Specimen\/1 → 412.*PUT Specimen\/1 → 200/s,
    );
    expect(await onForm(page, (form) => form.json)).toContain('T-2');
  });

  it('shows the breast cancer specimen, beside its live JSON and issues', async () => {
    const page = await openDemo();
    await page.select('#profile', 'Breast cancer specimen (STU3)');
    await settled(page);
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
