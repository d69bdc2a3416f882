import { describe, expect, it } from 'vitest';
import { Draft } from '../../src/draft/index.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { readRequirements } from '../../src/specimen/definition.js';
import { describeAs, prefill, switchTube } from '../../src/specimen/editing/prefill.js';
import { mayReject, reject, undoRejection } from '../../src/specimen/editing/rejecting.js';
import { scanTube } from '../../src/specimen/editing/scanning.js';
import { applySpecimenDefinition, checkSpecimen } from '../../src/specimen/index.js';
import { errorsOf } from './errors.js';
import {
  BLOOD,
  CLOTTED,
  coded,
  definition,
  GEL,
  gelTube,
  HEPARIN,
  heparinTube,
  RELEASES,
  specimen,
  specimenProfile,
  ucum,
} from './fixtures.js';

const requirements = readRequirements(definition());
const [gel, heparin] = requirements.tubes;
const fill = (root) => prefill(root, requirements);
const toHeparin = (root) => switchTube(root, requirements, gel, heparin);
const scan = (code) => (root) => scanTube(root, code, (next, row) => describeAs(next, row, requirements, gel)).root;

/** `base` is a release, or the elements that an R4 profile constrains, or a profile. */
async function edited(base, content, ...edits) {
  const profile = await (typeof base === 'string'
    ? loadProfile('Specimen', { fhirVersion: base })
    : loadProfile(base.resourceType ? base : specimenProfile(base)));
  return whenLoaded(() => {
    const draft = edits.reduce((last, edit) => last.edit(last.cursor, edit), Draft.open(profile, specimen(content)));
    return { resource: draft.resource, root: draft.cursor.entry };
  });
}

describe('prefill', () => {
  it.each(RELEASES)('writes what apply does in %s, and then has nothing to add', async (fhirVersion) => {
    const { resource, root } = await edited(fhirVersion, {}, fill);
    expect(resource).toEqual(applySpecimenDefinition(definition(), { subject: 'Patient/1', fhirVersion }));
    expect(fill(root)).toBe(root);
    const reopened = await edited(fhirVersion, resource);
    expect(await whenLoaded(() => fill(reopened.root))).toBe(reopened.root);
  });

  it('overwrites nothing, and completes only containers that are surely the tube', async () => {
    const content = {
      type: { text: 'Urine' },
      collection: { method: { text: 'Catheter' } },
      container: [
        { type: HEPARIN },
        { type: GEL, capacity: ucum(9), additiveReference: { display: 'Own' } },
        { type: { text: 'Cup' } },
        { description: 'A jar' },
      ],
    };
    const { resource } = await edited('R4', content, fill);
    expect(resource).toEqual(
      specimen({ ...content, container: content.container.with(0, { type: HEPARIN, capacity: ucum(3) }) }),
    );
  });

  it('leaves an R5 Device that is kept elsewhere', async () => {
    const container = [{ device: { reference: 'Device/7' } }];
    const { resource } = await edited('R5', { container }, fill, toHeparin);
    expect([resource.container, resource.contained]).toEqual([container, undefined]);
  });

  it('writes nothing that the profile prohibits or fixes', async () => {
    const type = { min: 1, patternCodeableConcept: coded('own', 'Own') };
    const { resource } = await edited({ type, collection: { max: '0' }, 'container.capacity': { max: '0' } }, {}, fill);
    expect([resource.type, resource.collection]).toEqual([coded('own', 'Own'), undefined]);
    expect(Object.keys(resource.container[0])).toEqual(['type', 'additiveCodeableConcept']);
  });
});

describe('switchTube', () => {
  it('keeps identifiers, amounts, what the user wrote and containers of other kinds', async () => {
    const own = { identifier: [{ value: 'T1' }], description: 'Dented', specimenQuantity: ucum(2) };
    const cup = { type: { text: 'Cup' } };
    const { resource } = await edited('R4', { container: [{ ...own, type: GEL }, cup] }, fill, toHeparin);
    expect(resource.container).toEqual([{ ...own, type: HEPARIN, capacity: ucum(3) }, cup]);
    expect(resource.type).toEqual(BLOOD);
  });

  it.each(RELEASES)('goes there and back in %s', async (fhirVersion) => {
    const back = (root) => switchTube(root, requirements, heparin, gel);
    const there = await edited(fhirVersion, {}, fill, toHeparin);
    expect(there.resource).toEqual(
      applySpecimenDefinition(definition({ typeTested: [heparinTube] }), { subject: 'Patient/1', fhirVersion }),
    );
    expect((await edited(fhirVersion, {}, fill, toHeparin, back)).resource).toEqual(
      (await edited(fhirVersion, {}, fill)).resource,
    );
  });

  it('records the cap where nothing else tells two tubes apart', async () => {
    const twin = (preference, cap, volume) => ({
      preference,
      container: { type: GEL, cap: { text: cap }, minimumVolumeQuantity: ucum(volume) },
    });
    const given = definition({ typeTested: [twin('preferred', 'Red', 1), twin('alternate', 'Gold', 4)] });
    const twins = readRequirements(given);
    const { resource } = await edited('R4', { collection: { quantity: ucum(2) } }, (root) =>
      switchTube(prefill(root, twins), twins, ...twins.tubes),
    );
    expect(resource.container).toEqual([{ type: GEL, description: 'Gold' }]);
    expect(await checkSpecimen(resource, { definition: given })).toMatchObject([{ key: 'minimum-volume' }]);
  });

  it('changes a specimen type that came from the tube', async () => {
    const plasma = coded('plasma', 'Plasma');
    const untyped = readRequirements(
      definition({ typeCollected: undefined, typeTested: [gelTube, { ...heparinTube, type: plasma }] }),
    );
    const { resource } = await edited('R4', {}, (root) =>
      switchTube(prefill(root, untyped), untyped, ...untyped.tubes),
    );
    expect(resource.type).toEqual(plasma);
  });
});

describe('scanTube', () => {
  it.each(RELEASES)('fills the prefilled container, adds the next and refuses a repeat in %s', async (fhirVersion) => {
    const { resource, root } = await edited(fhirVersion, {}, fill, scan('A'), scan('B'));
    const holders = resource.contained ?? resource.container;
    expect(holders.map(({ identifier, type }) => [identifier, [type].flat()])).toEqual(
      ['A', 'B'].map((value) => [[{ value }], [GEL]]),
    );
    expect(await errorsOf(resource, fhirVersion)).toEqual([]);
    expect(scanTube(root, 'B')).toEqual({ root, outcome: 'duplicate', number: 2 });
  });

  it('writes the system that the profile fixes, in the slice that it requires', async () => {
    const elements = {
      'container.identifier': { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'open' } },
      'container.identifier:barcode': { sliceName: 'barcode', min: 1, max: '1' },
      'container.identifier:barcode.system': { min: 1, fixedUri: 'urn:tubes' },
    };
    const { resource } = await edited(elements, {}, fill, scan('A'));
    expect(resource.container[0].identifier).toEqual([{ system: 'urn:tubes', value: 'A' }]);
  });

  it('identifies the reference where R5 may not contain a Device', async () => {
    const { resource } = await edited(specimenProfile({ contained: { max: '0' } }, '5.0.0'), {}, fill, scan('A'));
    expect(resource.container).toEqual([{ device: { identifier: { value: 'A' } } }]);
  });

  it.each([{ container: { max: '1' } }, { 'container.identifier': { max: '0' } }])(
    'has no room under %j',
    async (elements) => {
      const { root } = await edited(elements, {}, scan('A'));
      expect(scanTube(root, 'B')).toMatchObject({ root, outcome: 'noRoom' });
    },
  );
});

describe('reject', () => {
  const clotted = (root) => reject(root, CLOTTED, 'en', 'reason');
  const note = [{ text: 'Rejected: Clotted' }];

  it.each([
    ['R4', { condition: [CLOTTED] }],
    ['STU3', { note }],
    [{ condition: { max: '0' } }, { note }],
    [{ condition: { binding: { strength: 'required', valueSet: 'urn:own' } } }, { note }],
  ])('records the reason under %j', async (base, expected) => {
    expect((await edited(base, {}, clotted)).resource).toMatchObject({ status: 'unsatisfactory', ...expected });
  });

  it('can be undone', async () => {
    const content = { status: 'available', condition: [{ text: 'Cool' }] };
    const { resource } = await edited('R4', content, (root) => undoRejection(clotted(root), root, 'reason'));
    expect(resource).toEqual(specimen(content));
  });

  it('is not offered where the profile fixes the status', async () => {
    expect(mayReject((await edited('R4', {})).root)).toBe(true);
    expect(mayReject((await edited({ status: { fixedCode: 'available' } }, {})).root)).toBe(false);
  });
});
