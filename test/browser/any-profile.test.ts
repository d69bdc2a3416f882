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
  valueSet,
} from './fixtures.js';
import {
  all,
  button,
  buttonNames,
  choose,
  click,
  errorsIn,
  field,
  fill,
  labelled,
  labelsIn,
  mount,
  pick,
  submit,
  submitted,
} from './support.js';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const only = (code, more) => ({ type: [{ code, ...more }] });

/** What was submitted opens in the same slices again. */
async function expectReopens(form, labels) {
  const value = await submitted(form);
  form.remove();
  const again = await mount({ profile: form.profile, definitions: form.definitions, value });
  for (const label of labels)
    expect([
      ...labelsIn(again),
      ...buttonNames(again)
        .filter((name) => name.startsWith('Remove '))
        .map((name) => name.slice(7)),
    ]).to.include(label);
  expect(again.issues.filter(({ severity }) => severity === 'error')).to.eql([]);
  return content({ value });
}

describe('slices in the form', () => {
  it('by a pattern on $this, closed and ordered', async () => {
    const form = await mount({
      profile: specimenProfile([
        ['identifier', slicedBy('pattern', '$this', { rules: 'closed', ordered: true })],
        ['identifier:first', { max: '1', patternIdentifier: { system: 'urn:first' } }],
        ['identifier:second', { max: '1', patternIdentifier: { system: 'urn:second' } }],
      ]),
    });
    await click(button(form, 'More fields'));
    expect(labelsIn(form)).not.to.include('Specimen ID');
    await fill(form, labelled(form, 'Second'), '2');
    await fill(form, labelled(form, 'First'), '1');
    expect((await expectReopens(form, ['First', 'Second'])).identifier).to.eql([
      { system: 'urn:first', value: '1' },
      { system: 'urn:second', value: '2' },
    ]);
  });

  it('by existence and by type, with two discriminators', async () => {
    const form = await mount({
      profile: specimenProfile([
        [
          'processing',
          {
            slicing: {
              discriminator: [
                { type: 'exists', path: 'additive' },
                { type: 'type', path: 'time' },
              ],
              rules: 'closed',
            },
          },
        ],
        ['processing:treated', { max: '1' }],
        ['processing:treated.additive', { min: 1 }],
        ['processing:treated.time[x]', { min: 1, ...only('dateTime') }],
        ['processing:stored', { max: '1' }],
        ['processing:stored.additive', { max: '0' }],
        ['processing:stored.time[x]', { min: 1, ...only('Period') }],
      ]),
    });
    await click(button(form, 'Add Stored'));
    await fill(form, 'Specimen.processing[0].timePeriod.start', '2020');
    await click(button(form, 'Add Treated'));
    await fill(form, 'Specimen.processing[1].timeDateTime', '2021');
    expect((await submit(form)).type).to.equal('specimen-invalid');
    await fill(form, 'Specimen.processing[1].additive[0]', 'Substance/1');
    await expectReopens(form, ['Stored', 'Treated']);
  });

  it('by a required binding', async () => {
    const [warm, cold] = [
      valueSet('warm', { 'urn:states': { w: 'Warm' } }),
      valueSet('cold', { 'urn:states': { f: 'Frozen', c: 'Cooled' } }),
    ];
    const form = await mount({
      profile: specimenProfile([
        ['condition', slicedBy('value', '$this')],
        ['condition:heat', { max: '1', ...bound(warm) }],
        ['condition:chill', { min: 1, max: '1', ...bound(cold) }],
      ]),
      definitions: [warm, cold],
    });
    await submit(form);
    expect(errorsIn(labelled(form, 'Chill'))).to.have.length(1);
    await pick(form, labelled(form, 'Chill'), '', /Cooled/);
    expect((await expectReopens(form, ['Chill'])).condition[0].coding[0].code).to.equal('c');
  });

  it('by the value of an extension', async () => {
    const url = `${OWN}StructureDefinition/purpose`;
    const form = await mount({
      profile: specimenProfile([
        ['container', slicedBy('value', `extension('${url}').value`)],
        ['container:spare', { max: '1' }],
        ['container:spare.extension:purpose', extensionSlice(url, { max: '1' })],
        ['container:spare.extension:purpose.value[x]', { fixedCode: 'spare' }],
      ]),
      definitions: [extensionOf('4.0.1', url, only('code'))],
    });
    await click(button(form, 'Add Spare'));
    await fill(form, 'Specimen.container[0].description', 'Jar');
    expect((await expectReopens(form, ['Spare'])).container).to.eql([
      { extension: [{ url, valueCode: 'spare' }], description: 'Jar' },
    ]);
  });

  it('by a profile, with a reslice', async () => {
    const local = constrain('4.0.1', 'Identifier', `${OWN}StructureDefinition/local`, [
      ['system', { min: 1, fixedUri: 'urn:local' }],
    ]);
    const form = await mount({
      profile: specimenProfile([
        ['identifier', slicedBy('profile', '$this')],
        ['identifier:local', { ...only('Identifier', { profile: [local.url] }), ...slicedBy('value', 'use') }],
        ['identifier:local/former', { max: '1' }],
        ['identifier:local/former.use', { fixedCode: 'old' }],
      ]),
      definitions: [local],
    });
    await fill(form, labelled(form, 'Former'), '1');
    expect((await expectReopens(form, ['Former'])).identifier).to.eql([
      { use: 'old', system: 'urn:local', value: '1' },
    ]);
  });

  it('by what a reference resolves to', async () => {
    const target = (type) => only('Reference', { targetProfile: [CORE + type] });
    const form = await mount({
      profile: constrain('4.0.1', 'Observation', `${OWN}StructureDefinition/observed`, [
        ['performer', slicedBy('type', '$this.resolve()')],
        ['performer:person', { max: '1', ...target('Practitioner') }],
        ['performer:lab', { min: 1, max: '1', ...target('Organization') }],
      ]),
    });
    await fill(form, 'Observation.status', 'final');
    await fill(form, 'Observation.code', 'Colour');
    await pick(form, labelled(form, 'Lab'), '7', /^Organization\/7/);
    expect((await expectReopens(form, ['Lab'])).performer).to.eql([{ reference: 'Organization/7' }]);
  });

  it('by position', async () => {
    const slice = (name) => [`note:${name}`, { min: 1, max: '1' }];
    const form = await mount({
      profile: specimenProfile(
        [['note', slicedBy('position', '$this')], slice('gross'), slice('microscopic')],
        '5.0.0',
      ),
    });
    await fill(form, labelled(form, 'Microscopic'), 'two');
    await fill(form, labelled(form, 'Gross'), 'one');
    expect((await expectReopens(form, ['Gross', 'Microscopic'])).note).to.eql([{ text: 'one' }, { text: 'two' }]);
  });

  it('of a concept’s codings, each with its own list', async () => {
    const [national, local] = [
      valueSet('national', { 'urn:national': { 1: 'Serum' } }),
      valueSet('local', { 'urn:local': { s: 'House serum' } }),
    ];
    const coding = (name, list) => [
      [`type.coding:${name}`, { min: 1, max: '1', ...bound(list) }],
      [`type.coding:${name}.system`, { min: 1, fixedUri: `urn:${name}` }],
    ];
    const form = await mount({
      profile: specimenProfile([
        ['type.coding', slicedBy('value', 'system')],
        ...coding('national', national),
        ...coding('local', local),
      ]),
      definitions: [national, local],
    });
    await pick(form, labelled(form, 'Specimen type'), '', /^Serum/);
    await pick(form, labelled(form, 'Local code'), '', /House serum/);
    expect((await expectReopens(form, ['Local code'])).type.coding.map(({ system }) => system)).to.eql([
      'urn:national',
      'urn:local',
    ]);
  });
});

describe('more than Specimen', () => {
  it('an Identifier profile', async () => {
    const form = await mount({
      profile: constrain('3.0.1', 'Identifier', `${OWN}StructureDefinition/npi`, [
        ['', { short: 'Provider number' }],
        ['value', { min: 1 }],
      ]),
    });
    expect((await submit(form)).type).to.equal('specimen-invalid');
    await fill(form, labelled(form, 'Provider number'), '0123456789');
    expect(await submitted(form)).to.eql({ value: '0123456789' });
  });

  it('a ContactPoint profile with core extensions', async () => {
    const [area, extension] = ['area', 'extension'].map((name) => `${CORE}contactpoint-${name}`);
    const form = await mount({
      profile: constrain('4.0.1', 'ContactPoint', `${OWN}StructureDefinition/phone`, [
        ['extension:area', extensionSlice(area)],
        ['extension:extension', extensionSlice(extension)],
        ['system', { min: 1 }],
        ['value', { min: 1 }],
      ]),
      value: '{"value":"555"}',
    });
    expect(errorsIn(field(form, 'ContactPoint.system'))).to.have.length(1);
    await fill(form, 'ContactPoint.system', 'phone');
    await fill(form, labelled(form, 'Area'), '030');
    await fill(form, labelled(form, 'Extension'), '12');
    expect(await submitted(form)).to.eql({
      extension: [
        { url: area, valueString: '030' },
        { url: extension, valueString: '12' },
      ],
      system: 'phone',
      value: '555',
    });
  });

  it('a deeply nested cross-version extension on an STU3 Basic', async () => {
    const url = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-SpecimenDefinition.typeTested';
    const part = (names, cardinality, value) => {
      const id = names.map((name) => `extension:${name}`).join('.');
      return [
        [id, cardinality],
        [`${id}.url`, { fixedUri: names.at(-1) }],
        [`${id}.value[x]`, value ?? { max: '0' }],
      ];
    };
    const rules = [
      ...part(['preference'], { min: 1, max: '1' }, { min: 1, ...only('code') }),
      ...part(['container'], { max: '1' }),
      ...part(['container', 'capacity'], { max: '1' }, only('Quantity')),
      ...part(['container', 'additive'], { max: '*' }),
      ...part(
        ['container', 'additive', 'additive'],
        { min: 1, max: '1' },
        { min: 1, type: [{ code: 'CodeableConcept' }, { code: 'Reference' }] },
      ),
      ['url', { fixedUri: url }],
      ['value[x]', { max: '0' }],
    ];
    const form = await mount({
      profile: constrain('3.0.1', 'Basic', `${OWN}StructureDefinition/catalogue`, [
        ['extension:typeTested', { type: [{ code: 'Extension', profile: url }] }],
      ]),
      definitions: [constrain('3.0.1', 'Extension', url, rules, anywhere('3.0.1'))],
    });
    await fill(form, 'Basic.code', 'SpecimenDefinition');
    for (const name of ['Add Type tested', 'Add Container']) await click(button(form, name));
    await fill(form, labelled(all(form, '[part=row]').at(-1), 'Additive'), 'EDTA');
    await submit(form);
    expect(errorsIn(labelled(form, 'Preference'))).to.have.length(1);
    await fill(form, labelled(form, 'Preference'), 'preferred');
    expect((await submitted(form)).extension[0].extension).to.have.deep.members([
      { url: 'preference', valueCode: 'preferred' },
      {
        url: 'container',
        extension: [{ url: 'additive', extension: [{ url: 'additive', valueCodeableConcept: { text: 'EDTA' } }] }],
      },
    ]);
  });

  it('an extension that contains itself', async () => {
    const url = `${OWN}StructureDefinition/box`;
    const rules = [
      ['extension:name', { max: '1' }],
      ['extension:name.url', { fixedUri: 'name' }],
      ['extension:name.value[x]', only('string')],
      ['extension:box', extensionSlice(url)],
      ['url', { fixedUri: url }],
      ['value[x]', { max: '0' }],
    ];
    const form = await mount({
      profile: specimenProfile([['extension:box', extensionSlice(url, { max: '1' })]]),
      definitions: [constrain('4.0.1', 'Extension', url, rules, anywhere('4.0.1'))],
    });
    await click(button(form, 'Add Box'));
    await click(button(form, 'Add Box'));
    await fill(form, labelled(field(form, 'Specimen.extension[0]').querySelector('.row'), 'Name'), 'inner');
    expect((await submitted(form)).extension).to.eql([
      { url, extension: [{ url, extension: [{ url: 'name', valueString: 'inner' }] }] },
    ]);
  });

  it('a profile that requires itself without end', async () => {
    const url = `${OWN}StructureDefinition/endless`;
    const endless = constrain(
      '4.0.1',
      'Extension',
      url,
      [
        ['extension:again', extensionSlice(url, { min: 1, max: '1' })],
        ['url', { fixedUri: url }],
        ['value[x]', { max: '0' }],
      ],
      anywhere('4.0.1'),
    );
    const form = await mount({
      profile: specimenProfile([['extension:endless', extensionSlice(url, { min: 1, max: '1' })]]),
      definitions: [endless],
    });
    expect((await submit(form)).type).to.equal('specimen-invalid');
  });

  it('an extension that no slice names takes on its definition, however fast its URL is typed', async () => {
    const url = `${OWN}StructureDefinition/cycles`;
    const form = await mount({ definitions: [extensionOf('4.0.1', url, only('integer'))] });
    await click(button(form, 'More fields'));
    await click(button(form, 'Add extra information'));
    await fill(form, 'Specimen.extension[0].url', url);
    await fill(form, 'Specimen.extension[0].valueInteger', '3');
    expect((await submitted(form)).extension).to.eql([{ url, valueInteger: 3 }]);
  });

  it('an extension that no slice names, by its URL', async () => {
    const form = await mount({ value: specimen({ collection: { method: { text: 'Swab' } } }) });
    await click(button(form, 'More fields'));
    await click(button(form, 'Add extra information'));
    await fill(form, 'Specimen.extension[0].url', 'urn:own');
    await choose(field(form, 'Specimen.extension[0]').querySelector('.variant select'), 'Yes or no');
    await choose(field(form, 'Specimen.extension[0].valueBoolean').querySelector('.control select'), 'Yes');
    expect((await submitted(form)).extension).to.eql([{ url: 'urn:own', valueBoolean: true }]);
  });
});
