import { describe, expect, it } from 'vitest';
import { BASE, checker, colour, COLOURS, CORE, extension, profileOf, slicing, SNOMED, UCUM, ucum } from './helpers.js';

const slice = (name, more = {}) => ({ type: [{ code: 'Extension', profile: [BASE + name] }], ...more });
const warm = (strength, more = {}) => ({ binding: { strength, valueSet: `${BASE}warm`, ...more } });

describe('a coding without a code', () => {
  it('is an error in a concept if its system is known in full', async () => {
    const check = await checker();
    const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
    expect(await check({ type: { coding: [{ system: COLOURS }] } })).toEqual(['required at type.coding[0].code']);
    expect(await check({ type: { coding: [{ system: COLOURS, _code: absent }] } })).toEqual([]);
    expect(await check({ type: { coding: [{ system: SNOMED, display: 'Blood' }] } })).toEqual([]);
    expect(await check({ meta: { tag: [{ system: COLOURS }] } })).toEqual([]);
  });

  it('is reported once where the profile requires the code too', async () => {
    const check = await checker({ 'type.coding.code': { min: 1 } });
    expect(await check({ type: { coding: [{ system: COLOURS }] } })).toEqual(['required at type.coding[0].code']);
  });
});

it('a well-known system with something added is an error, and in a concept a warning', async () => {
  const check = await checker();
  expect(await check({ collection: { quantity: { value: 1, system: `${UCUM}/`, code: 'mL' } } })).toEqual([
    'systemMisspelled at collection.quantity.system',
  ]);
  expect(await check({ type: { coding: [{ system: `${SNOMED}/731000124108`, code: '87612001' }] } })).toEqual([
    'warning: systemMisspelled at type.coding[0].system',
  ]);
});

it.each([
  ['Patient', false],
  [`${BASE}logical-model`, false],
  ['Person2', true],
  [`${CORE}Patient`, true],
])('Reference.type %s is refused: %s', async (type, refused) => {
  const issues = await (await checker())({ subject: { type, display: 'a' } });
  expect(issues.includes('unknownResourceType at subject.type')).toBe(refused);
});

it('a claimed profile with a relative URL is reported as not checked in STU3', async () => {
  const check = await checker({}, [], 'STU3');
  expect(await check({ meta: { profile: ['local'] } })).toEqual(['notChecked.profile at meta.profile[0]']);
});

it('a maximum binding of R5 asks for a code', async () => {
  const additional = [{ purpose: 'maximum', valueSet: `${BASE}warm` }];
  const check = await checker({ type: warm('preferred', { additional }) }, [], 'R5');
  expect(await check({ type: { text: 'a' } })).toEqual(['noCode.error at type']);
});

describe("a choice's binding", () => {
  const fasting = (value) => ({ collection: { fastingStatusDuration: value } });

  it('leaves a Duration to the units of time', async () => {
    for (const elements of [{}, { 'collection.fastingStatus[x]': warm('required') }]) {
      const check = await checker(elements);
      expect(await check(fasting(ucum(50, 'h')))).toEqual([]);
      expect(await check(fasting(ucum(50, 'ks')))).toEqual([
        'warning: binding.warning at collection.fastingStatusDuration',
      ]);
      expect(await check(fasting(ucum(50, 'mL')))).toContain('binding.error at collection.fastingStatusDuration');
    }
  });

  it.each([
    ['required', ['Quantity', 'CodeableConcept'], ['binding.error at extension[0].valueQuantity']],
    ['extensible', ['Quantity', 'CodeableConcept'], []],
    ['extensible', ['Quantity'], ['warning: binding.warning at extension[0].valueQuantity']],
  ])('that is %s, on %j', async (strength, codes, issues) => {
    const shade = extension('shade', { 'value[x]': { type: codes.map((code) => ({ code })), ...warm(strength) } });
    const check = await checker({}, [shade]);
    expect(await check({ extension: [{ url: `${BASE}shade`, valueQuantity: ucum(1, 'mL') }] })).toEqual(issues);
  });
});

describe('an extension slice', () => {
  const note = extension('note', { '': { mustSupport: true } });
  const extensionSlices = async (elements) =>
    (await profileOf(elements, [note])).root.children.find(({ name }) => name === 'extension')!.slices;

  it('has the URL of its definition, whatever the profile fixes', async () => {
    const elements = {
      'extension:note': slice('note', { min: 1 }),
      'extension:note.url': { fixedUri: `${BASE}other` },
    };
    expect((await extensionSlices(elements))[0]!.shapes[0]!.extensionUrl).toBe(`${BASE}note`);
    const check = await checker(elements, [note]);
    expect(await check({ extension: [{ url: `${BASE}note`, valueString: 'a' }] })).toEqual([]);
  });

  it('is must-support if its definition is, unless the profile says not', async () => {
    expect((await extensionSlices({ 'extension:a': slice('note') }))[0]!.mustSupport).toBe(true);
    expect((await extensionSlices({ 'extension:a': slice('note', { mustSupport: false }) }))[0]!.mustSupport).toBe(
      false,
    );
  });

  it('that shares its extension with another is an error only if the definition is known', async () => {
    const elements = { 'extension:a': slice('note', { min: 1 }), 'extension:b': slice('note') };
    const specimen = { extension: [{ url: `${BASE}note`, valueString: 'a' }] };
    expect(await (await checker(elements, [note]))(specimen)).toEqual(['sliceAmbiguous at extension[0]']);
    expect(await (await checker(elements))(specimen)).toEqual([
      'notChecked.slice at extension[0]',
      'notChecked.extension at extension[0]',
    ]);
  });
});

it('an open choice with a slice for string allows other types, but none that is a kind of string', async () => {
  const value = { 'value[x]': slicing('type', '$this'), 'value[x]:valueString': { type: [{ code: 'string' }] } };
  const check = await checker({}, [extension('note', value)]);
  const noted = (content) => check({ extension: [{ url: `${BASE}note`, ...content }] });
  expect(await noted({ valueCodeableConcept: colour('red') })).toEqual([]);
  expect(await noted({ valueMarkdown: 'a' })).toEqual(['choiceType at extension[0].valueMarkdown']);
});

it('a target profile that is missing still allows only the types of the base', async () => {
  const check = await checker({ subject: { type: [{ code: 'Reference', targetProfile: [`${BASE}missing`] }] } });
  expect(await check({ subject: { reference: 'Group/1' } })).toEqual(['notChecked.target at subject']);
  expect(await check({ subject: { reference: 'Practitioner/1' } })).toEqual(['targetType at subject']);
});
