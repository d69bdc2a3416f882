import { describe, expect, it } from 'vitest';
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
  verdictOf,
} from './driver.js';
import { formTag, recordSubmits, useHost } from './host-page.js';

const NOTICE = '[part~=load-error]';
const BROKEN_RULE = expect.stringContaining('Start the lab number with L.');
const POLICY =
  "script-src 'nonce-r4nd0m'; style-src 'none'; require-trusted-types-for 'script'; trusted-types lit-html";

describe.each(BROWSERS)('a chunk that fails to load in %s', (browser) => {
  const host = useHost(browser);

  function open(number, attributes) {
    host.site.headers['Content-Security-Policy'] = POLICY;
    return host.open(
      `<script nonce="r4nd0m" type="module" src="/specimen-form.js"></script>${formTag(number, attributes)}`,
    );
  }

  const scripts = () => host.site.served.filter((path) => path.endsWith('.js'));
  const errorsOf = async (page) =>
    (await verdictOf(page)).issues.filter(({ severity }) => severity === 'error').map(({ message }) => message);

  it('is never taken for a pass, whichever it is, and "Try again" recovers', async () => {
    expect(await errorsOf(await open('X-1'))).toEqual([BROKEN_RULE]);
    const entry = await (await fetch(`${host.site.origin}/specimen-form.js`)).text();
    const lazy = scripts().filter((path) => path !== '/specimen-form.js' && !entry.includes(path));
    expect(lazy.length).toBeGreaterThan(2);

    for (const chunk of lazy) {
      host.site.gate = (path) => path === chunk && 503;
      const page = await open('X-1');
      const outcome = await onForm(page, (form) =>
        form.validate().then(
          ({ valid, issues }) => ({ valid, keys: issues.map(({ key }) => key) }),
          () => ({ valid: form.valid, keys: [] }),
        ),
      );
      expect(outcome.valid, chunk).toBe(false);
      // The verdict may not have needed it.
      if (outcome.keys.includes('tube-1')) continue;
      await find(page, NOTICE);
      host.site.gate = undefined;
      await click(page, `${NOTICE} button`);
      expect(await errorsOf(page), chunk).toEqual([BROKEN_RULE]);
      await eventually(() => shownText(page)).not.toContain('Try again');
      expect(page.faults, chunk).toEqual([]);
    }
  });

  it('keeps what was typed through an outage, refuses to submit, and then loads each module once', async () => {
    const held = host.hold(/fhirpath-/);
    const page = await open('L-1');
    const submits = await recordSubmits(page);
    await eventually(() => held.asked).toBe(true);
    host.site.gate = () => 503;
    held.release(503);
    await retype(page, LAB_NUMBER, 'L-2');
    for (let attempt = 0; attempt < 3; attempt++) {
      await click(page, `${NOTICE} button`);
      await onForm(page, (form) => form.requestSubmit());
      expect(await onForm(page, (form) => [form.valid, form.checkValidity()])).toEqual([false, false]);
    }
    expect(await submits()).toEqual([]);

    host.site.gate = undefined;
    await click(page, `${NOTICE} button`);
    expect(await errorsOf(page)).toEqual([]);
    await click(page, SUBMIT);
    await eventually(submits).toEqual(['L-2']);
    // Only a chunk that awaited a failed one, and so has not run, may be delivered again.
    const repeated = new Set(scripts().filter((path, index, all) => all.indexOf(path) !== index));
    for (const path of repeated)
      expect(await (await fetch(host.site.origin + path)).text(), path).toMatch(
        /^[^\n]{0,4000}?\]=await Promise\.all\(/,
      );
    expect(page.faults).toEqual([]);
  });

  it('leaves a list to be opened again', async () => {
    const type = '[data-path="Specimen.type"] [role=combobox]';
    const page = await open();
    await verdictOf(page);
    host.site.gate = () => 503;
    await retype(page, type, 'ser');
    await eventually(() => shownText(page)).toMatch(/could not be loaded/);
    host.site.gate = undefined;
    await retype(page, type, 'serum');
    await eventually(() => shownText(page)).toContain('Serum');
    expect(page.faults).toEqual([]);
  });

  it('does not repeat the request without end', async () => {
    let refused = 0;
    host.site.gate = (path) => /fhirpath-/.test(path) && ++refused && 503;
    const page = await open();
    await find(page, NOTICE);
    await new Promise((resolve) => setTimeout(resolve, 1500));
    expect(refused).toBeLessThan(4);
  });
});
