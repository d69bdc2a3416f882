import type { Specimen } from '../specimen.js';
import { given, nextFrame } from './page.js';

export interface FormTask {
  readonly specimen: Specimen;
  /** The index of the container whose description is typed into. */
  readonly target: number;
  /** The profile's canonical, and the address of its definitions. Default: the base Specimen. */
  readonly profile?: { readonly url: string; readonly address: string };
}

/** What the benchmark needs of each form. */
export interface Subject {
  /** The description's control. Until it is there, this does whatever a user must do to get it. */
  findDescription(): HTMLInputElement | HTMLTextAreaElement | null | undefined;
  /** The description as the form hands it to its host. */
  readDescription(): string | undefined | Promise<string | undefined>;
  /** Resolves when the form has loaded all that it will, and rejects if it finds fault with the record. */
  settle?(): Promise<void>;
}

export interface Probe extends Subject {
  /** In ms since the navigation began: when the control was there, and when it had been painted with the focus. */
  readonly editable: Promise<{ found: number; painted: number }>;
}

declare global {
  var probe: Probe;
}

export const { specimen, target, profile } = given<FormTask>();
export const description = specimen.container[target]!.description;

export function controlHolding(text: string): HTMLInputElement | undefined {
  return [...document.querySelectorAll<HTMLInputElement>('input, textarea')].find(({ value }) => value === text);
}

async function whenEditable(subject: Subject): Probe['editable'] {
  for (;;) {
    await nextFrame();
    const control = subject.findDescription();
    const found = performance.now();
    control?.focus();
    if (!control?.matches(':focus')) continue;
    control.setSelectionRange(description.length, description.length);
    await new Promise((resolve) => setTimeout(resolve));
    performance.mark('editable');
    return { found, painted: performance.now() };
  }
}

export function watch(subject: Subject): void {
  globalThis.probe = { ...subject, editable: whenEditable(subject) };
}
