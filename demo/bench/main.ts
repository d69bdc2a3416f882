import { applySpecimenDefinition, type FhirVersion, type Resource, serializeResource } from '../../src/core.js';
import '../../src/index.js';
import { CATALOGUE } from './catalogue.js';

const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector<Found>(selector)!;
const [test, release] = [find<HTMLSelectElement>('#test'), find<HTMLSelectElement>('#release')];
const form = document.querySelector('specimen-form')!;
const labels = document.querySelector('specimen-label')!;
let orders = 0;

labels.patient = {
  resourceType: 'Patient',
  id: 'example',
  identifier: [{ system: 'https://lab.example.org/patients', value: '0012345' }],
  name: [{ family: 'Patient', given: ['Example'] }],
  birthDate: '1980-03-04',
};

/** Shows what a host would send to its server, and the labels for it. */
function show(title: string, resource?: Resource, labelled: readonly Resource[] = []): void {
  find('#result').textContent = title;
  find('#json').textContent = resource ? serializeResource(resource, 2) : 'Nothing yet.';
  labels.resource = labelled;
}

function order(): void {
  const definition = CATALOGUE[test.selectedIndex]!;
  const fhirVersion = release.value as FhirVersion;
  const subject = { reference: 'Patient/example', display: 'Example Patient' };
  const accessionIdentifier = { system: 'https://lab.example.org/accessions', value: `A${1000 + ++orders}` };
  form.fhirVersion = fhirVersion;
  form.specimenDefinition = definition;
  form.value = { ...applySpecimenDefinition(definition, { subject, fhirVersion }), accessionIdentifier };
  find('specimen-aliquots').hidden = true;
  show('What the host receives');
}

form.addEventListener('specimen-submit', ({ detail: { resource } }) => {
  show('The specimen', resource, [resource]);
  find('specimen-aliquots').hidden = resource.status === 'unsatisfactory';
});
form.addEventListener('specimen-aliquots', ({ detail: { bundle, aliquots } }) =>
  show('The transaction', bundle, aliquots),
);

test.append(...CATALOGUE.map(({ title }) => new Option(String(title))));
test.addEventListener('change', order);
release.addEventListener('change', order);
order();
