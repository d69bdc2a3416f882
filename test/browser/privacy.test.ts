import { expect } from 'chai';
import { bound, breastCancer, filled, specimen, specimenProfile, valueSet } from './fixtures.js';
import { all, button, click, fill, mount, pick, settle, submit, textOf } from './support.js';
import { enterBreastCancerSpecimen } from './whole-form.js';

const addressesLoaded = () => performance.getEntriesByType('resource').map(({ name }) => name);

before(() => performance.setResourceTimingBufferSize(10_000));

describe('with no server named', () => {
  it('nothing but the form’s own scripts is requested, and nothing is stored or logged', async () => {
    const seen = [];
    const spied = [
      [window, 'fetch'],
      [window, 'open'],
      [XMLHttpRequest.prototype, 'open'],
      [navigator, 'sendBeacon'],
      ...['log', 'info', 'warn', 'error', 'debug', 'trace'].map((name) => [console, name]),
    ];
    const originals = spied.map(([owner, name]) => owner[name]);
    for (const [owner, name] of spied) owner[name] = (...args) => seen.push([name, ...args]);
    performance.clearResourceTimings();
    try {
      await enterBreastCancerSpecimen(await mount({ ...breastCancer }));
      const constraint = [
        { key: 't-1', severity: 'error', human: 'Traced', expression: "subject.trace('subject').resolve().empty()" },
      ];
      const elsewhere = `${location.origin}/elsewhere`;
      await mount({
        profile: specimenProfile([
          ['', { constraint }],
          ['type', bound(elsewhere)],
        ]),
        value: { ...filled, meta: { profile: [elsewhere] }, subject: { reference: `${elsewhere}/Patient/1` } },
      });
    } finally {
      spied.forEach(([owner, name], index) => (owner[name] = originals[index]));
    }
    expect(seen).to.eql([]);
    expect(addressesLoaded()).not.to.eql([]);
    expect(
      addressesLoaded().filter(
        (address) => !address.startsWith(`${location.origin}/.cache/standalone-`) && !address.endsWith('favicon.ico'),
      ),
    ).to.eql([]);
    expect([
      localStorage.length,
      sessionStorage.length,
      document.cookie,
      await indexedDB.databases(),
      await caches.keys(),
    ]).to.eql([0, 0, '', [], []]);
  });
});

describe('text stays text', () => {
  const MARKUP = '<img src="/trap" onerror="window.trapped=1"><a href="javascript:window.trapped=1">x</a>';

  for (const readonly of [false, true]) {
    it(`from a profile, a value set, a resource and a server${readonly ? ', read-only' : ''}`, async () => {
      const kinds = valueSet('kinds', { 'urn:kinds': { a: MARKUP } });
      const constraint = [{ key: 'm-1', severity: 'error', human: MARKUP, expression: 'false' }];
      const form = await mount({
        readonly,
        profile: specimenProfile([
          ['', { constraint }],
          ['type', { label: MARKUP, definition: MARKUP, ...bound(kinds) }],
        ]),
        definitions: [kinds],
        value: specimen({
          text: { status: 'additional', div: `<div xmlns="http://www.w3.org/1999/xhtml">${MARKUP}</div>` },
          extension: [
            {
              url: 'urn:file',
              valueAttachment: { contentType: 'text/html', url: 'javascript:window.trapped=1', title: MARKUP },
            },
          ],
          subject: { reference: 'javascript:window.trapped=1', display: MARKUP },
          note: [{ text: `![x](/trap) ${MARKUP}` }],
          [MARKUP]: MARKUP,
        }),
      });
      if (!readonly) {
        await pick(form, 'Specimen.type', '', /img/);
        await click(button(form, `Help and more for ${MARKUP}`));
        await click(button(form, /^More fields/));
        await submit(form);
      }
      await form.showOutcome({
        resourceType: 'OperationOutcome',
        issue: [{ severity: 'error', code: 'invalid', diagnostics: MARKUP }],
      });
      await settle(form);
      expect(textOf(form.shadowRoot.querySelector('.root'))).to.contain(MARKUP);
      expect([
        all(form, 'img, a, iframe, script'),
        window.trapped,
        addressesLoaded().filter((address) => address.includes('trap')),
      ]).to.eql([[], undefined, []]);
    });
  }

  it('`__proto__` as a key or a path is kept, and does no harm', async () => {
    const form = await mount({
      value:
        '{"resourceType":"Specimen","__proto__":{"polluted":1},"collection":{"constructor":{"prototype":{"polluted":1}}}}',
    });
    await fill(form, 'Specimen.collection.method', '__proto__');
    await form.showOutcome({
      resourceType: 'OperationOutcome',
      issue: [{ severity: 'error', code: 'invalid', expression: ['Specimen.__proto__.polluted'] }],
    });
    expect(form.json).to.contain('"__proto__":{"polluted":1}');
    await click(button(form, 'Remove __proto__'));
    expect(form.json).not.to.contain('"__proto__":');
    form.innerHTML = '<specimen-field path="__proto__.polluted"></specimen-field>';
    await settle(form);
    expect([{}.polluted, form.value.polluted]).to.eql([undefined, undefined]);
  });
});
