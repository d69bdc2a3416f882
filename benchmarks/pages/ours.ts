import type { Specimen } from '../specimen.js';
import { addForm, expectValid } from './our-form.js';
import { profile, specimen, target, watch } from './probe.js';

const form = addForm({ name: 'specimen', profile: profile?.address, value: specimen });
const row = `[data-path="Specimen.container[${target}]"]`;
let heard: string | undefined;

form.addEventListener('specimen-ready', () => performance.mark('ready'));
form.addEventListener('specimen-change', ({ detail }) => {
  heard = detail.valid ? (detail.resource as Specimen).container[target]!.description : undefined;
});

watch({
  findDescription() {
    const root = form.shadowRoot;
    root
      ?.querySelector<HTMLElement>(`${row} [part~=row-toggle][aria-expanded=false]:not(${row} [part~=row] *)`)
      ?.click();
    return root?.querySelector<HTMLInputElement>(`${row} [data-path$=".description"] [part~=input]`);
  },
  readDescription: () => heard,
  // A guide's own example need not be valid.
  settle: () => (profile ? form.validate().then(() => undefined) : expectValid(form)),
});
