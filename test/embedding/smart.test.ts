import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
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
} from './driver.js';
import { installExample } from './examples.js';
import { serve } from './site.js';
import { startEhr } from './smart-server.js';

let site, ehr;
beforeAll(async () => {
  const folder = await installExample('smart');
  await run(folder, 'npm', 'run', 'build');
  site = await serve(join(folder, 'dist'));
});
afterAll(() => site?.close());
beforeEach(async () => void (ehr = await startEhr()));
afterEach(() => ehr.close());

describe.each(BROWSERS)('the SMART on FHIR example in %s', (browser) => {
  const open = useBrowser(browser);
  const addressOf = (launch) => `${site.origin}/?${new URLSearchParams({ iss: ehr.base, launch })}`;
  const launch = (launch = 'known') => open(addressOf(launch));
  const statusOf = (page) => textIn(page, '[role=status]').catch(() => '');
  const writes = () => ehr.calls.map(({ call }) => call).filter((call) => !call.startsWith('GET'));

  async function save(page, number) {
    await retype(page, LAB_NUMBER, number);
    await click(page, SUBMIT);
  }

  const storedNumbers = () => [...ehr.specimens.values()].map((specimen) => specimen.accessionIdentifier?.value);
  const numberIn = (page) => onForm(page, (form) => form.value.accessionIdentifier?.value);

  async function saved(page, number) {
    await save(page, number);
    await eventually(storedNumbers).toContain(number);
    await eventually(() => statusOf(page)).toMatch(/^Saved\./);
    await onForm(page, (form) => form.ready);
  }

  it('saves to the patient of a second launch in the same tab, also after a reload', async () => {
    const page = await launch();
    await saved(page, 'L-1');
    await page.goto(addressOf('second'));
    await saved(page, 'L-2');
    await page.reload();
    await saved(page, 'L-3');
    const subjects = [...ehr.specimens.values()].map(({ subject }) => subject.reference);
    expect(subjects).toEqual(['Patient/p7', 'Patient/p8', 'Patient/p8']);
  });

  it('does not go back to the first patient when a second launch is refused', async () => {
    const page = await launch();
    await find(page, SUBMIT);
    await page.goto(addressOf('unknown'));
    await eventually(() => statusOf(page)).toBe('The launch failed: access_denied');
    await page.goto(site.origin);
    await eventually(() => statusOf(page)).toMatch(/^The launch failed/);
  });

  it.each([
    ['sends no body', { sendsBody: false }],
    ['sends no body and allows no read', { sendsBody: false, allowsRead: false }],
    ['issues ids of more than 64 characters', { idPrefix: 's'.repeat(80) }],
  ])('keeps the form, and then updates, where the server %s', async (_, habits) => {
    Object.assign(ehr, habits);
    const page = await launch();
    await saved(page, 'L-1');
    expect(await numberIn(page)).toBe('L-1');
    await saved(page, 'L-2');
    expect([...ehr.specimens.values()]).toMatchObject([{ subject: { reference: 'Patient/p7' } }]);
  });

  it('creates no second specimen when the server does not say where the first is', async () => {
    Object.assign(ehr, { sendsBody: false, exposes: 'Date' });
    const page = await launch();
    await saved(page, 'L-1');
    expect(await statusOf(page)).toContain('did not say where');
    expect([await numberIn(page), await onForm(page, (form) => form.readonly)]).toEqual(['L-1', true]);
  });

  it.each([412, 409])("overwrites someone else's change only when told to, after a %i", async (conflict) => {
    ehr.conflict = conflict;
    const page = await launch();
    await saved(page, 'L-1');
    ehr.store({ ...ehr.specimens.get('s1'), accessionIdentifier: { value: 'THEIRS' } });
    await save(page, 'MINE');
    await eventually(() => statusOf(page)).toContain('someone else has changed');
    expect([storedNumbers(), await numberIn(page)]).toEqual([['THEIRS'], 'MINE']);
    await eventually(() => page.$eval('#conflict specimen-form', (form) => form.shadowRoot.textContent)).toContain(
      'THEIRS',
    );
    await page.click('#conflict button');
    await eventually(storedNumbers).toEqual(['MINE']);
  });

  it('fills subject and collector from the launch, creates the specimen, and then updates it', async () => {
    const page = await launch();
    await save(page, 'L-1');
    await eventually(() => statusOf(page)).toBe('Saved.');
    expect(ehr.specimens.get('s1')).toEqual({
      resourceType: 'Specimen',
      id: 's1',
      accessionIdentifier: { value: 'L-1' },
      subject: { reference: 'Patient/p7' },
      collection: { collector: { reference: 'Practitioner/u3' } },
    });
    await onForm(page, (form) => form.ready);
    await save(page, 'L-2');
    await eventually(() => ehr.specimens.get('s1').accessionIdentifier.value).toBe('L-2');
    expect(writes()).toEqual(['POST /fhir/Specimen', 'PUT /fhir/Specimen/s1']);
    expect(page.faults).toEqual([]);
  });

  it('searches with the token, refreshed once it runs out', async () => {
    ehr.lifetime = 1;
    const page = await launch();
    await retype(page, '[data-path="Specimen.subject"] [role=combobox]', 'Test');
    await eventually(() => ehr.calls).toContainEqual({ call: 'GET /fhir/Patient', authorised: true });
    await eventually(() => shownText(page)).toContain('Test patient');
    expect(ehr.calls.filter(({ authorised }) => !authorised)).toEqual([]);
    expect(ehr.tokens).toHaveLength(2);
  });

  it('gives the token to no other address', async () => {
    const page = await launch();
    await find(page, SUBMIT);
    await onForm(page, async (form, url) => void (await form.fetch(url)), `${ehr.base}-other/Patient`);
    expect(ehr.calls).toContainEqual({ call: 'GET /fhir-other/Patient', authorised: false });
  });

  it('shows a refusal at its field, and saves the correction', async () => {
    const page = await launch();
    await save(page, 'TAKEN');
    const message = await find(page, '[data-path="Specimen.accessionIdentifier"] [part~=error]');
    expect(await message.evaluate(({ textContent }) => textContent)).toContain('That number is in use.');
    expect(await statusOf(page)).toBe('Not saved: the server answered 422.');
    await save(page, 'L-3');
    await eventually(() => statusOf(page)).toBe('Saved.');
  });

  it('leaves the collector empty when the user is the patient', async () => {
    ehr.user = 'Patient/p7';
    const page = await launch();
    await find(page, SUBMIT);
    expect(await onForm(page, (form) => form.value)).toEqual({
      resourceType: 'Specimen',
      subject: { reference: 'Patient/p7' },
    });
  });

  it('says so when the launch is refused', async () => {
    const page = await launch('unknown');
    await eventually(() => statusOf(page)).toBe('The launch failed: access_denied');
  });
});
