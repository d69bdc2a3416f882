import { expect } from 'chai';
import { loadCore } from 'fhir-specimen-form';
import {
  all,
  button,
  buttonNames,
  click,
  command,
  expectAccessible,
  fill,
  labelled,
  labelsIn,
  mount,
  pick,
  settle,
  submit,
  submitted,
  textOf,
} from '../../browser/support.js';
import { enterBreastCancerSpecimen } from '../../browser/whole-form.js';

const { parseResource, serializeResource } = await loadCore();

async function readFolder(folder) {
  const names = (await command('listShared', folder)).filter(
    (name) => /\.(json|xml)$/.test(name) && name !== 'SOURCE.json',
  );
  return names.length
    ? command(
        'readShared',
        names.map((name) => `${folder}/${name}`),
      )
    : [];
}

async function readGuide(name) {
  const folder = `guides/${name}`;
  const source = JSON.parse((await command('readShared', [`${folder}/SOURCE.json`]))[0]);
  const hasExamples = (await command('listShared', folder)).includes('examples');
  return {
    name,
    fhirVersion: source.fhirVersion,
    profiles: [...source.profiles, ...(source.specimenDefinitionProfiles ?? [])],
    definitions: await readFolder(folder),
    examples: hasExamples ? await readFolder(`${folder}/examples`) : [],
  };
}

const guides = [];
for (const name of await command('listShared', 'guides')) guides.push(await readGuide(name));

function open(name, ending, more) {
  const { fhirVersion, profiles, definitions } = guides.find((guide) => guide.name === name);
  return mount({ fhirVersion, definitions, profile: profiles.find((url) => url.endsWith(ending)), ...more });
}

const CAPTIONS = '[part~=label], [part~=heading], [part~=row-toggle] > b, [part~=button]:not([part~=tool]), dt, output';
const ADDRESS = /https?:\/\/|\burn:/;
const BARE_CODE = /^[A-Z]?\d[\d.-]{3,}$/;
const SLICE_ID = /^[a-z]+([A-Z]|[_-]\w)|^\w+_\w+$|\((sct|loinc|ncit)\)/;

/** The captions that a technician cannot read, and the hints that show an address. */
function unreadableIn(form) {
  const textsOf = (selector) =>
    all(form, selector)
      .filter((element) => element.checkVisibility())
      .map(textOf);
  const sliceNames = all(form, '[data-slice]').map(({ dataset }) => dataset.slice);
  const isSliceId = (text) => SLICE_ID.test(text) || (sliceNames.includes(text) && /^[a-z]/.test(text));
  return [
    ...textsOf(CAPTIONS).filter((text) => ADDRESS.test(text) || BARE_CODE.test(text) || isSliceId(text)),
    ...textsOf('[part~=hint], .facts small').filter((text) => ADDRESS.test(text)),
  ];
}

for (const { name, fhirVersion, profiles, definitions, examples } of guides) {
  describe(name, () => {
    for (const profile of profiles) {
      it(`draws ${profile.split('/').at(-1)} with a row of each kind`, async () => {
        const form = await mount({ profile, definitions, fhirVersion });
        await command('screenshot', `guide-${name}-${profile.split('/').at(-1)}`);
        for (const label of new Set(buttonNames(form).filter((text) => text.startsWith('Add '))))
          button(form, label).click();
        await settle(form);
        expect(all(form, 'input').length).to.be.above(2);
        expect(labelsIn(form).filter((label) => !label || label.length > 50 || /[|𝗔]|\[x\]/u.test(label))).to.eql([]);
        expect(unreadableIn(form)).to.eql([]);
        await expectAccessible();
      });
    }

    if (!examples.length) return;
    it('shows each example, editable and read-only, and gives it back unchanged', async () => {
      const form = await mount({ definitions, fhirVersion });
      const resources = await Promise.all(examples.map((text) => parseResource(text, { fhirVersion })));
      for (const resource of resources.filter(({ resourceType }) => resourceType.startsWith('Specimen'))) {
        const profile = profiles.find((url) => resource.meta?.profile?.includes(url)) ?? resource.resourceType;
        for (const readonly of [false, true]) {
          Object.assign(form, { value: null, readonly, profile }, { value: resource });
          await settle(form);
          expect(all(form, '[data-path]')).not.to.eql([]);
          expect(form.json).to.equal(serializeResource(resource));
          if (!readonly) await command('screenshot', `example-${name}-${resource.id}`);
          // An example of another release shows what does not belong in it, by its FHIR names.
          if (form.issues.some(({ messageId }) => messageId === 'validation.unknownProperty')) continue;
          expect(unreadableIn(form), resource.id).to.eql([]);
          expect(form.offsetHeight, resource.id).to.be.at.most(1600);
        }
      }
    }).timeout(300_000);
  });
}

describe('with real input', () => {
  it('the published breast cancer specimen is filled in and submitted', async () => {
    await enterBreastCancerSpecimen(await open('breastcancer-0.2.0', 'cimi-entity-Specimen'));
  });

  it('"Cold ischemia time" writes its LOINC coding', async () => {
    const form = await open('breastcancer-0.2.0', 'oncology-BreastSpecimen');
    await pick(form, 'Specimen.type', 'aspiration');
    await fill(form, 'Specimen.subject', 'Patient/1');
    await click(button(form, 'Add Cold ischemia time'));
    await fill(form, 'Specimen.processing[0].timePeriod.start', '2024-03-04');
    expect((await submitted(form)).processing).to.eql([
      { procedure: { coding: [{ system: 'http://loinc.org', code: '44778-9' }] }, timePeriod: { start: '2024-03-04' } },
    ]);
  });

  it('the specimen of 0.1.0 is filled in and submitted', async () => {
    const form = await open('breastcancer-0.1.0', 'cimi-Specimen');
    await pick(form, 'Specimen.type', 'tissue');
    await fill(form, 'Specimen.subject', 'Patient/1');
    await fill(form, labelled(form, 'Collection site'), 'BodySite/1');
    expect(JSON.stringify(await submitted(form))).to.contain('body-site-instance');
  });

  it('the published NPI profile takes a number', async () => {
    const form = await open('breastcancer-0.2.0', '', {
      profile: 'http://hl7.org/fhir/us/breastcancer/StructureDefinition/cimi-entity-NationalProviderIdentifier',
    });
    expect((await submit(form)).type).to.equal('specimen-invalid');
    await fill(form, 'Identifier.value', '0123456789');
    expect(await submitted(form)).to.eql({ value: '0123456789' });
  });

  it('the cross-version BodySite, whose extensions have no definitions, is filled in and submitted', async () => {
    const form = await open('xver-bodysite', 'BodySite');
    expect((await submit(form)).type).to.equal('specimen-invalid');
    await fill(form, 'BodySite.patient', 'Patient/1');
    await fill(form, labelled(form, /^Included/), 'Left arm');
    expect((await submitted(form)).extension[0].valueString).to.equal('Left arm');
    expect(form.issues.some(({ notChecked }) => notChecked)).to.equal(true);
  });

  it('US Core, whose types cannot be listed, is filled in and submitted', async () => {
    const form = await open('us-core', 'us-core-specimen');
    expect((await submit(form)).type).to.equal('specimen-invalid');
    await fill(form, 'Specimen.type', 'Venous blood');
    await fill(form, 'Specimen.subject', 'Patient/1');
    expect((await submitted(form)).type).to.eql({ text: 'Venous blood' });
  });
});
