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
  const launch = (launch = 'known') => open(`${site.origin}/?${new URLSearchParams({ iss: ehr.base, launch })}`);
  const statusOf = (page) => textIn(page, '[role=status]').catch(() => '');
  const writes = () => ehr.calls.map(({ call }) => call).filter((call) => !call.startsWith('GET'));

  async function save(page, number) {
    await retype(page, LAB_NUMBER, number);
    await click(page, SUBMIT);
  }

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
