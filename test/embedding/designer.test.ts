import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { BLOOD_DRAW } from '../../demo/configs/index.js';
import * as biobank from '../../demo/profiles/biobank.js';
import { settled, useDemoSite, violationsIn } from './demo-site.js';
import { click, eventually, find, onForm, retype, shownText, SUBMIT, textIn, useBrowser } from './driver.js';
import { packed } from './examples.js';

const BIOBANK_FILES = Object.fromEntries(
  [biobank.profile, ...biobank.definitions].map((resource, index) => [`${index}.json`, JSON.stringify(resource)]),
);
const byId = (id) => `[id="${id}"]`;

describe('the designer', () => {
  const open = useBrowser('chromium');
  const demo = useDemoSite();
  beforeAll(() => symlinkSync(packed.unpacked, join(demo.folder, 'fhir-specimen-form'), 'junction'));

  async function openDesigner(files) {
    const page = await open(`${demo.url}designer/`);
    await page.waitForSelector('#title-0');
    if (files) await demo.give(page, files);
    if (files) await eventually(() => textIn(page, '#status')).not.toBe('');
    return page;
  }

  async function choose(page, title) {
    await page.select('#profile', title);
    await page.waitForSelector('#undo[aria-disabled=false]');
  }

  /** Downloads the page or the config, and returns its text. */
  async function download(page, what) {
    const file = join(demo.folder, what === 'page' ? 'specimen-form.html' : 'specimen-config.json');
    rmSync(file, { force: true });
    const session = await page.createCDPSession();
    await session.send('Page.setDownloadBehavior', { behavior: 'allow', downloadPath: demo.folder });
    await page.click('#finish');
    await (await page.waitForSelector(`dialog[open] #download-${what}`)).click();
    await eventually(() => existsSync(file) && readFileSync(file).length).toBeGreaterThan(0);
    await page.keyboard.press('Escape');
    return readFileSync(file, 'utf8');
  }

  const configOf = (page) => page.$eval('#preview', ({ config }) => JSON.parse(JSON.stringify(config ?? {})));
  const settingsOf = (page, path) => eventually(async () => (await configOf(page)).fields?.[path]);
  const sectionsOf = (page) => eventually(async () => (await configOf(page)).sections);
  const previewText = (page) => eventually(() => page.$eval('#preview', (form) => form.shadowRoot.textContent));
  const tick = (page, label) => page.click(`#fields label::-p-text(${label})`);
  const editorIn = (page, id, selector = 'input') => find(page, selector, `#${id} specimen-field`);

  /** Presses Tab, or Shift+Tab, until the focus is on the control with this id or label. */
  async function tabTo(page, wanted, backwards = false) {
    const isThere = (name) => {
      const { id, labels } = document.activeElement;
      return (
        id === name || labels?.[0]?.textContent.trim() === name || !!document.activeElement.closest(`[id="${name}"]`)
      );
    };
    if (backwards) await page.keyboard.down('Shift');
    for (let keys = 0; !(await page.evaluate(isThere, wanted)); keys++) {
      expect(keys, `Tab reaches ${wanted}`).toBeLessThan(100);
      await page.keyboard.press('Tab');
    }
    if (backwards) await page.keyboard.up('Shift');
  }

  it('ticks, groups, moves and renames fields, and gives them choices and a default, by keyboard alone', async () => {
    const page = await openDesigner();
    const { keyboard } = page;
    await choose(page, 'Any specimen (R4)');
    await tabTo(page, 'add-section');
    await keyboard.press('Enter');
    await keyboard.type('Intake');
    await tabTo(page, 'Status', true);
    await keyboard.press('Space');
    await sectionsOf(page).toContainEqual({ title: 'Intake', fields: ['status'] });

    // The focus stays on the button while its field goes from section to section.
    await tabTo(page, 'up-status');
    for (let step = 0; step < 3; step++) await keyboard.press('Enter');
    await sectionsOf(page).toContainEqual({ title: 'Specimen', fields: ['type', 'subject', 'status'] });
    expect(await textIn(page, '#announcer')).toBe('Status is number 3 in Specimen.');

    await tabTo(page, 'open-status', true);
    await keyboard.press('Enter');
    await tabTo(page, 'label');
    await keyboard.type('Verdict');
    await editorIn(page, 'options');
    await tabTo(page, 'options');
    for (const [index, code] of ['available', 'unsatisfactory'].entries()) {
      await keyboard.type(code);
      await keyboard.press('Enter');
      await page.waitForSelector(`#option-${index}`);
    }
    await editorIn(page, 'default', '[type=radio]');
    await tabTo(page, 'default');
    await keyboard.press('Space');
    await settingsOf(page, 'status').toEqual({
      label: 'Verdict',
      options: ['available', 'unsatisfactory'],
      default: 'available',
    });
    await previewText(page).toMatch(/Verdict.*Available.*Unsatisfactory/s);
    await settled(page);
    expect(await page.$eval('#preview', (form) => form.value.status)).toBe('available');
    expect(await violationsIn(page)).toEqual([]);

    await tabTo(page, 'finish', true);
    await keyboard.press('Enter');
    await page.waitForSelector('dialog[open]');
    expect(await violationsIn(page)).toEqual([]);
    await page.browserContext().overridePermissions(demo.site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await tabTo(page, 'copy-config');
    await keyboard.press('Enter');
    await eventually(() => textIn(page, 'dialog .status')).toBe('The config was copied.');
    expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toEqual(await configOf(page));
    expect(page.faults).toEqual([]);
  });

  it('writes a page for a dropped profile that runs beside the package, and opens that page again', async () => {
    const page = await openDesigner({
      ...BIOBANK_FILES,
      'unused.json': '{"resourceType":"ValueSet","url":"urn:unused"}',
    });
    await page.click(byId('open-type'));
    await page.type('#label', '</script><b>Kind');
    await (await editorIn(page, 'options')).type('Plasma\n');
    await (await editorIn(page, 'default', '[type=radio]')).click();
    await settingsOf(page, 'type').toHaveProperty('default.coding.0.code', 'plasma');
    await page.click(byId('open-status'));
    await (await editorIn(page, 'default')).type('available\n');
    await settingsOf(page, 'status').toEqual({ default: 'available' });
    const html = await download(page, 'page');
    expect(html).not.toContain('urn:unused');

    const running = await open(`${demo.site.origin}/specimen-form.html`);
    await retype(running, '[data-path^="Specimen.identifier"] input', 'B-1');
    await retype(running, '[data-path="Specimen.subject"] input', 'Patient/1\n');
    expect(await shownText(running)).toContain('</script><b>Kind');
    await click(running, SUBMIT);
    await eventually(() => textIn(running, '#submitted')).toMatch(/^(?=.*"plasma")(?=.*"B-1")(?=.*biobank-specimen)/s);
    expect(await onForm(running, (form) => form.issues)).toEqual([]);
    expect(running.faults).toEqual([]);

    expect(await download(await openDesigner({ 'saved.html': html }), 'page')).toBe(html);
  });

  it('opens a page for the base Specimen in the release that it was made for', async () => {
    const page = await openDesigner();
    await choose(page, 'Any specimen (R5)');
    await tick(page, 'Tube or vessel');
    const html = await download(page, 'page');
    expect(html).toMatch(/fhir-version="R5".*container\.device/s);
    expect(await download(await openDesigner({ 'saved.html': html }), 'page')).toBe(html);
  });

  it('keeps all that it does not edit, as it was written', async () => {
    const config = {
      $schema: './config.schema.json',
      show: 'required',
      sections: [{ title: { de: 'Probe' }, fields: ['Specimen.type', 'collection.collectedPeriod', 'container'] }],
      fields: {
        type: { label: { en: 'Kind', fr: 'Nature' }, showWhen: 'status.exists()' },
        'collection.quantity': { default: { value: 2.5, unit: 'mL' }, locked: true },
        "extension('http://hl7.org/fhir/StructureDefinition/specimen-sequenceNumber')": {},
      },
      rules: BLOOD_DRAW.rules,
    };
    const page = await openDesigner({ 'own.json': JSON.stringify(config).replace('2.5', '2.50') });
    for (const path of ['container', 'collection.quantity', 'collection.collected[x]', 'type']) {
      await page.click(byId(`open-${path}`));
      await settled(page);
    }
    await page.select('#language', 'de');
    await page.type('#label', 'Art');
    await page.click(byId('down-type'));
    for (let twice = 0; twice < 2; twice++) await tick(page, 'Amount collected');
    await page.click('#undo');
    await page.click('#undo');

    const text = await download(page, 'config');
    config.fields.type.label.de = 'Art';
    config.sections[0].fields = ['collection.collectedPeriod', 'Specimen.type', 'container'];
    expect(JSON.parse(text)).toEqual(config);
    expect(text).toContain('2.50');
  });

  it('moves a field by dragging, and keeps the fields of a removed section', async () => {
    const page = await openDesigner();
    const centreOf = async (path) => (await page.$(`.line:has(${byId(`open-${path}`)}) .grip`)).clickablePoint();
    const [from, to] = [await centreOf('subject'), await centreOf('container.type')];
    await page.setDragInterception(true);
    await page.mouse.dragAndDrop(from, to);
    await sectionsOf(page).toHaveProperty('1.fields', ['container.identifier', 'subject', 'container.type']);
    await page.click('#remove-1');
    await sectionsOf(page).toHaveLength(1);
    expect((await configOf(page)).sections[0].fields).toHaveLength(8);
  });

  it('keeps a default with its choice, lists units, and shows a field on a condition', async () => {
    const page = await openDesigner();
    await page.click(byId('open-type'));
    await page.click('#option-remove-0');
    await settingsOf(page, 'type').toEqual({
      ...BLOOD_DRAW.fields.type,
      default: undefined,
      options: BLOOD_DRAW.fields.type.options.slice(1),
    });

    await page.click(byId('open-collection.quantity'));
    await (await editorIn(page, 'options', '[role=combobox]')).type('uL\n');
    await settingsOf(page, 'collection.quantity').toHaveProperty('options.1.code', 'uL');
    await page.type('#condition', 'If Blood is Arterial');
    await previewText(page).not.toContain('Amount collected');
    await settled(page);
    await (await find(page, '[data-path="Specimen.type"] .radio:nth-child(2)', '#preview')).click();
    await previewText(page).toContain('Amount collected');
  });

  it('names a mistake at its field, and a file that it cannot use, and loses nothing', async () => {
    const page = await openDesigner({ 'faulty.json': '{"fields": {"type": {"lable": "Kind"}}}' });
    expect(await textIn(page, '#status')).toMatch(/faulty\.json: .*"label"/);
    await page.click(byId('open-subject'));
    await page.click('.flags label::-p-text(Hidden)');
    await eventually(() => textIn(page, '#mistake')).toContain('“Subject”: the field is required and hidden');
    await page.click('#undo');
    await eventually(() => textIn(page, '#mistake')).toBe('');
    expect(await configOf(page)).toEqual(BLOOD_DRAW);

    await demo.give(page, { 'other.json': '{"sections": [{"fields": ["type", "colour"]}]}' });
    await eventually(() => textIn(page, '#mistake')).toContain('no field "colour"');
    await tick(page, 'colour');
    await sectionsOf(page).toEqual([{ fields: ['type'] }]);
  });
});
