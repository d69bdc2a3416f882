import type { JsonObject, Resource } from 'fhir-specimen-form/core';

export const BASE = 'https://ehr.example.org/fhir/';

const PEOPLE = [
  { resourceType: 'Patient', id: 'example', name: [{ text: 'Example Patient' }] },
  { resourceType: 'Practitioner', id: 'nurse', name: [{ text: 'Example Nurse' }] },
  { resourceType: 'Practitioner', id: 'doctor', name: [{ text: 'Example Doctor' }] },
];

function refuse(status: number, code: string): Response {
  return Response.json({ resourceType: 'OperationOutcome', issue: [{ severity: 'error', code }] }, { status });
}

/** A FHIR server that answers in the page. It knows three people, and stores one specimen with its version. */
export class SimulatedEhr {
  specimen?: Resource;
  #version = 0;

  get #etag(): string {
    return `W/"${this.#version}"`;
  }

  store(specimen: JsonObject): void {
    this.specimen = { ...specimen, resourceType: 'Specimen', id: '1', meta: { versionId: String(++this.#version) } };
  }

  async answer(request: Request): Promise<Response> {
    const { pathname, searchParams } = new URL(request.url);
    const [type, id] = pathname.split('/').slice(2);
    if (type === 'Specimen' && (id || request.method === 'POST')) return this.#answerForSpecimen(request);
    const people = PEOPLE.filter(({ resourceType }) => resourceType === type);
    const person = people.find((each) => each.id === id);
    if (id) return person ? Response.json(person) : refuse(404, 'not-found');
    const wanted = searchParams.get('name')?.toLowerCase();
    const found = people.filter(({ name }) => wanted && name[0]!.text.toLowerCase().includes(wanted));
    return Response.json({ resourceType: 'Bundle', type: 'searchset', entry: found.map((resource) => ({ resource })) });
  }

  async #answerForSpecimen(request: Request): Promise<Response> {
    const { method, headers } = request;
    if (method === 'PUT' && headers.get('If-Match') !== this.#etag) return refuse(412, 'conflict');
    if (method !== 'GET') this.store(await request.json());
    if (!this.specimen) return refuse(404, 'not-found');
    return Response.json(this.specimen, { status: method === 'POST' ? 201 : 200, headers: { ETag: this.#etag } });
  }
}
