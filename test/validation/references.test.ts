import { describe, expect, it } from 'vitest';
import { loadProfile } from '../../src/profile/load-profile.js';
import { validate } from '../../src/validation/validate.js';
import { BASE, brief, checker, CORE, RELEASES, structure } from './helpers.js';

const target = (names, more) => ({
  type: [{ code: 'Reference', targetProfile: names.map((name) => BASE + name), ...more }],
});
const specimen = (id, more) => ({ resourceType: 'Specimen', id, ...more });
const to = (reference) => ({ parent: [{ reference }] });
const available = structure('available', 'Specimen', { status: { min: 1 }, parent: target(['available']) });
const noted = structure('noted', 'Specimen', { note: { min: 1 } });

describe.each(RELEASES)('reference targets in %s', async (release) => {
  const check = await checker({}, [], release);
  it.each([
    ['Specimen/1', []],
    ['https://lab.test/fhir/Specimen/1/_history/2', []],
    ['https://lab.test/Tubes/1', []],
    ['Specimen?identifier=1', []],
    ['Specimen?', ['referenceSearch at parent[0].reference']],
    ['Patient/1', ['targetType at parent[0]']],
    ['https://lab.test/fhir/Patient/1/_history/2', ['targetType at parent[0]']],
    ['Specimen/1 2', ['referenceSpaces at parent[0].reference']],
  ])('%s', async (reference, expected) => expect(await check(to(reference))).toEqual(expected));

  it('knows the type of a contained resource, and checks that resource', async () => {
    const contained = [{ resourceType: 'Device', id: 'd', status: 'odd' }];
    expect(await check({ contained, ...to('#d') })).toEqual([
      'binding.error at contained[0].status',
      'targetType at parent[0]',
    ]);
  });
});

describe('references', () => {
  it('in a canonical or a narrative lead somewhere', async () => {
    const check = await checker();
    const div = '<div xmlns="http://www.w3.org/1999/xhtml"><a id="top" href="#top">a</a><a href="#p">b</a></div>';
    const linking = { meta: { profile: ['#p'] }, text: { status: 'generated', div } };
    expect(await check({ ...linking, contained: [specimen('p')] })).toEqual([]);
    expect(await check(linking)).toEqual(['localLink at meta.profile[0]', 'localLink at text.div']);
  });

  it('agree with their stated type', async () => {
    const check = await checker();
    expect(await check({ subject: { reference: 'Patient/1', type: 'Patient' } })).toEqual([]);
    expect(await check({ subject: { reference: 'Patient/1', type: 'Group' } })).toEqual(['referenceType at subject']);
    expect(await check({ subject: { display: 'a', type: 'Account' } })).toEqual(['warning: targetType at subject']);
  });

  it('take their targets from the CodeableReference around them', async () => {
    const check = await checker({}, [], 'R5');
    const site = (reference) => ({ collection: { bodySite: { reference: { reference } } } });
    expect(await check(site('BodyStructure/1'))).toEqual([]);
    expect(await check(site('Patient/1'))).toEqual(['targetType at collection.bodySite.reference']);
  });

  it.each([
    ['contained', '#p', 'Specimen/1'],
    ['referenced', 'Specimen/1', '#p'],
  ])('may have to be %s', async (mode, good, bad) => {
    const check = await checker({
      parent: { type: [{ code: 'Reference', targetProfile: [`${CORE}Specimen`], aggregation: [mode] }] },
    });
    const resource = (reference) => ({ ...to(reference), contained: reference === '#p' ? [specimen('p')] : undefined });
    expect(await check(resource(good))).toEqual([]);
    expect(await check(resource(bad))).toEqual([`aggregation.${mode} at parent[0]`]);
  });
});

describe('target profiles', async () => {
  const check = await checker({ parent: target(['available']) }, [available]);
  const status = 'available';

  it('hold a contained resource', async () => {
    expect(await check({ ...to('#p'), contained: [specimen('p', { status })] })).toEqual([]);
    expect(await check({ ...to('#p'), contained: [specimen('p')] })).toEqual([
      'targetProfile at parent[0]',
      'required at contained[0].status',
    ]);
  });

  it('are alternatives', async () => {
    const either = await checker({ parent: target(['available', 'noted']) }, [available, noted]);
    expect(await either({ ...to('#p'), contained: [specimen('p', { note: [{ text: 'a' }] })] })).toEqual([]);
    expect(await either({ ...to('#p'), contained: [specimen('p')] })).toEqual(['targetProfile at parent[0]']);
  });

  it('are not checked when they are missing', async () => {
    const missing = await checker({ parent: target(['absent']) });
    expect(await missing({ ...to('#p'), contained: [specimen('p')] })).toEqual(['notChecked.target at parent[0]']);
  });

  it('end at a cycle', async () => {
    const contained = [specimen('a', { status, ...to('#b') }), specimen('b', { status, ...to('#a') })];
    expect(await check({ ...to('#a'), contained })).toEqual([]);
  });

  it('say so where a chain is too long to follow', async () => {
    const contained = Array.from({ length: 2000 }, (_, index) =>
      specimen(`s${index}`, { status, ...to(`#s${(index + 1) % 2000}`) }),
    );
    expect(await check({ ...to('#s0'), contained })).toEqual([expect.stringMatching(/^notChecked.target at /)]);
  });
});

describe('nested resources', async () => {
  const check = await checker({}, [available, structure('device', 'Device')]);
  const claiming = (name) => ({ meta: { profile: [BASE + name] } });
  it.each([
    [claiming('available'), ['required at status']],
    [claiming('absent'), ['notChecked.profile at meta.profile[0]']],
    [claiming('device'), ['profileType at meta.profile[0]']],
    [{ ...to('#p'), contained: [specimen('p', claiming('available'))] }, ['required at contained[0].status']],
    [{ ...to('#p'), contained: [specimen('p'), specimen('p')] }, ['duplicateId at Specimen']],
    [{ contained: [specimen(undefined)] }, ['containedId at contained[0].id', 'dom-3 at contained[0]']],
    [
      { subject: { reference: '#p' }, contained: [{ resourceType: 'Tube', id: 'p' }] },
      ['targetType at subject', 'unknownResourceType at contained[0]'],
    ],
  ])('%j', async (properties, expected) => expect(await check(properties)).toEqual(expected));

  it('are held to what a profile says of their elements', async () => {
    const profiled = await checker({ contained: { type: [{ code: 'Specimen' }] }, 'contained.status': { min: 1 } });
    expect(await profiled({ ...to('#p'), contained: [specimen('p', { status: 'available' })] })).toEqual([]);
    expect(await profiled({ ...to('#p'), contained: [specimen('p')] })).toEqual(['required at contained[0].status']);
  });

  it('are held to the profiles that their profiles impose', async () => {
    const extension = [{ url: `${CORE}structuredefinition-imposeProfile`, valueCanonical: noted.url }];
    const imposing = await checker({}, [noted, structure('strict', 'Specimen', {}, { extension })]);
    expect(await imposing(claiming('strict'))).toEqual(['required at note']);
  });

  it('are not checked again for each profile of each resource around them', async () => {
    const nest = (depth) =>
      specimen('p', { ...claiming('available'), contained: depth ? [nest(depth - 1)] : undefined });
    expect((await check(nest(40))).filter((issue) => issue.startsWith('required'))).toHaveLength(41);
  });

  it('are held to the profile of their place', async () => {
    const profiled = await checker({ contained: { type: [{ code: 'Specimen', profile: [noted.url] }] } }, [noted]);
    expect(await profiled({ ...to('#p'), contained: [specimen('p')] })).toEqual(['required at contained[0].note']);
    expect(await profiled({ subject: { reference: '#p' }, contained: [{ resourceType: 'Device', id: 'p' }] })).toEqual([
      'resourceType at contained[0]',
    ]);
  });
});

describe('a Bundle', async () => {
  const profile = await loadProfile('Bundle', { definitions: [available] });
  const uuid = 'urn:uuid:0b7c5e52-64a1-4c0e-9d1f-3a5f7e2b8c90';
  async function check(reference, fullUrl, parent) {
    const child = specimen('c', { meta: { profile: [available.url] }, status: 'available', ...to(reference) });
    const entry = [
      { fullUrl: `${BASE}Specimen/c`, resource: child },
      { fullUrl, resource: parent },
    ];
    return (await validate({ resourceType: 'Bundle', type: 'collection', entry }, profile)).issues.map(brief);
  }
  const reference = 'Bundle.entry[0].resource.parent[0]';

  it.each([
    ['Specimen/p', `${BASE}Specimen/p`, specimen('p', { status: 'available' }), []],
    [
      'Specimen/p',
      `${BASE}Specimen/p`,
      specimen('p'),
      [`targetProfile at ${reference}`, 'required at Bundle.entry[1].resource.status'],
    ],
    ['Specimen/p', 'https://ward.test/Specimen/p', specimen('p'), []],
    [uuid, uuid, { resourceType: 'Device' }, [`targetType at ${reference}`]],
    [uuid, `${BASE}Specimen/p`, specimen('p'), [`warning: notInBundle at ${reference}`]],
    ['Specimen/x', `${BASE}Specimen/q`, specimen('p'), ['fullUrlMismatch at Bundle.entry[1].fullUrl']],
    ['Specimen/x', 'Specimen/p', specimen('p'), ['fullUrlRelative at Bundle.entry[1].fullUrl']],
  ])('resolves %s beside %s', async (text, fullUrl, parent, expected) =>
    expect(await check(text, fullUrl, parent)).toEqual(expected),
  );
});
