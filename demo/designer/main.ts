import 'fhir-specimen-form';
import type { SpecimenForm } from 'fhir-specimen-form';
import { type FormConfig, neededDefinitions } from 'fhir-specimen-form/core';
import { render } from 'lit';
import { listenForFiles, messageOf, readFiles } from '../files.js';
import { ProfilePicker } from '../profile-picker.js';
import { Design } from './design.js';
import { type EditOptions, Editor } from './editor.js';
import { fieldListView } from './field-list.js';
import { layoutView } from './layout-view.js';
import { readPage } from './page.js';
import { showResult } from './result-dialog.js';

const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
const preview = byId<SpecimenForm>('preview');
const status = byId('status');
const picker = new ProfilePicker(byId('profile'), () => void open(() => start(picker.choice.config)));
const editor = new Editor(await Design.open(picker.choice, picker.source, picker.choice.config), redraw);

/** The design that was last checked, and the config that the user has a copy of. */
let checked: Design | undefined;
let saved = editor.design.config;
/** Files and profiles are opened one after the other, so the last one wins. */
let opening = Promise.resolve();

function redraw({ focus = document.activeElement?.id, say }: EditOptions = {}): void {
  render(fieldListView(editor), byId('fields'));
  render(layoutView(editor), byId('layout'));
  byId('undo').ariaDisabled = String(!editor.canUndo);
  byId('redo').ariaDisabled = String(!editor.canRedo);
  byId('mistake').textContent = editor.mistake ? `This cannot be used yet. ${editor.mistake.text}` : '';
  if (say) byId('announcer').textContent = say;
  // A control loses the focus when its field moves.
  if (focus && focus !== document.activeElement?.id) byId(focus)?.focus();
  if (checked !== editor.design) void check(editor.design);
}

/** Shows the design as a new record. With a mistake, the last form that worked stays. */
async function check(design: Design): Promise<void> {
  const { basis, config } = design;
  if (basis !== checked?.basis) picker.choice = basis.choice;
  checked = design;
  const mistake = await design.findMistake();
  if (design !== checked) return;
  editor.mistake = mistake;
  preview.hidden = !!mistake && preview.definitions !== basis.source.definitions;
  if (!mistake) {
    Object.assign(preview, { ...basis.source, config });
    preview.reset();
  }
  byId('verdict').textContent = '';
  redraw();
}

/** Opens the chosen profile. Returns what the user should know about it. */
async function start(config?: FormConfig): Promise<string[]> {
  const isSafe = saved === editor.design.config;
  const isReplaced = config !== editor.design.config;
  const design = await Design.open(picker.choice, picker.source, config);
  if (isReplaced) saved = design.config;
  editor.apply(design);
  const { missing } = await neededDefinitions(design.basis.profile);
  const names = missing
    .filter(({ type }) => type !== 'CodeSystem')
    .map(({ canonical }) => canonical.split(/[/|]/).findLast((part) => /[a-z]/i.test(part)));
  const lacking = `${names.slice(0, 4).join(', ')}${names.length > 4 ? ` and ${names.length - 4} more` : ''}`;
  return [
    isSafe || !isReplaced ? '' : 'Undo brings your earlier design back.',
    names.length ? `The profile also names ${lacking}. Open those files too, if you have them.` : '',
  ];
}

async function openFiles(given: readonly File[]): Promise<string[]> {
  const isPage = ({ name }: File): boolean => /\.html?$/i.test(name);
  const page = given.some(isPage) ? await readPage(given.find(isPage)!) : undefined;
  const files = [...(page?.files ?? []), ...given.filter((file) => !isPage(file))];
  const { definitions, profiles, config, problems } = await readFiles(files);
  if (!definitions.length && !config) return [...problems, 'These files hold no profile and no config.'];
  // A page says which of its definitions is the profile: the first, or none.
  const own = page && definitions.slice(0, Number(page.files[0]!.name.endsWith('(profile)')));
  picker.add({ definitions, profiles: own ?? profiles }, page?.fhirVersion);
  if (own && !own.length) picker.chooseBase(page.fhirVersion ?? 'R4');
  else if (config && picker.choice.config) picker.chooseBase('R4');
  // Further definitions for the same profile leave the design as it is.
  const kept = picker.choice === editor.design.basis.choice ? editor.design.config : undefined;
  const notes = await start(config ?? kept);
  return [...problems, `Opened ${config ? 'a config for ' : ''}“${picker.choice.title}”.`, ...notes];
}

function open(work: () => Promise<string[]>): Promise<void> {
  return (opening = opening.then(async () => {
    const notes = await work().catch((error: unknown) => {
      picker.choice = editor.design.basis.choice;
      return [`Not opened. ${messageOf(error)}`];
    });
    status.textContent = notes.filter(Boolean).join(' ');
  }));
}

listenForFiles(byId('files'), (files) => open(() => openFiles(files)));
byId('undo').onclick = () => editor.undo();
byId('redo').onclick = () => editor.redo();
byId('finish').onclick = () => showResult(byId('result'), editor, () => (saved = editor.design.config));
byId<HTMLSelectElement>('language').onchange = ({ target }) => {
  preview.lang = editor.lang = (target as HTMLSelectElement).value;
  redraw();
};
preview.addEventListener(
  'specimen-submit',
  () => (byId('verdict').textContent = 'This record is valid, and would be saved.'),
);
preview.addEventListener('input', () => (byId('verdict').textContent = ''));
addEventListener('beforeunload', (event) => editor.design.config !== saved && event.preventDefault());
redraw();
