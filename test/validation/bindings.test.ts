import { describe, expect, it } from 'vitest';
import { terminologyOf } from '../../src/terminology/terminology.js';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { validate } from '../../src/validation/validate.js';
import { BASE, checker, colour, COLOURS, CORE, profileOf, SNOMED, UCUM, ucum, valueSet } from './helpers.js';

const bound = (strength, name = 'warm', more = {}) => ({ binding: { strength, valueSet: BASE + name, ...more } });
const blood = { coding: [{ system: SNOMED, code: '87612001' }] };

describe('the strength of a binding', () => {
  it.each([
    ['required', ['binding.error at type'], ['noCode.error at type']],
    ['extensible', ['warning: binding.warning at type'], ['warning: noCode.warning at type']],
    ['preferred', ['information: binding.information at type'], []],
    ['example', [], []],
  ])('%s', async (strength, outside, textOnly) => {
    const check = await checker({ type: bound(strength) });
    expect(await check({ type: { coding: [...colour('blue').coding, ...colour('red').coding] } })).toEqual([]);
    expect(await check({ type: colour('blue') })).toEqual(outside);
    expect(await check({ type: { text: 'a' } })).toEqual(textOnly);
  });
});

describe('what can be bound', () => {
  const sets = [valueSet('volumes', [{ system: UCUM, concept: [{ code: 'mL' }] }])];
  it.each([
    ['type.coding', 'warm', (code) => ({ type: colour(code) }), 'red', 'blue', 'type.coding[0]'],
    ['type.text', 'warm', (text) => ({ type: { text } }), 'red', 'blue', 'type.text'],
    ['implicitRules', 'warm', (implicitRules) => ({ implicitRules }), 'red', 'blue', 'implicitRules'],
    [
      'collection.quantity',
      'volumes',
      (code) => ({ collection: { quantity: ucum(1, code) } }),
      'mL',
      'L',
      'collection.quantity',
    ],
    [
      'collection.bodySite',
      'warm',
      (code) => ({ collection: { bodySite: { concept: colour(code) } } }),
      'red',
      'blue',
      'collection.bodySite',
    ],
  ])('%s', async (id, name, make, good, bad, path) => {
    const check = await checker({ [id]: bound('required', name) }, sets, 'R5');
    expect(await check(make(good))).toEqual([]);
    expect(await check(make(bad))).toEqual([`binding.error at ${path}`]);
  });
});

describe('with no profile', async () => {
  const check = await checker();
  it.each([
    [{ status: 'lost' }, ['binding.error at status']],
    [{ type: blood }, []],
    [{ type: colour('mauve') }, ['unknownCode at type.coding[0]']],
    [{ type: { coding: [{ code: 'red' }] } }, ['warning: noSystem at type.coding[0]']],
    [{ meta: { tag: [{ system: 'colours', code: 'red' }] } }, ['systemNotAbsolute at meta.tag[0].system']],
    [
      { type: { coding: [{ system: 'colours', code: 'red' }] } },
      ['warning: systemNotAbsolute at type.coding[0].system'],
    ],
    [{ type: { coding: [{ system: `${BASE}ValueSet/none`, code: 'red' }] } }, []],
    [
      { type: { coding: [{ system: 'http://hl7.org/fhir/ValueSet/specimen-status', code: 'available' }] } },
      ['systemIsValueSet at type.coding[0].system'],
    ],
    [{ collection: { quantity: ucum(1, 'mg/dL') } }, []],
    [{ collection: { quantity: ucum(1, 'millilitres') } }, ['unit at collection.quantity']],
    [{ language: 'de-CH' }, []],
  ])('%j', async (properties, expected) => expect(await check(properties)).toEqual(expected));
});

describe('a code that cannot be checked here', () => {
  it('is a warning, while a code from another system is an error', async () => {
    const check = await checker({ type: bound('required', 'fluids'), condition: bound('required', 'absent') });
    expect(await check({ type: blood })).toEqual([expect.stringMatching(/^notChecked\.code\.\w+ at type$/)]);
    expect(await check({ type: colour('red') })).toEqual(['binding.error at type']);
    expect(await check({ condition: [blood] })).toEqual(['notChecked.code.valueSetMissing at condition[0]']);
  });

  it("says what to ask a server, and goes by the server's answer", async () => {
    const profile = await profileOf({ type: bound('required', 'fluids') });
    const resource = frozenCopy({ resourceType: 'Specimen', type: blood });
    const question = { valueSet: `${BASE}fluids`, ...blood.coding[0] };
    expect(await validate(resource, profile)).toMatchObject({
      valid: true,
      issues: [{ notChecked: true, args: question }],
    });
    terminologyOf(profile.library).remember(question.valueSet, blood.coding[0], false);
    expect(await validate(resource, profile)).toMatchObject({ valid: false, issues: [{ code: 'code-invalid' }] });
  });
});

describe('additional bindings', () => {
  const additional = (purpose, more) =>
    bound('example', 'cold', { additional: [{ purpose, valueSet: `${BASE}warm`, ...more }] });

  it('keeps an extensible binding within its maximum', async () => {
    const extension = [{ url: `${CORE}elementdefinition-maxValueSet`, valueCanonical: `${BASE}warm` }];
    const check = await checker({ type: bound('extensible', 'cold', { extension }) });
    expect(await check({ type: colour('red') })).toEqual(['warning: binding.warning at type']);
    expect(await check({ type: colour('green') })).toContain('binding.error at type');
  });

  it('accepts a code of the main value set that the maximum lacks', async () => {
    const extension = [{ url: `${CORE}elementdefinition-maxValueSet`, valueCanonical: `${BASE}cold` }];
    const check = await checker({ type: bound('extensible', 'warm', { extension }) });
    expect(await check({ type: colour('red') })).toEqual([]);
  });

  it('holds a code of the main value set to an additional maximum', async () => {
    const type = bound('extensible', 'warm', { additional: [{ purpose: 'maximum', valueSet: `${BASE}cold` }] });
    expect(await (await checker({ type }, [], 'R5'))({ type: colour('red') })).toEqual(['binding.error at type']);
  });

  it('accepts a language that STU3 lists, although its region does not exist', async () => {
    const check = await checker({}, [], 'STU3');
    const subject = { reference: 'Patient/1' };
    expect(await check({ subject, language: 'sr-SP' })).toEqual([]);
    expect(await check({ subject, language: 'de-SP' })).toContain('binding.error at language');
  });

  it('ignores those that only advise', async () => {
    const check = await checker({ type: additional('starter') }, [], 'R5');
    expect(await check({ type: colour('blue') })).toEqual([]);
  });

  it('applies one only in its context of use', async () => {
    const usage = [
      { code: { system: `${BASE}specimen`, code: 'Specimen.role' }, valueCodeableConcept: colour('green') },
    ];
    const check = await checker({ type: additional('required', { usage }), role: bound('example') }, [], 'R5');
    expect(await check({ type: colour('blue'), role: [colour('red')] })).toEqual([]);
    expect(await check({ type: colour('blue'), role: [colour('green')] })).toEqual(['binding.error at type']);
  });

  it('is content with any one item if it says so', async () => {
    const check = await checker({ role: additional('required', { any: true }) }, [], 'R5');
    expect(await check({ role: [colour('blue'), { coding: [{ system: COLOURS, code: 'red' }] }] })).toEqual([]);
    expect(await check({ role: [colour('blue'), colour('green')] })).toEqual(['binding.error at role[0]']);
  });
});
