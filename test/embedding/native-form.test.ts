import { describe, expect, it } from 'vitest';
import { BROWSERS, eventually, find, LAB_NUMBER, onForm, retype, shownText, verdictOf } from './driver.js';
import { formTag, SCRIPT, specimenText, useHost } from './host-page.js';

describe.each(BROWSERS)('inside a host’s <form> in %s', (browser) => {
  const host = useHost(browser);
  const open = (number, fieldset = '') =>
    host.open(`${SCRIPT}<form>
      <button id="send">Send</button><button id="reset" type="reset">Reset</button>
      <fieldset ${fieldset}>${formTag(number, 'name="specimen" hide-submit')}</fieldset></form>
      <script>
        const sent = [];
        document.forms[0].addEventListener('submit', (event) => {
          event.preventDefault();
          sent.push(JSON.parse(new FormData(event.target).get('specimen'))?.accessionIdentifier.value ?? 'nothing');
        });
      </script>`);
  const dataOf = (page) => page.evaluate(() => new FormData(document.forms[0]).get('specimen'));
  const send = (page) => page.click('#send').then(() => page.evaluate('sent'));
  const setDisabled = (page, to) => page.evaluate((to) => (document.querySelector('fieldset').disabled = to), to);
  const enabledControls = (page) =>
    onForm(
      page,
      (form) => form.shadowRoot.querySelectorAll(':is(input, select, textarea, [part~=submit]):enabled').length,
    );

  it('puts the JSON in FormData as it is typed, with every digit', async () => {
    const page = await open();
    await onForm(page, (form) => {
      form.value = '{"resourceType":"Specimen","collection":{"quantity":{"value":2.50}}}';
      return form.ready;
    });
    await retype(page, LAB_NUMBER, 'L-77');
    const data = await dataOf(page);
    expect(data).toContain('2.50');
    expect(JSON.parse(data).accessionIdentifier).toEqual({ value: 'L-77' });
  });

  it('blocks the host’s button while there is an error, and shows the error', async () => {
    const page = await open();
    await retype(page, LAB_NUMBER, 'X-1');
    await verdictOf(page);
    expect(
      await onForm(page, (form) => [form.matches(':invalid'), form.form.checkValidity(), form.validationMessage]),
    ).toEqual([true, false, expect.stringContaining('Start the lab number with L.')]);
    expect(await send(page)).toEqual([]);
    await find(page, '[part~=summary]:focus');
    await retype(page, LAB_NUMBER, 'L-2');
    await verdictOf(page);
    expect(await send(page)).toEqual(['L-2']);
    expect(page.faults).toEqual([]);
  });

  it.each([
    ['the profile loads', /tube\.json/],
    ['checks are unfinished', /fhirpath-/],
  ])('blocks the host’s button while %s', async (_, pattern) => {
    const held = host.hold(pattern);
    const page = await open();
    await eventually(() => held.asked).toBe(true);
    expect(await send(page)).toEqual([]);
    expect(await onForm(page, (form) => form.validationMessage)).toBe('The entries are still being checked.');
    held.release();
    await verdictOf(page);
    expect(await send(page)).toEqual(['L-1']);
  });

  it('points out a required field that the user never visited', async () => {
    const page = await open();
    await onForm(page, (form) => void (form.value = undefined));
    await verdictOf(page);
    expect(await send(page)).toEqual([]);
    await find(page, '[part~=summary]:focus');
    expect(await shownText(page)).toContain('Lab number is required');
  });

  it('blocks the host’s button when the profile cannot be loaded', async () => {
    host.site.gate = (path) => path === '/tube.json' && 404;
    const page = await open();
    await find(page, '[part~=load-error]');
    expect(await send(page)).toEqual([]);
  });

  it('goes back to the given value on reset', async () => {
    const page = await open();
    await retype(page, LAB_NUMBER, 'X-1');
    await page.keyboard.press('Tab');
    await eventually(() => shownText(page)).toContain('Start the lab number');
    await page.click('#reset');
    expect((await verdictOf(page)).valid).toBe(true);
    expect(JSON.parse(await dataOf(page))).toEqual(JSON.parse(specimenText('L-1')));
    expect(await (await find(page, LAB_NUMBER)).evaluate(({ value }) => value)).toBe('L-1');
    expect(await shownText(page)).not.toContain('Start the lab number');
  });

  it('follows a disabled fieldset: no controls, no data and no veto', async () => {
    const page = await open('X-1', 'disabled');
    await verdictOf(page);
    expect(await enabledControls(page)).toBe(0);
    expect(await send(page)).toEqual(['nothing']);
    await setDisabled(page, false);
    await eventually(() => enabledControls(page)).toBeGreaterThan(0);
    expect(await send(page)).toEqual(['nothing']);
    expect(await dataOf(page)).toContain('X-1');
    await setDisabled(page, true);
    await eventually(() => enabledControls(page)).toBe(0);
  });

  it('joins the form that it is moved into', async () => {
    const page = await host.open(`${SCRIPT}<form></form>${formTag('L-5', 'name="specimen"')}`);
    await verdictOf(page);
    await onForm(page, (form) => document.forms[0].append(form));
    expect(await dataOf(page)).toContain('L-5');
  });
});
