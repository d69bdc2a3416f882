import { describe, expect, it } from 'vitest';
import { loadProfile, validate } from '../../src/core.js';
import { packageOf } from '../profile/reading/archives.js';
import { BASE, brief, checker, colour, COLOURS, extension, rule, structure, valueSet } from './helpers.js';

const SPECIMEN = { resourceType: 'Specimen' };
const bound = (name) => ({ type: { binding: { strength: 'required', valueSet: BASE + name } } });

describe('the version of a definition', () => {
  const tubes = (version, code) => ({ ...valueSet('tubes', [{ system: COLOURS, concept: [{ code }] }]), version });

  it.each([
    ['', '1.0.0', ['1.0.0-ballot', '0.9.0']],
    ['', '1.0.0-ballot10', ['1.0.0-ballot2', '0.9.0']],
    ['', '1.10.0-draft', ['1.9.0']],
    ['', '2024-05-01', ['2024-04-30', '2023-12-01']],
    ['|1.2', '1.2.10', ['1.2.9', '1.2.10-ballot', '1.20.0', '2.0.0']],
    ['|1.x.x', '1.3.0', ['1.2.0', '2.0.0']],
    ['|1.0.0-ballot', '1.0.0-ballot', ['1.0.0']],
  ])('"%s" takes %s over %j', async (suffix, taken, others) => {
    const all = [tubes(taken, 'red'), ...others.map((version) => tubes(version, 'blue'))];
    for (const definitions of [all, all.toReversed()]) {
      expect(await (await checker(bound(`tubes${suffix}`), definitions))({ type: colour('red') })).toEqual([]);
    }
  });

  const definitions = [
    tubes('2.0.0', 'red'),
    valueSet('outer', [{ valueSet: [`${BASE}tubes|1.2`] }]),
    structure('concept', 'CodeableConcept', {}, { version: '2.0.0' }),
    structure('parent', 'Specimen', {}, { version: '2.0.0' }),
    structure('child', 'Specimen', {}, { baseDefinition: `${BASE}parent|1.2` }),
  ];

  it.each([
    ['a binding', bound('tubes|1.2')],
    ['an import', bound('outer')],
    ['an invariant', { type: rule(`memberOf('${BASE}tubes|1.2')`) }],
    ['a type', { type: { type: [{ code: 'CodeableConcept', profile: [`${BASE}concept|1.2`] }] } }],
  ])('is said to be another than %s asks for', async (_, elements) => {
    const check = await checker(elements, definitions);
    expect(await check({ type: colour('red') })).toEqual(['notChecked.otherVersion at type']);
    expect(await check({})).toEqual([]);
  });

  it.each([
    ['parent|1.2', {}],
    ['child', {}],
    ['parent', { meta: { profile: [`${BASE}parent|1.2`] } }],
  ])('is said to be another for the profile %s and %j', async (name, record) => {
    const { issues } = await validate({ ...SPECIMEN, ...record }, await loadProfile(BASE + name, { definitions }));
    expect(issues).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/version 2\.0\.0 .* 1\.2 /) }]);
  });
});

describe('a file among the definitions that cannot be read', () => {
  const profile = structure('own', 'Specimen');
  const guide = async (files) => new File([await packageOf(files)], 'guide.tgz');

  it.each([
    ['a.json', '{"resourceType":"ValueSet",}', 'trailing comma'],
    ['a.json', { url: `${BASE}a`, compose: {} }, 'no "resourceType"'],
    ['a.json', { resourceType: 'Valueset ' }, 'Write "ValueSet"'],
    ['a.xml', '<ValueSet><url value="urn:a"/></ValueSet>', 'xmlns'],
  ])('is named with its cause in every verdict: %s, %j', async (name, content, cause) => {
    const definitions = [
      await guide({ [`package/${name}`]: content, 'package/b.json': profile, 'package/package.json': {} }),
    ];
    const result = await validate(SPECIMEN, await loadProfile(profile.url, { definitions }));
    const message = expect.stringMatching(new RegExp(`guide.tgz: package/${name}: .*${cause}`));
    expect(result).toMatchObject({ valid: true, issues: [{ severity: 'warning', path: 'Specimen', message }] });
  });

  it.each([{ 'package/b.json': valueSet('b', []) }, {}])('is named when the profile is not found', async (others) => {
    const definitions = [await guide({ 'package/own.json': '{', ...others })];
    await expect(loadProfile(profile.url, { definitions })).rejects.toThrow(/guide\.tgz: package\/own\.json: \w/);
  });

  it('is refused if it is given directly and has lost its type', async () => {
    const definitions = [profile, new File(['{"url":"urn:a","compose":{}}'], 'a.json')];
    await expect(loadProfile(profile.url, { definitions })).rejects.toThrow(/a\.json: .*resourceType/);
  });

  it('is explained if it is read but cannot be used', async () => {
    const definitions = [extension('orphan', {}, { baseDefinition: `${BASE}lost` })];
    const record = { ...SPECIMEN, extension: [{ url: `${BASE}orphan`, valueCode: 'a' }] };
    const { issues } = await validate(record, await loadProfile(profile, { definitions }));
    expect(issues.map(brief)).toEqual(['notChecked.extension at extension[0]']);
    expect(issues[0].message).toContain(`its parent ${BASE}lost is not among the definitions`);
  });
});

describe('a coding', () => {
  const system = `${BASE}tubes`;
  const concept = [
    { code: 'edta', display: 'EDTA tube', designation: [{ language: 'de', value: 'EDTA-Röhrchen' }] },
    { code: 'serum', display: 'Serum tube' },
  ];
  const definitions = [
    { resourceType: 'CodeSystem', url: system, version: '1', content: 'complete', concept },
    {
      resourceType: 'CodeSystem',
      url: `${BASE}french`,
      content: 'supplement',
      supplements: system,
      concept: [{ code: 'edta', designation: [{ language: 'fr', value: 'Tube EDTA' }] }],
    },
    valueSet('caps', [{ system, concept: [{ code: 'edta', display: 'Purple cap' }] }]),
  ];
  const WRONG = ['warning: display at type.coding[0].display'];

  it.each([
    [{ display: 'Serum tube' }, WRONG],
    [{ display: 'Urine cup', version: '1' }, WRONG],
    [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0487', code: 'SER', display: 'Urine' }, WRONG],
    [{ display: 'edta  Tube' }, []],
    [{ display: 'EDTA-Röhrchen' }, []],
    [{ display: 'Tube EDTA' }, []],
    [{ display: 'Purple cap' }, []],
    [{ display: 'A later name', version: '2' }, []],
    [{ system: `${BASE}french` }, ['systemIsSupplement at type.coding[0].system']],
  ])('with %j gives %j', async (coding, expected) => {
    const check = await checker({}, definitions);
    expect(await check({ type: { coding: [{ system, code: 'edta', ...coding }] } })).toEqual(expected);
  });
});

describe('an address', () => {
  const linking = (href) => ({
    text: { status: 'generated', div: `<div xmlns="http://www.w3.org/1999/xhtml"><a href="${href}">a</a></div>` },
  });
  const containing = (resource) => ({
    contained: [{ id: 'a', ...resource }],
    extension: [{ url: `${BASE}link`, valueReference: { reference: '#a' } }],
  });

  it.each([
    [{ identifier: [{ system: `${BASE}{site}` }] }, ['warning: uriCharacter at identifier[0].system']],
    [{ implicitRules: `${BASE}a\\b` }, ['warning: uriCharacter at implicitRules']],
    [{ implicitRules: `${BASE}%7Bsite%7D?a=b|c` }, []],
    [linking(`${BASE}{site}`), ['txt-1 at text.div']],
    [linking(`${BASE}%7Bsite%7D`), []],
    [containing({ resourceType: 'ValueSet', status: 'draft', url: 'tubes' }), ['format.canonical at contained[0].url']],
    [
      containing({ resourceType: 'Questionnaire', status: 'draft', url: '#a' }),
      ['format.canonical at contained[0].url'],
    ],
    [containing({ resourceType: 'ValueSet', status: 'draft', url: `${BASE}tubes` }), []],
    [containing({ resourceType: 'Device', url: 'analyser-3' }), []],
  ])('in %j gives %j', async (record, expected) => {
    const issues = await (await checker({}, [extension('link', {})]))(record);
    expect(issues.filter((issue) => !issue.includes('-0 at'))).toEqual(expected);
  });
});

it('refuses an item that fits two reslices that no discriminator tells apart', async () => {
  const check = await checker({
    identifier: { slicing: { rules: 'open' } },
    'identifier:lab': {},
    'identifier:lab.system': { min: 1, fixedUri: BASE },
    'identifier:lab/used': {},
    'identifier:lab/used.use': { min: 1 },
    'identifier:lab/dated': {},
    'identifier:lab/dated.period': { min: 1 },
  });
  const item = { system: BASE, use: 'usual' };
  expect(await check({ identifier: [item] })).toEqual([]);
  expect(await check({ identifier: [{ ...item, period: { start: '2020' } }] })).toEqual([
    'sliceAmbiguous at identifier[0]',
  ]);
});
