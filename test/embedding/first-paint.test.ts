import { describe, expect, it } from 'vitest';
import { BROWSERS, find, LAB_NUMBER, verdictOf } from './driver.js';
import { formTag, SCRIPT, useHost } from './host-page.js';

const WATCHING_SCRIPT = `<script type="module">
  import '/specimen-form.js';
  for (let turn = 0; turn < 100; turn++) await null;
  window.drawnByThen = document.querySelector('specimen-form').shadowRoot.querySelectorAll('[part]').length;
</script>`;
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

  it('is not in the task of a loading page’s script, and says that a slow profile is loading', async () => {
    const profile = host.hold(/tube\.json/);
    const page = await host.open(WATCHING_SCRIPT + formTag());
    await find(page, '[part~=loading]');
    expect(await page.evaluate(() => window.drawnByThen)).toBe(0);
    profile.release();
    await find(page, LAB_NUMBER);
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
