import type { Resource } from '../../src/index.js';
import { addForm, expectValid } from './our-form.js';
import { given } from './page.js';

export interface SearchProbe {
  /** Resolves with the picker's input. */
  readonly input: Promise<Element>;
  /** For each key, the ms until the list was laid out for the last time, and the rows that it then had. */
  readonly answers: { ms?: number; rows?: number }[];
  firstRow(): string | undefined;
}

declare global {
  var search: SearchProbe;
}

const form = addForm(given<{ profile: Resource; definitions: Resource[] }>());
const answers: SearchProbe['answers'] = [];
const rows = (): NodeListOf<HTMLElement> => form.shadowRoot!.querySelectorAll('[role=option]');

async function watchPicker(): Promise<Element> {
  await expectValid(form);
  const field = form.shadowRoot!.querySelector<HTMLElement>('[data-path="Specimen.type"]')!;
  let pressed = 0;
  const onKey = (): void => {
    pressed = performance.now();
    answers.push({});
  };
  field.addEventListener('keydown', onKey, { capture: true });
  const onAnswer = (): void => {
    field.getBoundingClientRect();
    Object.assign(answers.at(-1) ?? {}, { ms: performance.now() - pressed, rows: rows().length });
  };
  // A key may leave the list as it was. This hears of it after the picker has, and after the picker's microtasks.
  field.addEventListener('input', onAnswer);
  new MutationObserver(onAnswer).observe(field, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  return field.querySelector('input')!;
}

globalThis.search = { input: watchPicker(), answers, firstRow: () => rows()[0]?.title };
