import FHIR from 'fhirclient';

export type Client = Awaited<ReturnType<typeof FHIR.oauth2.ready>>;

/**
 * The client for the launch that opened this page, or undefined while the browser leaves for the EHR's sign-in.
 * `FHIR.oauth2.init` is not used: it answers a new launch with the tab's last client, and so with the last patient.
 */
export async function signIn(): Promise<Client | undefined> {
  const query = new URLSearchParams(location.search);
  // The way back from sign-in has `state`, and may have an `iss` of its own.
  if (!query.has('state') && (query.has('iss') || query.has('launch'))) {
    await FHIR.oauth2.authorize({
      clientId: 'specimen-form',
      scope: 'launch openid fhirUser online_access patient/*.read patient/Specimen.write user/Practitioner.read',
    });
    return undefined;
  }
  const client = await FHIR.oauth2.ready();
  if (!client.state.tokenResponse?.access_token) throw new Error('Open this page from the patient’s chart again.');
  // A reload then continues this launch, and does not look like a new one.
  history.replaceState(null, '', location.pathname);
  return client;
}

/** Adds the access token to requests for the EHR's server, and to no others. */
export function authorisedFetch(client: Client, base: string): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    if (request.url.startsWith(base)) {
      await client.refreshIfNeeded();
      request.headers.set('Authorization', client.getAuthorizationHeader() ?? '');
    }
    return fetch(request);
  };
}
