import { html, render } from 'lit';
import { serializeResource } from '../src/fhir/serialize.js';
import { FHIR_VERSIONS } from '../src/fhir/version.js';
import '../src/index.js';
import type { Resource, SpecimenForm } from '../src/index.js';
import { readFiles } from './files.js';
import * as biobank from './profiles/biobank.js';
import * as breastCancer from './profiles/breast-cancer.js';

type Choice = { readonly title: string; readonly type?: string } & Pick<
  SpecimenForm,
  'profile' | 'definitions' | 'fhirVersion'
>;

const form = document.querySelector('specimen-form')!;
const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
const picker = byId<HTMLSelectElement>('profile');
const status = byId('status');

const choices: Choice[] = [
  { title: 'Breast cancer specimen (STU3)', ...breastCancer, fhirVersion: undefined },
  { title: 'Biobank specimen (R4)', ...biobank, fhirVersion: undefined },
  ...FHIR_VERSIONS.map((fhirVersion) => ({
    title: `Any specimen (${fhirVersion})`,
    profile: undefined,
    definitions: [],
    fhirVersion,
  })),
];
let dropped: Resource[] = [];
let current: Choice | undefined;

function choose(index: number): void {
  picker.replaceChildren(...choices.map(({ title }, position) => new Option(title, '', false, position === index)));
  const choice = choices[index]!;
  if (choice.type !== current?.type) form.value = undefined;
  current = choice;
  Object.assign(form, {
    profile: choice.profile,
    fhirVersion: choice.fhirVersion,
    definitions: [...(choice.definitions ?? []), ...dropped],
  });
}

function showOutput(): void {
  const { value, issues } = form;
  byId('json').textContent = value ? serializeResource(value, 2) : '';
  const lines = issues.map(
    ({ severity, path, message }) => html`<li class=${severity}><code>${severity} · ${path}</code>${message}</li>`,
  );
  render(lines.length ? lines : html`<li>None</li>`, byId('issues'));
}

async function open(files: readonly File[]): Promise<void> {
  const { definitions, profiles, records, problems } = await readFiles(files);
  dropped = [...definitions, ...dropped];
  const first = choices.length;
  for (const profile of profiles) {
    const type = profile.type === 'Specimen' ? undefined : String(profile.type);
    choices.push({
      title: String(profile.title ?? profile.name ?? profile.url),
      type,
      profile,
      definitions: [],
      fhirVersion: undefined,
    });
  }
  choose(profiles.length ? first : picker.selectedIndex);
  const type = current?.type ?? 'Specimen';
  const [record, ...others] = records.filter(({ resourceType }) => resourceType === type);
  if (record) form.value = record;
  const summary = `Read ${definitions.length} definitions and ${records.length} other resources.`;
  const note = others.length
    ? `The first of ${others.length + 1} ${type} resources is shown.`
    : records.length && !record
      ? `None is a ${type}.`
      : '';
  status.textContent = [...problems, summary, note].join(' ');
}

picker.onchange = () => choose(picker.selectedIndex);
byId<HTMLSelectElement>('language').onchange = ({ target }) => {
  form.lang = (target as HTMLSelectElement).value;
};
byId<HTMLInputElement>('readonly').onchange = ({ target }) => {
  form.readonly = (target as HTMLInputElement).checked;
};
byId<HTMLInputElement>('files').onchange = ({ target }) => void open([...(target as HTMLInputElement).files!]);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void open([...event.dataTransfer.files]);
};

form.addEventListener('specimen-ready', () => void form.validate().then(showOutput, showOutput));
form.addEventListener('specimen-error', showOutput);
form.addEventListener('specimen-change', showOutput);
form.addEventListener('specimen-submit', () => {
  status.textContent = 'Submitted. A host would now save the JSON that is shown here.';
  status.scrollIntoView({ block: 'nearest' });
});
choose(0);
