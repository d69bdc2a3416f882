import { expect } from 'chai';
import { biobank, OWN, specimenProfile, tubes } from './fixtures.js';
import { all, button, hasField, labelsIn, mount, stage, textOf } from './support.js';

/** Runs the sample under a heading of the manual, in a page of its own. */
async function runSample(page, heading) {
  const text = await (await fetch(`/docs/${page}.md`)).text();
  const [, sample] = /```html\n(.*?)```/s.exec(text.split(`## ${heading}\n`)[1]);
  const entry = performance.getEntriesByType('resource').find(({ name }) => name.endsWith('/specimen-form.js')).name;
  const frame = Object.assign(document.createElement('iframe'), { width: 900, height: 900 });
  frame.srcdoc = `<script type="importmap">${JSON.stringify({ imports: { 'fhir-specimen-form': entry } })}</script>
    <script type="module" src="${entry}"></script>${sample}`;
  await new Promise((resolve) => stage.appendChild(frame).addEventListener('load', resolve));
  const form = frame.contentDocument.querySelector('specimen-form');
  await form.validate();
  return form;
}

describe('the samples on theming and languages', () => {
  it('sets colours and styles a part', async () => {
    const form = await runSample('theming', 'Colours and sizes');
    expect(getComputedStyle(button(form, 'Submit')).backgroundColor).to.equal('rgb(0, 105, 92)');
    expect(getComputedStyle(all(form, '[part~=heading]')[0]).textTransform).to.equal('uppercase');
  });

  it('lays the form out, and submits it', async () => {
    const form = await runSample('theming', 'Your own layout');
    expect(labelsIn(form)).to.include.members(['Accession number', 'Collected']).and.not.to.include('Status');
    const submitted = new Promise((resolve) => form.addEventListener('specimen-submit', resolve));
    button(form, 'Book in').click();
    expect((await submitted).detail.valid).to.equal(true);
  });

  it('chooses a language', async () => {
    expect(labelsIn(await runSample('languages', 'Choosing one'))).to.include('Probenart');
  });

  it('adds a language', async () => {
    expect(labelsIn(await runSample('languages', 'Rewording, and adding a language'))).to.include('Soort monster');
  });

  const bank = { profile: biobank.profile, definitions: biobank.definitions };
  for (const [path, drawn, properties] of [
    ['Specimen.type', 'Specimen.type'],
    ['collection.collected', 'Specimen.collection.collectedDateTime'],
    ['container[1].description', 'Specimen.container[1].description', { value: tubes('One', 'Two') }],
    ['container.description', 'Specimen.container[0].description'],
    ['identifier:bank', 'Specimen.identifier[0]', bank],
    [`extension('${OWN}StructureDefinition/hazard')`, 'Specimen.extension[0]', bank],
  ]) {
    it(`draws the path ${path}`, async () => {
      const form = await mount(properties, `<specimen-field path="${path}"></specimen-field>`);
      expect(
        hasField(form, drawn),
        all(form, '[data-path]')
          .map(({ dataset }) => dataset.path)
          .join(),
      ).to.equal(true);
    });
  }

  it('draws nothing for a missing row or a prohibited element, and an error for an unknown path', async () => {
    const paths = ['container[1].description', 'note', 'colour'];
    const layout = paths.map((path) => `<specimen-field path="${path}"></specimen-field>`).join('');
    const form = await mount({ profile: specimenProfile([['note', { max: '0' }]]) }, layout);
    expect([...form.children].map(({ shadowRoot }) => textOf(shadowRoot))).to.eql([
      '',
      '',
      'This profile has no field colour.',
    ]);
  });
});
