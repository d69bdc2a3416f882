import { authorisedFetch, signIn } from './launch';
import { recordSpecimen, say } from './record';

async function launch(): Promise<void> {
  const client = await signIn();
  if (!client) return;
  const base = client.state.serverUrl.replace(/\/?$/, '/');
  const { patient, encounter, user } = client;
  const fetch = authorisedFetch(client, base);
  recordSpecimen({ base, fetch, patient: patient.id, encounter: encounter.id, user: user.fhirUser });
}

launch().catch((error: Error) => say(`The launch failed: ${error.message}`));
