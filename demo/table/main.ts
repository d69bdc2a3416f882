import { serializeResource } from '../../src/fhir/serialize.js';
import '../../src/index.js';
import { readFiles } from '../files.js';
import { ownSetup, SETUPS } from './setups.js';

/** A page with megabytes of text in it is slow. The download has all of it. */
const SHOWN_LETTERS = 100_000;
const DEFINITION_FILE = /\.(json|xml|tgz)$/i;
const SAMPLE = new URL('./shipment.csv', import.meta.url);

const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
const table = document.querySelector('specimen-table')!;
const picker = byId<HTMLSelectElement>('profile');
const download = byId<HTMLAnchorElement>('download');
const setups = [...SETUPS];

function startAgain(): void {
  table.value = [];
  byId('start').hidden = false;
  byId('result').hidden = true;
}

function choose(index: number): void {
  picker.replaceChildren(...setups.map(({ title }, at) => new Option(title, '', false, at === index)));
  const { profile, definitions, fhirVersion, config, positionField } = setups[index]!;
  Object.assign(table, { profile, definitions, fhirVersion, config, positionField, mapping: undefined });
  byId('kept').hidden = true;
  startAgain();
}

async function useDefinitions(files: readonly File[]): Promise<void> {
  const { definitions, profiles, problems } = await readFiles(files);
  const own = profiles.filter(({ type }) => type === 'Specimen');
  setups.push(...own.map((profile) => ownSetup(String(profile.title ?? profile.name), profile, definitions)));
  if (own.length) choose(setups.length - own.length);
  else problems.push('These files hold no Specimen profile.');
  byId('status').textContent = problems.join(' ');
}

async function open(files: readonly File[]): Promise<void> {
  const definitions = files.filter(({ name }) => DEFINITION_FILE.test(name));
  if (definitions.length) await useDefinitions(definitions);
  // The table itself says why it refuses a file.
  for (const file of files) if (!definitions.includes(file)) await table.importSheet(file).catch(() => undefined);
}

table.addEventListener('specimens-import', ({ detail: { mapping } }) => {
  table.mapping = mapping;
  byId('mapping').textContent = JSON.stringify(mapping, null, 2);
  byId('kept').hidden = false;
});
table.addEventListener('input', () => {
  byId('start').hidden = byId('result').hidden = true;
});
table.addEventListener('specimens-submit', ({ detail: { bundle, resources } }) => {
  const json = serializeResource(bundle, 2);
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([json], { type: 'application/fhir+json' }));
  byId('json').textContent = json.length > SHOWN_LETTERS ? `${json.slice(0, SHOWN_LETTERS)}\n…` : json;
  byId('outcome').textContent = `A transaction with ${resources.length} specimen${resources.length === 1 ? '' : 's'}`;
  byId('result').hidden = false;
  byId('outcome').focus();
  byId('result').scrollIntoView({ block: 'nearest' });
});

picker.onchange = () => choose(picker.selectedIndex);
byId<HTMLSelectElement>('language').onchange = ({ target }) => {
  table.lang = (target as HTMLSelectElement).value;
};
byId('clear').onclick = startAgain;
byId<HTMLAnchorElement>('sample-file').href = SAMPLE.href;
byId('sample').onclick = async () => open([new File([await (await fetch(SAMPLE)).blob()], 'shipment.csv')]);
document.ondragover = (event) => event.preventDefault();
// The table takes a sheet that is dropped on it. This takes those that fall beside it, and profiles.
addEventListener(
  'drop',
  (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    if (!event.composedPath().includes(table) || files.some(({ name }) => DEFINITION_FILE.test(name))) {
      event.stopPropagation();
      void open(files);
    }
  },
  { capture: true },
);
choose(0);
