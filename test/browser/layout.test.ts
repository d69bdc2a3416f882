import { expect } from 'chai';
import { biobank, breastCancer, content, filled, specimen, specimenProfile, tubes } from './fixtures.js';
import {
  all,
  button,
  buttonNames,
  click,
  command,
  errorsIn,
  field,
  fill,
  fired,
  focused,
  frame,
  hasField,
  input,
  labelled,
  labelsIn,
  mount,
  press,
  retype,
  settle,
  type,
  submitted,
  textOf,
  until,
} from './support.js';

const headings = (form) => all(form, '[role=heading]').map(textOf);

describe('the default layout', () => {
  it('has its sections in the order of the work, and fits a full specimen in 1,400 px', async () => {
    const form = await mount({ value: filled });
    expect(headings(form)).to.eql(['Specimen', 'Collection', 'Processing', 'Containers', 'Notes']);
    expect(hasField(form, 'Specimen.container[1].specimenQuantity')).to.equal(true);
    expect(form.offsetHeight).to.be.within(900, 1400);
  });

  it('follows the width of the element, not of the window', async () => {
    const form = await mount({ value: filled });
    const columns = () =>
      new Set(
        ['accessionIdentifier', 'status', 'type', 'subject'].map((name) => field(form, `Specimen.${name}`).offsetLeft),
      ).size;
    expect(columns()).to.equal(4);
    form.style.width = '360px';
    const { right } = form.getBoundingClientRect();
    expect(columns()).to.equal(1);
    expect(
      all(form, 'input, button, select').filter((element) => element.getBoundingClientRect().right > right),
    ).to.eql([]);
  });

  it('puts required and must-support fields first, hides prohibited ones, and keeps rare ones a step away', async () => {
    const form = await mount({
      profile: specimenProfile([
        ['subject', { min: 1 }],
        ['parent', { mustSupport: true }],
        ['request', { max: '0' }],
      ]),
    });
    expect(labelsIn(form).slice(0, 3)).to.eql(['Subject', 'Parent specimen', 'Specimen ID']);
    expect(hasField(form, 'Specimen.id')).to.equal(false);
    await click(button(form, 'More fields'));
    expect([hasField(form, 'Specimen.id'), hasField(form, 'Specimen.request[0]')]).to.eql([true, false]);
    expect(buttonNames(form)).to.include('Add extra information').and.not.include('Add embedded record');
    await click(button(form, 'Help and more for Accession number'));
    expect(textOf(all(form, '[part=help]')[0])).to.contain('your laboratory');
    await fill(form, 'Specimen.accessionIdentifier.assigner', 'Ward 3');
    expect(content(form)).to.eql({ accessionIdentifier: { assigner: { display: 'Ward 3' } } });
  });

  it('leaves a rare field where it is while it is filled in, and then keeps it in sight', async () => {
    const form = await mount();
    await click(button(form, 'More fields'));
    const before = input(form, 'Specimen.parent[0]');
    await fill(form, 'Specimen.parent[0]', 'Specimen/1');
    expect(input(form, 'Specimen.parent[0]')).to.equal(before);
    await click(button(form, 'Fewer fields'));
    expect(input(form, 'Specimen.parent[0]').value).to.equal('Specimen 1');
  });
});

describe('rows', () => {
  it('fold to one line, and are duplicated, removed and brought back after other edits', async () => {
    const form = await mount({ value: tubes('red', 'green', 'blue') });
    expect([hasField(form, 'Specimen.container[1].description'), textOf(field(form, 'Specimen.container[1]'))]).to.eql([
      false,
      'Container 2green',
    ]);
    await click(button(form, 'Duplicate Container 1'));
    await click(button(form, 'Remove Container 3'));
    await fill(form, 'Specimen.container[1].description', 'pink');
    await click(button(form, 'Undo'));
    expect(form.value).to.eql(tubes('red', 'pink', 'green', 'blue'));
    expect(buttonNames(form)).not.to.include('Undo');
  });

  it('have their summary up to date once a field is left, even with the text that it came with', async () => {
    const form = await mount({ value: tubes('a') });
    const summary = () => textOf(button(form, /^Container/));
    await retype(input(form, 'Specimen.container[0].description'), 'first');
    await press('Tab');
    await until(() => summary().endsWith('first'));
    await click(input(form, 'Specimen.container[0].description'));
    await press('End');
    await type('ly');
    form.hideSubmit = true;
    await until(() => summary().endsWith('firstly'));
    await press('Backspace', 'Backspace', 'Tab');
    await until(() => summary().endsWith('first'));
  });

  it("have their summary follow the typing in a host's layout", async () => {
    const form = await mount({ value: tubes('a') }, '<specimen-container></specimen-container>');
    await retype(input(form, 'Specimen.container[0].description'), 'first');
    await until(() => textOf(button(form, /^Container/)).endsWith('first'));
  });

  it('have an undo bring back the latest text', async () => {
    const form = await mount({ value: tubes('a') });
    await retype(input(form, 'Specimen.container[0].description'), 'first last');
    button(form, 'Remove Container').click();
    await settle(form);
    await click(button(form, 'Undo'));
    expect(form.value).to.eql(tubes('first last'));
  });

  it('come a page at a time, and all reach the resource', async () => {
    const value = tubes(...Array.from({ length: 250 }, (_, index) => `tube ${index}`));
    const form = await mount({ value });
    expect(all(form, '[part=row]')).to.have.length(100);
    await click(button(form, 'Show more (150 left)'));
    expect(textOf(focused())).to.contain('tube 100');
    await click(button(form, 'Add container'));
    await fill(form, 'Specimen.container[250].description', 'new');
    expect(form.value.container).to.eql([...value.container, { description: 'new' }]);
  });

  it('are offered by slice, up to its maximum, and get its fixed values', async () => {
    const form = await mount({ ...biobank });
    await click(button(form, 'Add Freezing'));
    expect(buttonNames(form)).to.include('Add Centrifugation').and.not.include('Add Freezing');
    expect(form.value.processing).to.equal(undefined);
    await fill(form, 'Specimen.processing[0].timeDateTime', '2024');
    expect(form.value.processing[0].procedure.coding[0].code).to.equal('freeze');
    expect(textOf(field(form, 'Specimen.processing[0].procedure').querySelector('output'))).to.equal('Freezing');
    await click(button(form, 'Add processing step'));
    await fill(form, 'Specimen.processing[1].description', 'Aliquoted');
    await click(button(form, 'Move Processing step up'));
    expect(form.value.processing.map(({ description }) => description)).to.eql(['Aliquoted', undefined]);
  });
});

describe('a fixed value', () => {
  it('that a loaded resource contradicts can be put right with one click', async () => {
    const form = await mount({
      profile: specimenProfile([['status', { min: 1, fixedCode: 'available' }]]),
      value: specimen({ status: 'unavailable' }),
    });
    expect(errorsIn(field(form, 'Specimen.status'))).to.have.length(1);
    await click(button(form, 'Use Available'));
    expect((await submitted(form)).status).to.equal('available');
  });

  it('that is optional in a loaded resource is a checkbox', async () => {
    const form = await mount({ profile: specimenProfile([['status', { fixedCode: 'available' }]]), value: specimen() });
    await click(input(form, 'Specimen.status'));
    expect(content(form)).to.eql({ status: 'available' });
    await click(input(form, 'Specimen.status'));
    expect(content(form)).to.eql({});
  });
});

describe('read-only and disabled', () => {
  it('read-only shows all that is filled in as text, with no control', async () => {
    const form = await mount({
      readonly: true,
      value: { ...filled, extension: [{ url: 'urn:odd', valueString: 'unheard of' }] },
    });
    const text = textOf(form.shadowRoot.querySelector('.root'));
    for (const part of [
      'A26-1187',
      'Serum',
      'Patient 1',
      'Mar 4, 2024, 08:20 UTC+01:00',
      '2.5 mL',
      'T-2',
      'Slightly cloudy.',
      'unheard of',
    ])
      expect(text).to.contain(part);
    expect(text).not.to.contain('Request');
    expect(all(form, 'input, textarea, select, button')).to.eql([]);
    form.readonly = false;
    await settle(form);
    expect(input(form, 'Specimen.accessionIdentifier').value).to.equal('A26-1187');
  });

  it('disabled takes no input and does not submit', async () => {
    const form = await mount({ disabled: true, value: filled });
    expect(all(form, ':is(input, textarea, select):enabled')).to.eql([]);
    await form.requestSubmit();
    expect(fired(form, 'specimen-submit')).to.eql([]);
    form.disabled = false;
    await settle(form);
    expect(all(form, ':disabled')).to.eql([]);
  });
});

describe('a host’s layout', () => {
  const LAYOUT = `
    <specimen-issues></specimen-issues>
    <section><div><specimen-field path="Specimen.type"></specimen-field></div></section>
    <specimen-field path="container[0].description"></specimen-field>
    <specimen-collection></specimen-collection>
    <specimen-processing></specimen-processing>
    <specimen-extensions></specimen-extensions>
    <button type="submit">Save</button>`;

  it('draws only the parts that it names, at any depth, on one shared value', async () => {
    const form = await mount({ ...breastCancer, value: specimen({ subject: { reference: 'Patient/1' } }) }, LAYOUT);
    expect([hasField(form, 'Specimen.subject'), headings(form)]).to.eql([false, ['Collection', 'Processing']]);
    await fill(form, 'Specimen.type', 'TISS');
    await fill(form, 'Specimen.container[0].description', 'Jar');
    await fill(form, labelled(form, 'Handling risk'), 'Sharp');
    form.append(document.createElement('specimen-container'));
    await frame();
    expect(input(form.lastChild, 'Specimen.container[0].description').value).to.equal('Jar');
    await click(button(form, 'Save'));
    const { detail } = await until(() => fired(form, 'specimen-submit')[0]);
    expect(detail.resource).to.have.keys('resourceType', 'meta', 'extension', 'type', 'subject', 'container');
    expect(fired(form, 'input').filter(({ isTrusted }) => isTrusted)).to.eql([]);
  });

  it('shows an error that has no field in the summary, wherever that is', async () => {
    for (const layout of [LAYOUT, '<specimen-field path="type"></specimen-field>']) {
      const form = await mount({ ...breastCancer }, layout);
      await form.requestSubmit();
      await until(() => focused().part.contains('summary'));
      expect(all(form, '[part=summary]')).to.have.length(1);
      expect(textOf(focused())).to.contain('Subject is required.');
      form.remove();
    }
  });

  it('finds a field by choice, slice or extension URL, and says when there is none', async () => {
    const paths = [
      'collection.collected[x]',
      'identifier:bank',
      "extension('https://example.org/fhir/StructureDefinition/hazard')",
      'colour',
    ];
    const form = await mount(
      { ...biobank },
      paths.map((path) => `<specimen-field path="${path}"></specimen-field>`).join(''),
    );
    expect(labelsIn(form)).to.eql(['Collected', 'Biobank number', 'Infectious']);
    expect(textOf(form.lastChild.shadowRoot.querySelector('.root'))).to.equal('This profile has no field colour.');
  });
});

describe('at 200% zoom', () => {
  it('needs no sideways scrolling', async () => {
    await command('viewport', { width: 320, height: 450 });
    await mount({ ...biobank, value: filled });
    expect(document.documentElement.scrollWidth).to.be.at.most(document.documentElement.clientWidth);
  });
});
