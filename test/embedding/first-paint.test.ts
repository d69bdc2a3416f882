import { describe, expect, it } from 'vitest';
import { BROWSERS, find, LAB_NUMBER, onForm, retype, verdictOf } from './driver.js';
import { formTag, SCRIPT, useHost } from './host-page.js';

const TUBES = JSON.stringify({
  resourceType: 'Specimen',
  container: ['A', 'B', 'C'].map((description) => ({ description })),
});

/** A picture of each of the middle row's buttons, with its icon and without. */
async function picturesOfTools(page) {
  const row = await find(page, '[data-path="Specimen.container[1]"]');
  const tools = await row.$$('[part~=tool]');
  const pictures = [];
  for (const tool of tools) pictures.push(await tool.screenshot({ encoding: 'base64' }));
  for (const tool of tools) await tool.evaluate((it) => it.classList.remove('icon'));
  const blanks = [];
  for (const tool of tools) blanks.push(await tool.screenshot({ encoding: 'base64' }));
  return { pictures, blanks };
}

describe.each(BROWSERS)('the first paint in %s', (browser) => {
  const host = useHost(browser);

  it('says that a slow profile is loading', async () => {
    const profile = host.hold(/tube\.json/);
    const page = await host.open(SCRIPT + formTag());
    await find(page, '[part~=loading]');
    profile.release();
    await find(page, LAB_NUMBER);
  });

  it('neither moves nor loses a key while the rest of the form loads', async () => {
    const rest = host.hold(/fhirpath-/);
    const page = await host.open(SCRIPT + formTag());
    const placesOfFields = () =>
      onForm(page, (form) =>
        [...form.shadowRoot.querySelectorAll('input, button')].map((it) => it.getBoundingClientRect().y),
      );
    await retype(page, LAB_NUMBER, 'L-');
    const before = await placesOfFields();
    expect(await onForm(page, (form) => form.valid)).toBe(false);
    rest.release();
    await page.keyboard.type('1234567890', { delay: 30 });
    expect((await verdictOf(page)).valid).toBe(true);
    expect(await onForm(page, (form) => form.value.accessionIdentifier.value)).toBe('L-1234567890');
    expect(await placesOfFields()).toEqual(before);
  });

  it.each(browser === 'chromium' ? ['none', 'active'] : ['none'])(
    'has icons where no image is allowed, with forced colours %s',
    async (value) => {
      host.site.headers['Content-Security-Policy'] = "default-src 'none'; script-src 'self'";
      const page = await host.open(`${SCRIPT}<specimen-form value='${TUBES}'></specimen-form>`);
      if (value === 'active') {
        const session = await page.createCDPSession();
        await session.send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });
      }
      await verdictOf(page);
      const { pictures, blanks } = await picturesOfTools(page);
      expect(new Set(pictures).size).toBe(4);
      expect(pictures.filter((picture) => blanks.includes(picture))).toEqual([]);
    },
  );
});
