import 'fhir-specimen-form';
import { serializeResource } from 'fhir-specimen-form/core';
import { html, render } from 'lit';
import { listenForFiles, readFiles } from './files.js';
import { type Choice, ProfilePicker } from './profile-picker.js';

/** A host knows its patient, and so the ready configs start with one. */
const FOR_PATIENT = {
  resourceType: 'Specimen',
  subject: { reference: 'Patient/example', display: 'Example Patient' },
};

const form = document.querySelector('specimen-form')!;
const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
const status = byId('status');
const picker = new ProfilePicker(byId('profile'), showChoice);
const typeOf = ({ profile }: Choice): string => String(profile?.type ?? 'Specimen');
let shown: Choice | undefined;

/** Among plain profiles the record stays, so that it can be held against each. */
function showChoice(): void {
  const { choice, source } = picker;
  const isNewRecord = !shown || shown.config || choice.config || typeOf(shown) !== typeOf(choice);
  shown = choice;
  status.textContent = '';
  Object.assign(form, { ...source, config: choice.config });
  if (!isNewRecord) return;
  form.value = choice.config && FOR_PATIENT;
  form.reset();
}

function showOutput(): void {
  const { value, issues } = form;
  byId('json').textContent = value ? serializeResource(value, 2) : '';
  const lines = issues.map(
    ({ severity, path, message }) =>
      html`<li class=${severity}>
        ${message}<code><span class="unseen">${severity} at </span>${path}</code>
      </li>`,
  );
  render(lines.length ? lines : html`<li>No issues</li>`, byId('issues'));
}

async function open(files: readonly File[]): Promise<void> {
  const { definitions, profiles, records, config, problems } = await readFiles(files);
  picker.add({ definitions, profiles });
  // A record of the user's own is not held to the rules of a ready config.
  if (records.length && picker.choice.config) picker.chooseBase('R4');
  if (picker.choice !== shown) showChoice();
  else form.definitions = picker.source.definitions;
  if (config) form.config = config;
  const type = typeOf(picker.choice);
  const [record, ...others] = records.filter(({ resourceType }) => resourceType === type);
  if (record) form.value = record;
  const summary = `Read ${config ? 'a config, ' : ''}${definitions.length} definitions and ${records.length} other resources.`;
  const note = others.length
    ? `The first of ${others.length + 1} ${type} resources is shown.`
    : records.length && !record
      ? `None is a ${type}.`
      : '';
  status.textContent = [...problems, summary, note].join(' ');
}

byId<HTMLSelectElement>('language').onchange = ({ target }) => {
  form.lang = (target as HTMLSelectElement).value;
};
byId<HTMLInputElement>('readonly').onchange = ({ target }) => {
  form.readonly = (target as HTMLInputElement).checked;
};
listenForFiles(byId('files'), open);

form.addEventListener('specimen-ready', () => void form.validate().then(showOutput, showOutput));
form.addEventListener('specimen-error', showOutput);
form.addEventListener('specimen-change', showOutput);
form.addEventListener('specimen-submit', () => {
  status.textContent = 'Submitted. A host would now save the JSON that is shown here.';
  status.scrollIntoView({ block: 'nearest' });
});
showChoice();
