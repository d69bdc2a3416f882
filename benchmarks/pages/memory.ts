import type { Resource, SpecimenForm } from '../../src/index.js';
import { addForm, expectValid } from './our-form.js';
import { given, nextFrame } from './page.js';

export interface MemoryProbe {
  /** Shows, validates and removes forms, a batch at a time. Gives the number of compiled profiles that they used. */
  cycle(batches: number, size: number): Promise<number>;
  /** How many of the removed forms have not been collected. */
  survivors(): number;
}

declare global {
  var memory: MemoryProbe;
}

const { profile, specimen } = given<{ profile: Resource; specimen: Resource }>();
const removed: WeakRef<SpecimenForm>[] = [];

/** No public property tells which compiled profile a form has. */
function compiledProfileOf(form: SpecimenForm): object {
  return form.controller!.state.profile;
}

globalThis.memory = {
  async cycle(batches, size) {
    const compiled = new Set<object>();
    let forms: SpecimenForm[] = [];
    // The last round adds nothing, and only removes. Until then some form is always on the page.
    for (let batch = 0; batch <= batches; batch++) {
      const outgoing = forms;
      forms = Array.from({ length: batch < batches ? size : 0 }, () => addForm({ profile, value: specimen }));
      await Promise.all(forms.map(expectValid));
      for (const form of forms) compiled.add(compiledProfileOf(form));
      for (const form of outgoing) {
        form.remove();
        removed.push(new WeakRef(form));
      }
    }
    await nextFrame();
    return compiled.size;
  },
  survivors: () => removed.filter((form) => form.deref()).length,
};
