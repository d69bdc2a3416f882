import type { JsonObject } from '../../src/core.js';
import type { FormArgs } from './form.js';
import { CODES } from './samples.js';

const SITES = ['Left arm', 'Right arm', 'Left heel', 'Right heel', 'Fingertip'].map((display, index) => ({
  system: CODES,
  code: `site-${index + 1}`,
  display,
}));
const PATIENTS = ['One', 'Two', 'Three'].map((family, index) => ({
  resourceType: 'Patient',
  id: `example-${index + 1}`,
  name: [{ given: ['Example'], family }],
}));

function answer({ pathname, searchParams }: URL): JsonObject {
  const wanted = (searchParams.get('filter') ?? searchParams.get('name') ?? '').toLowerCase();
  const fits = (item: JsonObject): boolean => JSON.stringify(item).toLowerCase().includes(wanted);
  if (pathname.endsWith('$expand')) return { resourceType: 'ValueSet', expansion: { contains: SITES.filter(fits) } };
  if (pathname.endsWith('$validate-code')) {
    const valueBoolean = SITES.some(({ code }) => code === searchParams.get('code'));
    return { resourceType: 'Parameters', parameter: [{ name: 'result', valueBoolean }] };
  }
  const found = pathname.endsWith('/Patient') && searchParams.has('name') ? PATIENTS.filter(fits) : [];
  return { resourceType: 'Bundle', type: 'searchset', entry: found.map((resource) => ({ resource })) };
}

const addresses = { fhirServer: 'https://example.org/fhir', terminologyServer: 'https://example.org/fhir' };

/** A stand-in for a server. Its `fetch` answers in the page, so no request is made. */
export const server: FormArgs = {
  ...addresses,
  fetch: async (input) => Response.json(answer(new URL(input instanceof Request ? input.url : input))),
};

export const failingServer: FormArgs = { ...addresses, fetch: async () => new Response('', { status: 500 }) };
