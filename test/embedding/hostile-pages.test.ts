import { describe, expect, it } from 'vitest';
import { INSECURE_HOST } from '../../scripts/testing/find-browser.js';
import { BROWSERS, click, eventually, find, LAB_NUMBER, onForm, retype, SUBMIT, verdictOf } from './driver.js';
import { documentOf, formTag, recordSubmits, SCRIPT, useHost } from './host-page.js';

const TYPE = '[data-path="Specimen.type"] [role=combobox]';
const STRICT = "default-src 'none'; connect-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

/** Picks a code with the mouse, which fails if the list is clipped or covered. */
async function pickSerum(page) {
  await retype(page, TYPE, 'serum');
  await eventually(async () => (await find(page, '[role=option]')).evaluate((it) => it.textContent)).toMatch(/serum/i);
  await click(page, '[role=option]');
  await eventually(() => onForm(page, (form) => form.value.type?.coding?.[0].display)).toMatch(/serum/i);
}

async function expectUsable(page) {
  await find(page, LAB_NUMBER);
  const submits = await recordSubmits(page);
  await pickSerum(page);
  await retype(page, LAB_NUMBER, 'X-9');
  await click(page, SUBMIT);
  await find(page, '[part~=summary]');
  await retype(page, LAB_NUMBER, 'L-9');
  await click(page, SUBMIT);
  await eventually(submits).toEqual(['L-9']);
}

/** Has the page load the readers, a hash, UCUM, Markdown, a barcode and a translation. */
function useLazyParts(page) {
  return page.evaluate(async () => {
    const form = Object.assign(document.createElement('specimen-form'), { lang: 'de', fhirVersion: 'R5' });
    form.specimenDefinition = {
      resourceType: 'SpecimenDefinition',
      status: 'active',
      typeTested: [{ preference: 'preferred', requirement: 'Keep **cold**.' }],
    };
    form.value = `<Specimen xmlns="http://hl7.org/fhir">
      <text><status value="additional"/><div xmlns="http://www.w3.org/1999/xhtml"><p style="color: red">Serum</p></div></text>
      <extension url="https://example.org/scan"><valueAttachment>
        <contentType value="text/plain"/><data value="YWJj"/><hash value="qZk+NkcGgWq6PiVxeFDCbJzQ2J0="/>
      </valueAttachment></extension>
      <identifier><value value="S-1"/></identifier>
      <collection><quantity><value value="2"/><system value="http://unitsofmeasure.org"/><code value="mL"/></quantity></collection>
    </Specimen>`;
    document.body.append(form);
    const { issues } = await form.validate();
    document.body.append(Object.assign(document.createElement('specimen-label'), { resource: form.value }));
    return issues.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  });
}

describe.each(BROWSERS)('a hostile page in %s', (browser) => {
  const host = useHost(browser);

  it.each([
    ["'self'", ''],
    ["'nonce-r4nd0m'", 'nonce="r4nd0m"'],
    ["'nonce-r4nd0m' 'strict-dynamic'", 'nonce="r4nd0m"'],
  ])('with Trusted Types and script-src %s', async (source, nonce) => {
    host.site.headers['Content-Security-Policy'] = `${STRICT}; script-src ${source}`;
    host.site.pages['/watch.js'] = `window.violations = [];
      window.fail = () => void Promise.reject(new Error('Meant'));
      document.addEventListener('securitypolicyviolation', (event) => {
        if (!event.blockedURI.endsWith('favicon.ico')) violations.push(event.effectiveDirective + ' ' + event.sample + event.sourceFile);
      });`;
    const page = await host.open(
      `<script ${nonce} src="/watch.js"></script><script ${nonce} type="module" src="/specimen-form.js"></script>${formTag()}`,
    );
    await expectUsable(page);
    expect(await useLazyParts(page)).toEqual([]);
    await find(page, 'svg', 'specimen-label');
    expect(await (await find(page, SUBMIT)).evaluate((it) => getComputedStyle(it).cursor)).toBe('pointer');
    expect(await page.evaluate(() => window.violations)).toEqual([]);
    expect(page.faults).toEqual([]);

    // The policy is in force, and both watches work.
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await eventually(() => page.evaluate(() => window.violations.length)).toBe(1);
    await page.evaluate(() => window.fail());
    await eventually(() => page.faults).toEqual(['Uncaught Error: Meant']);
  });

  it('with aggressive global CSS', async () => {
    const page = await host.open(`${SCRIPT}<button class="field submit">Host</button><div>${formTag()}</div>`);
    const looks = () =>
      onForm(page, (form) =>
        [...form.shadowRoot.querySelectorAll('label, input, button, h2, h3')].map((element) => {
          const { width, height } = element.getBoundingClientRect();
          const style = getComputedStyle(element);
          const names = [
            'color',
            'textTransform',
            'letterSpacing',
            'wordSpacing',
            'textIndent',
            'textAlign',
            'textShadow',
            'fontStyle',
            'fontWeight',
            'lineHeight',
            'whiteSpace',
            'cursor',
          ];
          return {
            tag: element.localName,
            width,
            height,
            ...Object.fromEntries(names.map((name) => [name, style[name]])),
          };
        }),
      );
    await verdictOf(page);
    expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(0);
    const before = await looks();
    await page.addStyleTag({
      content: `* { color: lime !important; text-transform: uppercase !important; letter-spacing: 5px !important;
          word-spacing: 2em; text-indent: 3em; text-align: right !important; text-shadow: 1px 1px red; font-style: italic;
          font-weight: 900; line-height: 4 !important; white-space: pre !important; cursor: wait; box-sizing: content-box !important }
        input, label, select, section, .field, .root, [role] { display: none !important }`,
    });
    expect(await looks()).toEqual(before);
    await expectUsable(page);
  });

  it.each([
    [
      'a modal dialog',
      (form) =>
        `<dialog style="width: 700px; height: 160px">${form}</dialog><script>document.querySelector('dialog').showModal()</script>`,
    ],
    [
      'a box that hides its overflow',
      (form) => `<div style="overflow: hidden; height: 160px; transform: scale(1); contain: paint">${form}</div>`,
    ],
  ])('in %s, where a list is not clipped', async (_, around) => {
    const page = await host.open(SCRIPT + around(formTag()));
    await click(page, TYPE);
    await find(page, '[role=option] ~ [role=option] ~ [role=option]');
    const list = await find(page, '[part~=listbox]');
    const seen = await list.evaluate((list) => {
      const { left, top, bottom, height } = list.getBoundingClientRect();
      const isOnTop = (y) => list.contains(list.getRootNode().elementFromPoint(left + 20, y));
      return { tallerThanBox: height > 160, top: isOnTop(top + 4), bottom: isOnTop(bottom - 4) };
    });
    expect(seen).toEqual({ tallerThanBox: true, top: true, bottom: true });
    // Escape closes the list, and not the dialog around it.
    await page.keyboard.press('Escape');
    expect(await page.evaluate(() => document.querySelector('dialog')?.open ?? true)).toBe(true);
    await expectUsable(page);
    expect(page.faults).toEqual([]);
  });

  it('in a sandboxed iframe with no origin, storage or forms', async () => {
    host.site.headers['Access-Control-Allow-Origin'] = '*';
    host.site.pages['/inner.html'] = documentOf(SCRIPT + formTag());
    const page = await host.open(
      '<iframe sandbox="allow-scripts" src="/inner.html" width="1200" height="850"></iframe>',
    );
    const inner = () => page.frames().find((frame) => frame.url().endsWith('inner.html'));
    await eventually(inner).toBeDefined();
    await expectUsable(inner());
    expect(await inner().evaluate(() => window.origin)).toBe('null');
    expect(await useLazyParts(inner())).toEqual([]);
    expect(page.faults).toEqual([]);
  });

  it('that is not a secure context', async () => {
    const page = await host.open(SCRIPT + formTag(), host.site.origin.replace('127.0.0.1', INSECURE_HOST));
    expect(await page.evaluate(() => [isSecureContext, typeof crypto.randomUUID])).toEqual([false, 'undefined']);
    await expectUsable(page);
    expect(await useLazyParts(page)).toEqual([]);
    const links = await page.evaluate(`import('/specimen-form.js').then(async ({ loadCore }) => {
      const parent = { resourceType: 'Specimen', identifier: [{ value: 'S-1' }] };
      const volume = { value: 1, unit: 'mL', system: 'http://unitsofmeasure.org', code: 'mL' };
      const { bundle } = await (await loadCore()).makeAliquots(parent, { count: 2, volume });
      return bundle.entry.map(({ fullUrl }) => fullUrl);
    })`);
    expect(new Set(links.filter((link) => /^urn:uuid:[\da-f-]{36}$/.test(link))).size).toBe(3);
    expect(page.faults).toEqual([]);
  });

  it('with ten forms of four releases', async () => {
    const releases = Array.from({ length: 10 }, (_, index) => ['STU3', 'R4', 'R4B', 'R5'][index % 4]);
    // Only STU3 lacks `condition`, and only R5 has `combined`.
    const value = JSON.stringify({
      resourceType: 'Specimen',
      subject: { reference: 'Patient/1' },
      condition: [{ text: 'Cool' }],
      combined: 'pooled',
    });
    const page = await host.open(
      SCRIPT +
        releases
          .map((release) => `<specimen-form fhir-version="${release}" value='${value}'></specimen-form>`)
          .join(''),
    );
    await (await find(page, LAB_NUMBER, 'specimen-form:nth-of-type(6)')).type('L-6');
    const states = await page.evaluate(() =>
      Promise.all(
        [...document.querySelectorAll('specimen-form')].map(async (form) => ({
          errors: (await form.validate()).issues.filter(({ severity }) => severity === 'error').length,
          number: form.value.accessionIdentifier?.value ?? '',
        })),
      ),
    );
    expect(states).toEqual(
      releases.map((release, index) => ({
        errors: { STU3: 2, R4: 1, R4B: 1, R5: 0 }[release],
        number: index === 5 ? 'L-6' : '',
      })),
    );
    expect(page.faults).toEqual([]);
  });

  describe.each([
    ['its profile', /tube\.json/],
    ['its checks', /fhirpath-/],
  ])('while the form loads %s', (_, pattern) => {
    it('that moves it', async () => {
      const held = host.hold(pattern);
      const page = await host.open(`${SCRIPT}${formTag()}<aside></aside>`);
      await eventually(() => held.asked).toBe(true);
      await onForm(page, (form) => document.querySelector('aside').append(form));
      held.release();
      await expectUsable(page);
      expect(page.faults).toEqual([]);
    });

    it('that removes it, and later puts it back', async () => {
      const held = host.hold(pattern);
      const page = await host.open(SCRIPT + formTag());
      await eventually(() => held.asked).toBe(true);
      await onForm(page, (form) => (window.removed = form).remove());
      held.release();
      expect(await page.evaluate(async () => (await window.removed.validate()).valid)).toBe(true);
      await page.evaluate(() => document.body.append(window.removed));
      await expectUsable(page);
      expect(page.faults).toEqual([]);
    });
  });

  it('that loads the script under two addresses', async () => {
    host.site.headers['Content-Security-Policy'] = "require-trusted-types-for 'script'; trusted-types lit-html";
    const page = await host.open(SCRIPT.replace('.js', '.js?v=2') + formTag());
    await expectUsable(page);
    const isShared = `import('/specimen-form.js').then((copy) => copy.SpecimenForm === customElements.get('specimen-form'))`;
    expect(await page.evaluate(isShared)).toBe(true);
    expect(page.faults).toEqual([]);
  });

  it('that loads two builds of the script', async () => {
    // From another origin, the browser runs each chunk a second time.
    const other = `${host.site.origin.replace('127.0.0.1', INSECURE_HOST)}/specimen-form.js`;
    host.site.headers['Access-Control-Allow-Origin'] = '*';
    const second = `<script type="module" src="${other}"></script>`;
    host.site.headers['Content-Security-Policy'] =
      "require-trusted-types-for 'script'; trusted-types lit-html 'allow-duplicates'";
    const page = await host.open(SCRIPT + second + formTag());
    await expectUsable(page);
    const builds = `Promise.all([import('/specimen-form.js'), import('${other}')])`;
    expect(await page.evaluate(`${builds}.then((all) => new Set(all.map((it) => it.SpecimenForm)).size)`)).toBe(2);
    expect(page.faults).toEqual([]);
  });
});
