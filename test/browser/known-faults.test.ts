import { expect } from 'chai';
import {
  anywhere,
  bound,
  constrain,
  content,
  extensionOf,
  extensionSlice,
  OWN,
  slicedBy,
  specimen,
  specimenProfile,
  tubes,
  valueSet,
} from './fixtures.js';
import {
  all,
  button,
  choose,
  click,
  command,
  errorsIn,
  field,
  fill,
  focused,
  input,
  labelled,
  labelsIn,
  mount,
  pick,
  press,
  retype,
  settle,
  stage,
  submit,
  submitted,
  textOf,
  type,
  until,
} from './support.js';

// Kinds of fault that users report of form libraries.

const deepFreeze = (value) => (
  typeof value === 'object' && Object.values(value).forEach(deepFreeze),
  Object.freeze(value)
);
const mark = { url: `${OWN}mark`, valueString: 'kept' };

describe('dates', () => {
  afterEach(() => command('timezone', ''));

  for (const zone of ['America/Los_Angeles', 'Asia/Kathmandu', 'UTC']) {
    it(`come back as they were loaded in ${zone}`, async () => {
      await command('timezone', zone);
      for (const receivedTime of ['2019', '2019-03', '2019-03-04T05:06:07.890+05:45']) {
        const form = await mount({ value: specimen({ receivedTime }) });
        await click(input(form, 'Specimen.receivedTime'));
        await press('Tab');
        expect(await submitted(form)).to.eql(specimen({ receivedTime }));
        form.remove();
      }
    });
  }

  it('give today’s local date for "Now" at 23:30 west of UTC', async () => {
    await command('timezone', 'America/Denver');
    const form = await mount();
    const realNow = Date.now;
    Date.now = () => Date.parse('2024-01-16T06:30:00Z');
    await click(button(form, 'Now: Received')).finally(() => (Date.now = realNow));
    expect(form.value.receivedTime).to.equal('2024-01-15T23:30:00-07:00');
  });
});

describe('loaded data', () => {
  it('may be deeply frozen', async () => {
    const value = deepFreeze(tubes('a'));
    const form = await mount({ value });
    await fill(form, 'Specimen.container[0].description', 'b');
    expect([form.value, value]).to.eql([tubes('b'), tubes('a')]);
  });

  it('is gone without a trace when its field is cleared', async () => {
    const method = { id: 'm', coding: [{ system: 'urn:methods', code: 'swab', display: 'Swab' }], text: 'Swabbed' };
    const form = await mount({
      value: specimen({ collection: { id: 'c', method }, container: [{ id: 't', description: 'a' }] }),
    });
    await retype(input(form, 'Specimen.collection.method'), '');
    await press('Escape');
    await retype(input(form, 'Specimen.container[0].description'), '');
    expect(form.value).to.eql(specimen());
  });

  it('keeps 2.50 when another field is edited', async () => {
    const form = await mount({ value: '{"resourceType":"Specimen","collection":{"quantity":{"value":2.50}}}' });
    expect(input(form, 'Specimen.collection.quantity').value).to.equal('2.50');
    await fill(form, 'Specimen.collection.quantity.unit', 'g');
    expect(form.json).to.contain('"value":2.50');
  });

  it('keeps a concept’s text, version and extension when a coding is added', async () => {
    const coding = { system: 'urn:own', version: '2', code: 'b' };
    const form = await mount({ value: specimen({ type: { extension: [mark], coding: [coding], text: 'Blood' } }) });
    await click(button(form, 'Help and more for Specimen type'));
    await click(button(form, 'Add code'));
    await pick(form, 'Specimen.type.coding[1].system', 'snomed');
    await fill(form, 'Specimen.type.coding[1].code', '119297000');
    expect(form.value.type).to.eql({
      extension: [mark],
      coding: [coding, { system: 'http://snomed.info/sct', code: '119297000' }],
      text: 'Blood',
    });
  });

  it('with two variants of a choice is an error that the user can resolve', async () => {
    const form = await mount({
      value: specimen({ collection: { collectedDateTime: '2020', collectedPeriod: { start: '2021' } } }),
    });
    expect(errorsIn(field(form, 'Specimen.collection'))).to.have.length(1);
    await click(button(field(form, 'Specimen.collection.collectedPeriod'), 'Remove Collected'));
    expect((await submitted(form)).collection).to.eql({ collectedDateTime: '2020' });
  });
});

describe('codes', () => {
  const twins = valueSet('twins', { 'urn:north': { 7: 'Sérum' }, 'urn:south': { 7: 'Plasma' } });
  const properties = { profile: specimenProfile([['type', bound(twins)]]), definitions: [twins] };

  it('that two systems share can both be picked, and are found by the code itself', async () => {
    const form = await mount(properties);
    for (const [name, system] of [
      ['Sérum', 'urn:north'],
      ['Plasma', 'urn:south'],
    ]) {
      await pick(form, 'Specimen.type', '7', new RegExp(name));
      expect(form.value.type).to.eql({ coding: [{ system, code: '7', display: name }] });
    }
    await fill(form, 'Specimen.type', '7');
    expect([form.value.type, errorsIn(form).length]).to.eql([undefined, 1]);
  });

  it('are not asked of a server for a field with no binding', async () => {
    const url = `${OWN}StructureDefinition/free`;
    const requests = [];
    const form = await mount({
      profile: specimenProfile([['extension:free', extensionSlice(url, { short: 'Free' })]]),
      definitions: [extensionOf('4.0.1', url, { type: [{ code: 'CodeableConcept' }] })],
      terminologyServer: `${location.origin}/terminology`,
      fetch: async (address) => (requests.push(address), new Response('', { status: 500 })),
    });
    await retype(labelled(form, 'Free').querySelector('input'), 'anything');
    await new Promise((resolve) => setTimeout(resolve, 600));
    await press('Tab');
    expect((await submitted(form)).extension[0].valueCodeableConcept).to.eql({ text: 'anything' });
    expect(requests).to.eql([]);
  });
});

describe('slices and invariants', () => {
  it('hold each identifier to its own slice only', async () => {
    const form = await mount({
      profile: specimenProfile([
        ['identifier', slicedBy('value', 'system')],
        ['identifier:ward', { max: '1' }],
        ['identifier:ward.system', { fixedUri: 'urn:ward' }],
        ['identifier:ward.assigner', { min: 1 }],
        ['identifier:lab', { max: '1' }],
        ['identifier:lab.system', { fixedUri: 'urn:lab' }],
        ['identifier:lab.use', { min: 1 }],
      ]),
    });
    await fill(form, labelled(form, 'Ward'), '1');
    await fill(form, labelled(form, 'Lab'), '2');
    expect(form.issues.map(({ path }) => path)).to.eql([
      'Specimen.identifier[0].assigner',
      'Specimen.identifier[1].use',
    ]);
    await fill(form, 'Specimen.identifier[0].assigner', 'Ward 3');
    await fill(form, 'Specimen.identifier[1].use', 'official');
    expect((await submitted(form)).identifier).to.eql([
      { system: 'urn:ward', value: '1', assigner: { display: 'Ward 3' } },
      { use: 'official', system: 'urn:lab', value: '2' },
    ]);
  });

  it('apply to a choice that does not repeat', async () => {
    const fasting = valueSet('fasting', { 'urn:fasting': { f: 'Fasted' } });
    const form = await mount({
      profile: specimenProfile([
        ['collection.fastingStatus[x]', slicedBy('type', '$this')],
        [
          'collection.fastingStatus[x]:fastingStatusCodeableConcept',
          { type: [{ code: 'CodeableConcept' }], ...bound(fasting) },
        ],
        [
          'collection.fastingStatus[x]:fastingStatusDuration',
          {
            type: [{ code: 'Duration' }],
            constraint: [{ key: 'f-1', severity: 'error', human: 'At most 48.', expression: 'value <= 48' }],
          },
        ],
      ]),
      definitions: [fasting],
    });
    await pick(form, labelled(form, 'Fasting'), '', /Fasted/);
    expect(form.value.collection.fastingStatusCodeableConcept.coding[0].code).to.equal('f');
    await choose(labelled(form, 'Fasting').querySelector('select'), 'Duration');
    await fill(form, 'Specimen.collection.fastingStatusDuration.value', '50');
    await fill(form, 'Specimen.collection.fastingStatusDuration.unit', 'hours');
    expect(form.issues.map(({ key, message }) => key ?? message)).to.eql(['f-1']);
  });

  it('offer only the types, or the named parts, of a profiled extension', async () => {
    const [simple, nested] = ['simple', 'nested'].map((name) => `${OWN}StructureDefinition/${name}`);
    const part = (name, code) => [
      [`extension:${name}`, { max: '1' }],
      [`extension:${name}.url`, { fixedUri: name }],
      [`extension:${name}.value[x]`, { type: [{ code }] }],
    ];
    const form = await mount({
      profile: specimenProfile([
        ['extension:simple', extensionSlice(simple)],
        ['extension:nested', extensionSlice(nested)],
      ]),
      definitions: [
        extensionOf('4.0.1', simple, { type: [{ code: 'string' }, { code: 'boolean' }] }),
        constrain(
          '4.0.1',
          'Extension',
          nested,
          [
            ...part('rack', 'string'),
            ...part('slot', 'integer'),
            ['url', { fixedUri: nested }],
            ['value[x]', { max: '0' }],
          ],
          anywhere('4.0.1'),
        ),
      ],
    });
    expect([...labelled(form, 'Simple').querySelectorAll('.variant option')].map(textOf)).to.have.members([
      'Text',
      'Yes or no',
    ]);
    await click(button(form, 'Add Nested'));
    expect(labelsIn(labelled(form, 'Nested'))).to.eql(['Nested', 'Rack', 'Slot']);
    await fill(form, labelled(form, 'Slot'), '4');
    expect((await submitted(form)).extension).to.eql([{ url: nested, extension: [{ url: 'slot', valueInteger: 4 }] }]);
  });

  it('show a failing invariant of the root, and block the submit', async () => {
    const constraint = [
      {
        key: 'r-1',
        severity: 'error',
        human: 'Give a status or a note.',
        expression: 'status.exists() or note.exists()',
      },
    ];
    const form = await mount({ profile: specimenProfile([['', { constraint }]]) });
    expect((await submit(form)).type).to.equal('specimen-invalid');
    expect(errorsIn(form).join()).to.contain('Give a status or a note.');
    await fill(form, 'Specimen.note[0]', 'x');
    expect(content({ value: await submitted(form) })).to.eql({ note: [{ text: 'x' }] });
  });
});

describe('focus', () => {
  it('stays where a person expects as rows are typed in, added, moved and removed', async () => {
    const form = await mount({ value: tubes('a', 'b') });
    const name = () => focused().getAttribute('aria-label') ?? textOf(focused());
    await click(button(form, 'Add container'));
    expect(focused()).to.equal(input(form, 'Specimen.container[2].identifier[0]'));
    await type('T3');
    expect([focused().value, focused().selectionStart]).to.eql(['T3', 2]);
    await click(button(form, 'Move Container 1 down'));
    await press('Enter');
    expect(name()).to.equal('Move Container 3 down');
    expect(form.value.container).to.eql([
      { description: 'b' },
      { identifier: [{ value: 'T3' }] },
      { description: 'a' },
    ]);
    await click(button(form, 'Remove Container 2'));
    expect(name()).to.match(/^Container 2 ?a/);
    await click(button(form, 'Remove Container 2'));
    await click(button(form, 'Remove Container'));
    expect(name()).to.equal('Add container');
  });

  it('stays in an empty row that gets its first text above a filled one', async () => {
    const form = await mount();
    await click(button(form, 'Add container'));
    await click(button(form, 'Add container'));
    await fill(form, 'Specimen.container[1].description', 'second');
    await retype(input(form, 'Specimen.container[1].description'), 'first');
    expect(form.value).to.eql(tubes('first', 'second'));
  });
});

describe('a shared page', () => {
  it('has no ids or state in common between two forms', async () => {
    const [one, two] = [await mount({ value: tubes('a') }), await mount({ value: tubes('a') })];
    await fill(one, 'Specimen.container[0].description', 'b');
    await click(button(one, /^Container/));
    await settle(two);
    expect([two.value, input(two, 'Specimen.container[0].description').value]).to.eql([tubes('a'), 'a']);
    const ids = all(stage, '[id]').map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
  });

  it('tells a screen reader "required" and the name of a group', async () => {
    const form = await mount({
      profile: specimenProfile([
        ['type', { min: 1 }],
        ['collection', { min: 1 }],
      ]),
    });
    const group = field(form, 'Specimen.collection');
    expect(input(form, 'Specimen.type').ariaRequired).to.equal('true');
    expect([group.role, textOf(form.shadowRoot.getElementById(group.getAttribute('aria-labelledby')))]).to.eql([
      'group',
      'Collection required',
    ]);
    expect(textOf(form.shadowRoot.querySelector('.root'))).not.to.contain('*');
  });

  it('is not restyled by the form, does not restyle it, and needs no style attribute', async () => {
    const form = await mount({ value: tubes('a') });
    const own = stage.appendChild(document.createElement('input'));
    const looks = (element) =>
      ['color', 'fontSize', 'borderTopWidth', 'textTransform', 'letterSpacing'].map(
        (name) => getComputedStyle(element)[name],
      );
    const label = all(form, 'label')[0];
    const before = looks(label);
    expect(looks(own)[2]).not.to.equal(looks(input(form, 'Specimen.type'))[2]);
    stage.appendChild(document.createElement('style')).textContent =
      '* { color: red !important; font-size: 30px; text-transform: uppercase; letter-spacing: 4px } label { border: 5px solid }';
    expect(looks(label)).to.eql(before);
    await click(input(form, 'Specimen.type'));
    await until(() => all(form, '[role=option]').length);
    expect(all(form, '[style]')).to.eql([]);
  });
});
