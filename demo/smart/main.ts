import 'fhir-specimen-form';
import type { Resource, SpecimenForm } from 'fhir-specimen-form';
import FHIR from 'fhirclient';

type Client = Awaited<ReturnType<typeof FHIR.oauth2.ready>>;

const status = document.querySelector('[role=status]')!;
const say = (text: string) => void (status.textContent = text);

/** Adds the access token to requests for the EHR's server, and to no others. */
function authorisedFetch(client: Client, base: string): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    if (request.url.startsWith(base)) {
      await client.refreshIfNeeded();
      request.headers.set('Authorization', client.getAuthorizationHeader() ?? '');
    }
    return fetch(request);
  };
}

function newSpecimen({ patient, user }: Client): Resource {
  const specimen: Resource = { resourceType: 'Specimen' };
  if (patient.id) specimen.subject = { reference: `Patient/${patient.id}` };
  // The user may also be a patient or a relative, whom R4 does not allow as a collector.
  if (user.resourceType?.startsWith('Practitioner')) specimen.collection = { collector: { reference: user.fhirUser! } };
  return specimen;
}

/** Creates the specimen, or updates it if it has been saved before. */
async function save(form: SpecimenForm, base: string): Promise<void> {
  const id = form.value?.id;
  const response = await form.fetch!(`${base}Specimen${id ? `/${String(id)}` : ''}`, {
    method: id ? 'PUT' : 'POST',
    headers: {
      Accept: 'application/fhir+json',
      'Content-Type': 'application/fhir+json',
      Prefer: 'return=representation',
    },
    body: form.json,
  });
  if (response.ok) {
    // As text, so that a decimal keeps its digits.
    form.value = await response.text();
    return say('Saved.');
  }
  say(`Not saved: the server answered ${response.status}.`);
  const answer = await response.json().catch(() => undefined);
  form.disabled = false;
  if (answer?.resourceType === 'OperationOutcome') await form.showOutcome(answer);
}

async function launch(): Promise<void> {
  // `init` would answer a refusal by asking again, without end.
  const refusal = new URLSearchParams(location.search).get('error');
  if (refusal) throw new Error(refusal);
  // On the EHR's launch this goes to its sign-in page, which then comes back here.
  const client = await FHIR.oauth2.init({
    clientId: 'specimen-form',
    scope: 'launch openid fhirUser online_access patient/*.read patient/Specimen.write user/Practitioner.read',
  });
  const base = client.state.serverUrl.replace(/\/?$/, '/');
  const form = document.createElement('specimen-form');
  form.fhirServer = base;
  form.fetch = authorisedFetch(client, base);
  form.encounter = client.encounter.id;
  form.value = newSpecimen(client);
  form.addEventListener('specimen-submit', () => {
    // What was typed during the request would be replaced by its answer.
    form.disabled = true;
    say('Saving…');
    save(form, base)
      .catch((error: Error) => say(`Not saved: ${error.message}`))
      .finally(() => (form.disabled = false));
  });
  status.after(form);
  say('');
}

launch().catch((error: Error) => say(`The launch failed: ${error.message}`));
