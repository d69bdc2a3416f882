import { expect } from 'chai';
import { millilitres } from './fixtures.js';
import { button, choose, click, errorsIn, field, fill, labelled, pick, submit, submitted } from './support.js';

const GUIDE = 'http://hl7.org/fhir/us/breastcancer/StructureDefinition/cimi-entity-';

/** Fills in a form for the breast cancer specimen as a person would, mistakes included, and checks what is submitted. */
export async function enterBreastCancerSpecimen(form) {
  expect((await submit(form)).type).to.equal('specimen-invalid');
  expect(errorsIn(field(form, 'Specimen.type'))).to.eql(['Specimen type is required.']);

  await pick(form, 'Specimen.type', 'tissue', /^Tissue TISS/);
  await fill(form, 'Specimen.subject', 'Patient/7');
  await fill(form, 'Specimen.accessionIdentifier', '0042');
  await fill(form, 'Specimen.collection.collectedDateTime', '2024-13');
  expect(errorsIn(field(form, 'Specimen.collection.collectedDateTime'))).to.have.length(1);
  await fill(form, 'Specimen.collection.collectedDateTime', '2024-03-04 08:20 +01:00');
  await fill(form, 'Specimen.collection.quantity.value', '2,5');
  await fill(form, 'Specimen.collection.quantity.unit', 'ml');
  await fill(form, 'Specimen.collection.bodySite', '80248007');

  await choose(labelled(form, 'Collection time').querySelector('select'), 'From – to');
  await fill(form, labelled(labelled(form, 'Collection time'), 'Start'), '2024-03-04');
  await fill(form, labelled(form, /treatment/i), 'Procedure/3');
  await fill(form, labelled(form, 'Handling risk'), 'Sharp');
  await click(button(form, 'Add Handling risk'));
  await fill(form, labelled(form, 'Handling risk 2'), 'Infectious');
  await fill(form, labelled(form, 'Special handling'), 'Keep cold');

  await click(button(form, 'Add processing step'));
  await fill(form, 'Specimen.processing[0].description', 'Fixed in formalin');
  await click(button(form, 'Add container'));
  await fill(form, 'Specimen.container[0].identifier[0]', 'T-1');

  const { meta, extension, ...rest } = await submitted(form);
  expect(meta.profile).to.have.length(1);
  expect(extension).to.eql([
    { url: `${GUIDE}CollectionTime-extension`, valuePeriod: { start: '2024-03-04' } },
    { url: `${GUIDE}SpecimenTreatment-extension`, valueReference: { reference: 'Procedure/3' } },
    { url: `${GUIDE}HandlingRisk-extension`, valueCodeableConcept: { text: 'Sharp' } },
    { url: `${GUIDE}HandlingRisk-extension`, valueCodeableConcept: { text: 'Infectious' } },
    { url: `${GUIDE}SpecialHandling-extension`, valueCodeableConcept: { text: 'Keep cold' } },
  ]);
  expect(rest).to.eql({
    resourceType: 'Specimen',
    accessionIdentifier: { value: '0042' },
    type: { coding: [{ system: 'http://hl7.org/fhir/v2/0487', code: 'TISS', display: 'Tissue' }] },
    subject: { reference: 'Patient/7' },
    collection: {
      collectedDateTime: '2024-03-04T08:20:00+01:00',
      quantity: millilitres(2.5),
      bodySite: { coding: [{ system: 'http://snomed.info/sct', code: '80248007' }] },
    },
    processing: [{ description: 'Fixed in formalin' }],
    container: [{ identifier: [{ value: 'T-1' }] }],
  });
}
