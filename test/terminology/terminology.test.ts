import { describe, expect, it } from 'vitest';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { openLibrary } from '../../src/profile/library.js';
import { terminologyOf } from '../../src/terminology/terminology.js';

const TUBES = 'http://example.org/tubes';
const SNOMED = 'http://snomed.info/sct';
const SET = 'http://example.org/set';
const OTHER = 'http://example.org/other';

const property = (code, value) => ({ code, [value === true ? 'valueBoolean' : 'valueCode']: value });
const tubes = (changes = {}) => ({
  resourceType: 'CodeSystem',
  url: TUBES,
  version: '2.1',
  content: 'complete',
  caseSensitive: true,
  property: [{ code: 'kindOf', uri: 'http://hl7.org/fhir/concept-properties#parent' }, { code: 'cap' }],
  concept: [
    {
      code: 'blood',
      concept: [
        { code: 'edta', display: 'EDTA tube', property: [property('cap', 'purple')], concept: [{ code: 'k2' }] },
        { code: 'serum', property: [property('cap', 'red')] },
      ],
    },
    { code: 'k3', property: [property('kindOf', 'edta')] },
    { code: 'urine', property: [property('child', 'boric')] },
    { code: 'boric' },
    { code: 'glass', property: [property('status', 'retired')] },
    { code: 'any', property: [property('notSelectable', true)] },
  ],
  ...changes,
});
const OFFERED = ['blood', 'edta', 'k2', 'serum', 'k3', 'urine', 'boric'];

const valueSet = (include, rest = {}, url = SET) => ({ resourceType: 'ValueSet', url, compose: { include, ...rest } });
const listing = (system, ...codes) => ({ system, concept: codes.map((code) => ({ code })) });
const filtering = (system, property, op, value) => ({ system, filter: [{ property, op, value }] });

async function open(resources, version = 'R4') {
  const terminology = terminologyOf(await openLibrary(resources, version));
  const verdict = (system, code, { set = SET, version } = {}) =>
    whenLoaded(() => terminology.contains(set, { system, code, version }));
  return {
    terminology,
    /** The outcome, or the reason why there is none. */
    judge: (...args) => verdict(...args).then(({ outcome, reason }) => reason ?? outcome),
    expand: (set = SET) => whenLoaded(() => terminology.expand(set)),
    codes: (set = SET) => whenLoaded(() => terminology.expand(set).concepts.map(({ code }) => code)),
  };
}

describe('filters', () => {
  it.each([
    ['concept', 'is-a', 'edta', ['edta', 'k2', 'k3']],
    ['concept', 'is-a', 'urine', ['urine', 'boric']],
    ['concept', 'is-a', 'nothing', []],
    ['concept', 'descendent-of', 'blood', ['edta', 'k2', 'serum', 'k3']],
    ['concept', 'is-not-a', 'blood', ['urine', 'boric']],
    ['concept', 'generalizes', 'k3', ['blood', 'edta', 'k3']],
    ['concept', 'child-of', 'blood', ['edta', 'serum']],
    ['concept', 'descendent-leaf', 'blood', ['k2', 'serum', 'k3']],
    ['concept', 'in', 'k2, urine', ['k2', 'urine']],
    ['parent', '=', 'edta', ['k2', 'k3']],
    ['cap', '=', 'red', ['serum']],
    ['cap', 'not-in', 'red,green', OFFERED.filter((code) => code !== 'serum')],
    ['cap', 'exists', 'true', ['edta', 'serum']],
    ['child', 'exists', 'false', ['k2', 'serum', 'k3', 'boric']],
    ['code', 'regex', 'k\\d', ['k2', 'k3']],
    ['display', 'regex', 'EDTA', []],
  ])('%s %s %s', async (name, op, value, members) => {
    const { judge, codes, expand } = await open([tubes(), valueSet([filtering(TUBES, name, op, value)])]);
    expect(await codes()).toEqual(members);
    expect((await expand()).complete).toBe(true);
    for (const code of [...OFFERED, 'unknown']) {
      expect(await judge(TUBES, code), code).toBe(members.includes(code) ? 'passed' : 'failed');
    }
  });

  it.each([
    ['volume', '=', '5'],
    ['concept', 'sounds-like', 'edta'],
    ['code', 'regex', '('],
  ])('leaves %s %s %s unchecked', async (...filter) => {
    const { judge, expand } = await open([tubes(), valueSet([filtering(TUBES, ...filter)])]);
    expect(await judge(TUBES, 'edta')).toBe('filter');
    expect(await judge(TUBES, 'unknown')).toBe('failed');
    expect(await expand()).toMatchObject({ concepts: [], complete: false, openSystems: [TUBES] });
  });

  it('ends on a hierarchy with a loop', async () => {
    const concept = [
      { code: 'a', property: [property('parent', 'b')] },
      { code: 'b', property: [property('parent', 'a')] },
    ];
    const { codes } = await open([tubes({ concept }), valueSet([filtering(TUBES, 'concept', 'is-a', 'a')])]);
    expect(await codes()).toEqual(['a', 'b']);
  });
});

describe('compose', () => {
  it('offers a system without its excluded, abstract and inactive codes', async () => {
    const set = valueSet([{ system: TUBES }], { exclude: [listing(TUBES, 'k2')] });
    const { judge, codes } = await open([tubes(), set]);
    expect(await codes()).toEqual(OFFERED.filter((code) => code !== 'k2'));
    expect(await judge(TUBES, 'k2')).toBe('failed');
    expect(await judge(TUBES, 'glass')).toBe('passed');
    expect(await judge(undefined, 'k3')).toBe('passed');
  });

  it('refuses an inactive code where the value set does', async () => {
    const { judge } = await open([tubes(), valueSet([{ system: TUBES }], { inactive: false })]);
    expect(await judge(TUBES, 'glass')).toBe('failed');
  });

  it('intersects the imports of one include, even with one that cannot be listed', async () => {
    const { judge, expand } = await open([
      valueSet([{ valueSet: [`${OTHER}/all`, `${OTHER}/a`, `${OTHER}/b`] }]),
      valueSet([listing(SNOMED, '1', '2')], {}, `${OTHER}/a`),
      valueSet([listing(SNOMED, '2', '3')], {}, `${OTHER}/b`),
      valueSet([{ system: SNOMED }], {}, `${OTHER}/all`),
    ]);
    expect(await judge(SNOMED, '1')).toBe('failed');
    expect(await judge(SNOMED, '2')).toBe('systemMissing');
    expect(await expand()).toMatchObject({ concepts: [{ code: '2' }], complete: false });
  });

  it('offers the same code from two systems', async () => {
    const { expand } = await open([valueSet([listing(TUBES, '1'), listing(SNOMED, '1'), listing(SNOMED, '1')])]);
    expect((await expand()).concepts.map(({ system }) => system)).toEqual([TUBES, SNOMED]);
  });

  it('imports a contained value set', async () => {
    const contained = [{ ...valueSet([listing(SNOMED, '7')]), url: undefined, id: 'inner' }];
    const { codes } = await open([{ ...valueSet([{ valueSet: ['#inner'] }]), contained }]);
    expect(await codes()).toEqual(['7']);
  });

  it('ends a cycle, and still decides what it can', async () => {
    const { judge, expand } = await open([
      valueSet([{ valueSet: [OTHER] }]),
      valueSet([{ valueSet: [SET] }, listing(SNOMED, '1')], {}, OTHER),
    ]);
    expect(await judge(SNOMED, '1')).toBe('passed');
    expect(await judge(SNOMED, '2')).toBe('cycle');
    expect(await expand()).toMatchObject({ concepts: [{ code: '1' }], complete: false });
  });

  it('asks each value set once, however many paths lead to it', async () => {
    const at = (level) => (level ? `${SET}/${level}` : SET);
    const ladder = Array.from({ length: 60 }, (_, level) =>
      valueSet([{ valueSet: [at(level + 1)] }, { valueSet: [at(level + 1)] }], {}, at(level)),
    );
    const { judge, codes } = await open([...ladder, valueSet([listing(SNOMED, '1')], {}, at(60))]);
    expect(await judge(SNOMED, '2')).toBe('failed');
    expect(await codes()).toEqual(['1']);
  });

  it('compares versions where both sides give one', async () => {
    const { judge, expand } = await open([tubes(), valueSet([{ system: TUBES, version: '2.x' }])]);
    expect(await judge(TUBES, 'k2')).toBe('passed');
    expect(await judge(TUBES, 'k2', { version: '2.1' })).toBe('passed');
    expect(await judge(TUBES, 'k2', { version: '1.0' })).toBe('failed');
    expect((await expand()).concepts[0].version).toBeUndefined();
  });

  it('does not refuse a code by another version of its system', async () => {
    const { judge } = await open([tubes(), valueSet([{ system: TUBES, version: '3' }])]);
    expect(await judge(TUBES, 'new')).toBe('partial');
  });

  it.each([
    [true, 'failed'],
    [false, 'passed'],
  ])('with caseSensitive %s, another case has %s', async (caseSensitive, outcome) => {
    for (const include of [{ system: TUBES }, listing(TUBES, 'edta')]) {
      const { judge } = await open([tubes({ caseSensitive }), valueSet([include])]);
      expect(await judge(TUBES, 'EDTA')).toBe(outcome);
    }
  });

  it('takes names from the code system and its supplements', async () => {
    const designation = [{ language: 'de', value: 'EDTA-Röhrchen' }];
    const supplement = tubes({ url: OTHER, supplements: `${TUBES}|2.1`, concept: [{ code: 'edta', designation }] });
    const { terminology, expand } = await open([tubes(), supplement, valueSet([listing(TUBES, 'edta')])]);
    const concept = { system: TUBES, code: 'edta', display: 'EDTA tube', designations: designation };
    expect((await expand()).concepts).toEqual([concept]);
    expect(terminology.lookup(TUBES, 'edta')).toEqual(concept);
  });
});

describe('what is not here in full', () => {
  it.each([
    ['fragment', undefined, 'passed', 'partial'],
    ['example', undefined, 'passed', 'partial'],
    ['not-present', [], 'systemMissing', 'systemMissing'],
  ])('a %s code system', async (content, concept, known, unknown) => {
    const { judge, expand } = await open([
      tubes({ content, ...(concept && { concept }) }),
      valueSet([{ system: TUBES }]),
    ]);
    expect([await judge(TUBES, 'k2'), await judge(TUBES, 'new')]).toEqual([known, unknown]);
    expect(await expand()).toMatchObject({ complete: false, openSystems: [TUBES] });
  });

  it('a fragment proves a relation, but not its absence', async () => {
    const set = valueSet([filtering(TUBES, 'concept', 'is-a', 'blood')]);
    const { judge } = await open([tubes({ content: 'fragment' }), set]);
    expect([await judge(TUBES, 'k2'), await judge(TUBES, 'urine')]).toEqual(['passed', 'filter']);
  });

  it('SNOMED CT is decided by a list or by the system, and a filter waits for a server', async () => {
    const { judge, terminology } = await open([
      valueSet([filtering(SNOMED, 'concept', 'is-a', '100'), listing(SNOMED, '5')]),
    ]);
    expect(await judge(SNOMED, '5')).toBe('passed');
    expect(await judge(SNOMED, '100')).toBe('passed');
    expect(await judge(TUBES, '5')).toBe('failed');
    expect(await judge(SNOMED, '6')).toBe('filter');
    terminology.remember(SET, { system: SNOMED, code: '6' }, false);
    terminology.remember(SET, { system: SNOMED, code: '6' }, false);
    expect(terminology.revision).toBe(1);
    expect(await judge(SNOMED, '6')).toBe('failed');
  });

  it('naming a code in a filter does not make it a member', async () => {
    const { judge } = await open([valueSet([filtering(SNOMED, 'concept', 'descendent-of', '100')])]);
    expect(await judge(SNOMED, '100')).not.toBe('passed');
  });

  it.each([
    [`${SNOMED}?fhir_vs=isa/100`, SNOMED, 'filter'],
    [`${SNOMED}/900000000000207008?fhir_vs`, SNOMED, 'systemMissing'],
    ['http://www.rfc-editor.org/bcp/bcp13.txt', 'urn:ietf:bcp:13', 'failed'],
    ['http://loinc.org/vs/LL1-9', 'http://loinc.org', 'filter'],
  ])('the implicit %s allows only its system', async (set, system, reason) => {
    const { judge, expand } = await open([]);
    expect([await judge(system, '1', { set }), await judge(TUBES, '1', { set })]).toEqual([reason, 'failed']);
    expect((await expand(set)).openSystems).toEqual([system]);
  });

  it('a missing value set', async () => {
    expect(await (await open([])).judge(TUBES, 'k2')).toBe('valueSetMissing');
  });

  const unclosed = { url: 'http://hl7.org/fhir/StructureDefinition/valueset-unclosed', valueBoolean: true };
  it.each([
    [{}, 'failed'],
    [{ total: 2 }, 'failed'],
    [{ total: 900 }, 'filter'],
    [{ offset: 10 }, 'filter'],
    [{ extension: [unclosed] }, 'filter'],
    [{ parameter: [{ name: 'limitedExpansion', valueString: '-1' }] }, 'filter'],
    [{ parameter: [{ name: 'count', valueInteger: 2 }] }, 'filter'],
  ])('an expansion with %j', async (rest, absent) => {
    const contains = [{ system: SNOMED, code: '1', abstract: true, contains: [{ system: SNOMED, code: '2' }] }];
    const set = { ...valueSet([filtering(SNOMED, 'concept', 'is-a', '1')]), expansion: { contains, ...rest } };
    const { judge, expand } = await open([set]);
    expect([await judge(SNOMED, '2'), await judge(SNOMED, '3')]).toEqual(['passed', absent]);
    expect(await expand()).toMatchObject({ concepts: [{ code: '2' }], complete: absent === 'failed' });
  });
});

describe('core value sets', () => {
  it.each(['R4', 'R4B', 'R5'])('%s follows the hierarchy of a v3 system', async (version) => {
    const { judge } = await open([], version);
    const set = 'http://terminology.hl7.org/ValueSet/v3-FamilyMember';
    const system = 'http://terminology.hl7.org/CodeSystem/v3-RoleCode';
    expect([await judge(system, 'NMTH', { set }), await judge(system, 'HOSP', { set })]).toEqual(['passed', 'failed']);
  });

  it.each([
    ['all-languages', ['de', 'de-CH', 'zh-Hant-TW', 'EN-us', 'es-419'], ['german', 'de_CH', 'qq', 'en-', 'en-JJ']],
    ['mimetypes', ['image/png', 'text/plain; charset=UTF-8', 'application/fhir+json'], ['png', 'a/b/c', 'text /x']],
    ['iso3166-1-2', ['DE', 'NZ', 'QA'], ['de', 'DEU', 'UK', 'ZZ', 'JJ']],
    ['iso3166-1-3', ['DEU', 'ABW', 'ZWE'], ['deu', 'DE', 'XQZ', 'DDR']],
    ['signature-type', ['1.2.840.10065.1.12.1.1', '1.2.840.10065.1.12.1.18'], ['1.2.840.10065.1.12.1.19', 'author']],
    ['currencies', ['EUR', 'CHF'], ['eur', '€']],
    ['ucum-units', ['mL', '[in_i]'], ['drops']],
  ])('%s is decided by rule', async (name, good, bad) => {
    const { judge } = await open([]);
    const set = `http://hl7.org/fhir/ValueSet/${name}`;
    for (const code of good) expect(await judge(undefined, code, { set }), code).toBe('passed');
    for (const code of bad) expect(await judge(undefined, code, { set }), code).toBe('failed');
  });
});
