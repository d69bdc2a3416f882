import { FhirClient } from '../../src/server/index.js';

export const BASE = 'http://fhir.test/r4';

export const searchset = (resources: object[], next?: string) => ({
  resourceType: 'Bundle',
  entry: resources.map((resource) => ({ resource })),
  link: next ? [{ relation: 'next', url: next }] : [],
});

export const outcome = (diagnostics: string) => ({
  resourceType: 'OperationOutcome',
  issue: [{ severity: 'error', code: 'processing', diagnostics }],
});

export const refusal = (status = 400) => Response.json(outcome('No'), { status });

/** A client whose requests go to `answer`, which gives a Response or a body. */
export function stubClient(answer, options = {}) {
  const requests: { url: URL; init: RequestInit }[] = [];
  const fetch = async (address, init) => {
    requests.push({ url: new URL(address), init });
    const result = await answer(new URL(address), init);
    return result instanceof Response ? result : Response.json(result);
  };
  return { client: new FhirClient(BASE, { fhirVersion: 'R4', fetch, ...options }), requests };
}
