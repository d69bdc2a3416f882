import { describe, expect, it } from 'vitest';
import { constrain, extensionOf } from '../../demo/profiles/define.js';
import { FormState, InputError, loadProfile, validate } from '../../src/core.js';

const base = await loadProfile();
const SCT = 'http://snomed.info/sct';
const OWN = 'https://example.org/fhir/StructureDefinition/';
const serum = { system: SCT, code: '119364003', display: 'Serum' };
const tissue = { system: SCT, code: '119376003', display: 'Tissue' };
const millilitres = (value) => ({ value, unit: 'mL', system: 'http://unitsofmeasure.org', code: 'mL' });
const specimen = (parts = {}) => ({ resourceType: 'Specimen', ...parts });
const open = (config, value?, profile = base) => FormState.create(profile, { config, value });
const edit = (state, path, value?) => state.apply({ type: 'edit', path, value });
const errors = ({ issues }) =>
  issues
    .filter(({ severity }) => severity === 'error')
    .map(({ path, message }) => `${path}: ${message}`)
    .sort();
const errorsOf = async (resource, config, profile = base, lang?) =>
  errors(await validate(resource, profile, { config, lang }));

const sliced = await loadProfile(
  constrain('4.0.1', 'Specimen', `${OWN}sliced`, [
    ['identifier', { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'open' } }],
    ['identifier:bank', { max: '1' }],
    ['identifier:bank.system', { min: 1, fixedUri: 'urn:bank' }],
    ['extension:shelf', { max: '1', type: [{ code: 'Extension', profile: [`${OWN}shelf`] }] }],
    ['request', { max: '0' }],
    ['subject', { min: 1 }],
  ]),
  { definitions: [extensionOf('4.0.1', `${OWN}shelf`, { type: [{ code: 'string' }] })] },
);

describe('required', () => {
  it.each(['STU3', 'R4', 'R4B', 'R5'])(
    'holds in %s, also where the whole group is absent, under the given label',
    async (fhirVersion) => {
      const profile = await loadProfile(undefined, { fhirVersion });
      const config = {
        fields: {
          accessionIdentifier: { required: true, label: 'Lab number' },
          'collection.collected[x]': { required: true, label: 'Drawn' },
        },
      };
      const subject = { reference: 'Patient/1' };
      const expected = [
        'Specimen.accessionIdentifier: Lab number is required.',
        'Specimen.collection.collected[x]: Drawn is required.',
      ];
      expect(await errorsOf(specimen({ subject }), config, profile)).toEqual(expected);
      expect(await errorsOf(specimen({ subject, collection: { quantity: millilitres(1) } }), config, profile)).toEqual(
        expected,
      );
      const whole = specimen({
        subject,
        accessionIdentifier: { value: '1' },
        collection: { collectedDateTime: '2024' },
      });
      expect(await errorsOf(whole, config, profile)).toEqual([]);
      expect(await errorsOf(specimen({ subject }), undefined, profile)).toEqual([]);
    },
  );

  it('is not met by a unit alone', async () => {
    const config = { fields: { 'collection.quantity': { required: true, label: 'Volume' } } };
    expect(await errorsOf(specimen({ collection: { quantity: { unit: 'mL' } } }), config)).toEqual([
      'Specimen.collection.quantity.value: Volume is required.',
    ]);
  });

  it('holds in each row of a list, and asks for a row only if the form always shows one', async () => {
    const fields = { 'container.description': { required: true, label: 'Cap' } };
    const two = specimen({ container: [{ description: 'Red' }, { capacity: millilitres(5) }] });
    expect(await errorsOf(two, { fields })).toEqual(['Specimen.container[1].description: Cap is required.']);
    expect(await errorsOf(specimen(), { fields })).toEqual([]);
    expect(await errorsOf(specimen(), { fields, sections: [{ fields: ['container.description'] }] })).toEqual([
      'Specimen.container[0].description: Cap is required.',
    ]);
  });

  it('holds on slices and extensions, in the language asked for', async () => {
    const config = {
      fields: {
        'identifier:bank': { required: true, label: { en: 'Bank number', de: 'Banknummer' } },
        [`extension('${OWN}shelf')`]: { required: true, label: 'Regal' },
      },
    };
    const found = await errorsOf(
      specimen({ subject: { display: 'X' }, identifier: [{ system: 'urn:other', value: '1' }] }),
      config,
      sliced,
      'de-CH',
    );
    expect(found).toEqual([
      expect.stringMatching(/^Specimen.extension: .*Regal/),
      expect.stringMatching(/^Specimen.identifier: .*Banknummer/),
    ]);
  });

  it('cannot be switched off', async () => {
    expect(await errorsOf(specimen(), { fields: { subject: { required: false } } }, sliced)).toHaveLength(1);
  });
});

describe('a rule', () => {
  const rule = {
    key: 'lab-1',
    path: 'collection.quantity',
    expression: 'collection.quantity.value <= 10',
    message: 'At most 10 mL.',
  };
  const drawn = (value) => specimen({ collection: { quantity: millilitres(value) } });

  it('gives an issue with its key at its field, in the core and in a state alike', async () => {
    const expected = {
      valid: false,
      issues: [
        {
          severity: 'error',
          code: 'invariant',
          path: 'Specimen.collection.quantity',
          key: 'lab-1',
          message: 'At most 10 mL.',
        },
      ],
    };
    expect(await validate(drawn(11), base, { config: JSON.stringify({ rules: [rule] }) })).toEqual(expected);
    expect(await (await open({ rules: [rule] }, drawn(11))).validate()).toEqual(expected);
  });

  it('is not broken by a value that meets it, or by none', async () => {
    for (const resource of [drawn(10), specimen()])
      expect((await validate(resource, base, { config: { rules: [rule] } })).issues).toEqual([]);
  });

  it('may only warn, and says so when it cannot be checked', async () => {
    const rules = [
      { ...rule, severity: 'warning' },
      { key: 'lab-2', expression: "subject.resolve().gender = 'female'", message: 'No.' },
    ];
    const { valid, issues } = await validate({ ...drawn(11), subject: { reference: 'Patient/1' } }, base, {
      config: { rules },
    });
    expect([valid, issues.map(({ key, notChecked }) => [key, notChecked])]).toEqual([
      true,
      [
        ['lab-1', undefined],
        ['lab-2', true],
      ],
    ]);
  });
});

describe('a default', () => {
  const fields = {
    status: { default: 'available', hidden: true },
    type: { options: [serum, tissue], default: '119364003' },
    subject: { default: 'Patient/1' },
    'container.description': { default: 'Gold top' },
    "extension('http://hl7.org/fhir/StructureDefinition/specimen-isDryWeight')": { default: false },
  };

  it('fills a new record without making it dirty', async () => {
    const state = await open({ fields });
    expect(state.dirty).toBe(false);
    expect(state.resource).toEqual(
      specimen({
        extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/specimen-isDryWeight', valueBoolean: false }],
        status: 'available',
        type: { coding: [serum] },
        subject: { reference: 'Patient/1' },
        container: [{ description: 'Gold top' }],
      }),
    );
  });

  it('never overwrites, and leaves a stored record alone', async () => {
    const { resource } = await open(
      { fields },
      specimen({ status: 'unavailable', container: [{ description: 'Red' }, { capacity: millilitres(5) }] }),
    );
    expect([resource.status, resource.container.map(({ description }) => description)]).toEqual([
      'unavailable',
      ['Red', 'Gold top'],
    ]);
    expect((await open({ fields }, specimen({ id: '1' }))).resource).toEqual(specimen({ id: '1' }));
  });

  it('goes into a new row, and does not come back once it is cleared', async () => {
    const two = edit(await open({ fields }), 'container[1].capacity', millilitres(5));
    expect(two.resource.container[1].description).toBe('Gold top');
    expect(edit(edit(two, 'container[1].description'), 'status', 'unavailable').resource.container[1]).toEqual({
      capacity: millilitres(5),
    });
  });

  it('"now" is the moment at which the record is opened', async () => {
    const { resource } = await open({ fields: { 'collection.collected[x]': { default: 'now' } } });
    expect(Math.abs(Date.parse(resource.collection.collectedDateTime) - Date.now())).toBeLessThan(60_000);
  });

  it('fills a slice and an extension of the profile', async () => {
    const { resource } = await open(
      { fields: { 'identifier:bank': { default: '007' }, 'extension:shelf': { default: 'A1' } } },
      undefined,
      sliced,
    );
    expect(resource).toMatchObject({
      identifier: [{ system: 'urn:bank', value: '007' }],
      extension: [{ url: `${OWN}shelf`, valueString: 'A1' }],
    });
  });

  it('of a unit alone waits for its number', async () => {
    const state = await open({ fields: { 'collection.quantity': { default: 'mL' } } });
    expect(state.resource).toEqual(specimen());
    expect(edit(state, 'collection.quantity.value', 5).resource.collection.quantity).toEqual(millilitres(5));
  });
});

describe('a system', () => {
  const config = { fields: { accessionIdentifier: { system: 'urn:lab' } } };

  it('is written with the value, and goes with it', async () => {
    const state = edit(await open(config), 'accessionIdentifier.value', '7');
    expect(state.resource.accessionIdentifier).toEqual({ system: 'urn:lab', value: '7' });
    expect(edit(await open(config, state.resource), 'accessionIdentifier.value').resource).toEqual(specimen());
  });

  it('does not replace a stored one, or make it an error', async () => {
    const state = edit(
      await open(config, specimen({ accessionIdentifier: { system: 'urn:old', value: '1' } })),
      'accessionIdentifier.value',
      '2',
    );
    expect([state.resource.accessionIdentifier, errors(await state.validate())]).toEqual([
      { system: 'urn:old', value: '2' },
      [],
    ]);
  });
});

describe('showWhen', () => {
  const config = {
    fields: {
      'collection.bodySite': { showWhen: "type.coding.code = '119376003'", required: true, label: 'Site' },
      'collection.method': { showWhen: 'collection.bodySite.exists()' },
    },
  };
  const ofType = (state, coding) => edit(state, 'type', { coding: [coding] });

  it('leaves a typed value out while it hides the field, and those that depend on it, and then brings them back', async () => {
    const typed = edit(
      edit(ofType(await open(config), tissue), 'collection.bodySite.text', 'Arm'),
      'collection.method.text',
      'Punch',
    );
    const hidden = ofType(typed, serum);
    expect(hidden.resource).toEqual(specimen({ type: { coding: [serum] } }));
    expect(ofType(hidden, tissue).resource).toEqual(typed.resource);
  });

  it('never drops stored data', async () => {
    const stored = specimen({ id: '1', type: { coding: [tissue] }, collection: { bodySite: { text: 'Arm' } } });
    expect(ofType(await open(config, stored), serum).resource.collection).toEqual(stored.collection);
  });

  it('requires the field only while it shows', async () => {
    const collection = { quantity: millilitres(1) };
    expect(await errorsOf(specimen({ type: { coding: [serum] }, collection }), config)).toEqual([]);
    expect(await errorsOf(specimen({ type: { coding: [tissue] }, collection }), config)).toEqual([
      'Specimen.collection.bodySite: Site is required.',
    ]);
  });
});

describe('a mistake', () => {
  const field = (path, settings) => ({ fields: { [path]: settings } });
  it.each([
    [field('colection.quantity', {}), /fields\["colection.quantity"\].*Did you mean "collection.quantity"/],
    [field('bodySite', {}), /Did you mean "collection.bodySite"/],
    [field('identifier:bnak', {}), /Did you mean "identifier:bank"/],
    [field('__proto__.x', {}), /no field "__proto__.x"/],
    [field("extension('urn:unknown')", {}), /no field "extension\('urn:unknown'\)"/],
    [field('container[1].type', {}), /leave "\[1\]" out/],
    [field('request', {}), /prohibits "request"/],
    [{ sections: [{ fields: ['type', 'staus'] }] }, /sections\[0\].fields\[1\].*Did you mean "status"/],
    [{ sections: [{ fields: ['type'] }, { fields: ['Specimen.type'] }] }, /in a section already/],
    [{ rules: [{ key: 'a', path: 'tpye', expression: 'true', message: 'm' }] }, /rules\[0\].path.*Did you mean "type"/],
    [{ rules: [{ key: 'a', expression: 'type.(', message: 'm' }] }, /rules\[0\].expression.*not FHIRPath/],
    [{ rules: [{ key: 'a', expression: 'true' }] }, /rules\[0\].*needs "message"/],
    [field('type', { showWhen: '= 1' }), /showWhen.*not FHIRPath/],
    [field('type', { lable: 'x' }), /"lable" is no setting. Did you mean "label"/],
    [field('type', { required: 'yes' }), /fields\["type"\].required.*true or false/],
    [field('status', { options: ['available', 'lost'] }), /options\[1\].*"lost".*outside the required value set/],
    [field('status', { default: 'lost' }), /default.*outside the required value set/],
    [field('type', { options: [{ code: 'x' }] }), /options\[0\].*A code needs its system/],
    [field('receivedTime', { default: 'yesterday' }), /"yesterday" is no dateTime/],
    [field('subject', { options: ['Practitioner/1'] }), /cannot refer to a Practitioner/],
    [field('collection.quantity', { options: ['spoons full'] }), /no UCUM unit/],
    [field('status', { system: 'urn:x' }), /only an identifier or a code has a system/],
    [field('identifier:bank', { system: 'urn:x' }), /fixes another value/],
    [field('subject', { hidden: true }), /fields\["subject"\].*required and hidden/],
    [field('type', { hidden: true, required: true }), /required and hidden/],
    [
      { fields: { collection: { hidden: true }, 'collection.method': { required: true } } },
      /collection.method.*required and hidden/,
    ],
    [{ show: 'some' }, /show.*one of all, required, listed/],
    ['{"show": "all",}', /config cannot be read.*line 1/s],
    [[], /must be an object/],
  ])('%j is an InputError that names the entry', async (config, message) => {
    const error = await validate(specimen(), sliced, { config }).catch((cause) => cause);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});
