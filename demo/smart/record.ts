import 'fhir-specimen-form';
import type { Resource, SpecimenForm } from 'fhir-specimen-form';
import { StoredSpecimen } from './stored-specimen';

const status = document.querySelector('[role=status]')!;
const conflict = document.querySelector<HTMLElement>('#conflict')!;
export const say = (text: string) => void (status.textContent = text);

/** What a launch tells the page. */
export interface Launch {
  /** The FHIR server's address, with its last slash. */
  readonly base: string;
  readonly fetch: typeof fetch;
  readonly patient?: string | null;
  readonly encounter?: string | null;
  /** A reference to whoever has signed in. */
  readonly user?: string | null;
}

function newSpecimen({ patient, user }: Launch): Resource {
  const specimen: Resource = { resourceType: 'Specimen' };
  if (patient) specimen.subject = { reference: `Patient/${patient}` };
  // The user may also be a patient or a relative, whom R4 does not allow as a collector.
  if (user && /(^|\/)Practitioner(Role)?\//.test(user)) specimen.collection = { collector: { reference: user } };
  return specimen;
}

/** Shows the other person's version below the form, which keeps what was typed. */
async function showConflict(form: SpecimenForm, stored: StoredSpecimen): Promise<void> {
  const theirs = await stored.read();
  say('Not saved: someone else has changed this specimen. What you typed is still here.');
  if (!theirs) return;
  conflict.querySelector('specimen-form')?.remove();
  conflict.append(Object.assign(document.createElement('specimen-form'), { readonly: true, value: theirs.specimen }));
  conflict.querySelector('button')!.onclick = () => {
    stored.etag = theirs.etag ?? stored.etag;
    void form.requestSubmit();
  };
  conflict.hidden = false;
}

async function save(form: SpecimenForm, stored: StoredSpecimen): Promise<void> {
  conflict.hidden = true;
  const { refusal, specimen } = await stored.save(form.json);
  if (!refusal) {
    if (specimen) form.value = specimen;
    form.dirty = false;
    // With no id, another save would create a second specimen.
    form.readonly = !stored.id;
    return say(stored.id ? 'Saved.' : 'Saved. The server did not say where, so make any further change in the chart.');
  }
  if (stored.id && refusal.status === 412) return showConflict(form, stored);
  const answer = await refusal.json().catch(() => undefined);
  // Some servers report another version with 409, which may also stand for a broken business rule.
  if (stored.id && refusal.status === 409 && ((await stored.read())?.etag ?? stored.etag) !== stored.etag)
    return showConflict(form, stored);
  say(`Not saved: the server answered ${refusal.status}.`);
  form.disabled = false;
  if (answer?.resourceType === 'OperationOutcome') await form.showOutcome(answer);
}

/** Shows a form for a new specimen of the launch's patient, and saves it on each submit. */
export function recordSpecimen(launch: Launch): SpecimenForm {
  const form = document.createElement('specimen-form');
  form.fhirServer = launch.base;
  form.fetch = launch.fetch;
  form.encounter = launch.encounter;
  form.value = newSpecimen(launch);
  const stored = new StoredSpecimen(launch.base, launch.fetch);
  form.addEventListener('specimen-submit', () => {
    // What was typed during the request would be replaced by its answer.
    form.disabled = true;
    say('Saving…');
    save(form, stored)
      .catch((error: Error) => say(`Not saved: ${error.message}`))
      .finally(() => (form.disabled = false));
  });
  status.after(form);
  say('');
  return form;
}
