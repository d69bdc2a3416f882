import { parseResource, type Resource, serializeResource } from 'fhir-specimen-form/core';

const FHIR_JSON = 'application/fhir+json';

/** A state of the specimen on the server. */
export interface Version {
  readonly specimen?: Resource;
  readonly etag?: string;
}

/** What an answer tells of the specimen. A server need not send a body, and CORS may hide its headers. */
async function readAnswer(response: Response): Promise<Version & { id?: string }> {
  const body = await response
    .text()
    .then(parseResource)
    .catch(() => undefined);
  const specimen = body?.resourceType === 'Specimen' ? body : undefined;
  const address = response.headers.get('Location') ?? response.headers.get('Content-Location') ?? '';
  const [, idInAddress, versionInAddress] = /Specimen\/([^/?#]+)(?:\/_history\/([^/?#]+))?/.exec(address) ?? [];
  const id = (specimen?.id as string | undefined) ?? idInAddress;
  const version = (specimen?.meta as { versionId?: string } | undefined)?.versionId ?? versionInAddress;
  // Some servers issue ids that are longer than FHIR allows. In the form, one would be an error that blocks saving.
  delete specimen?.id;
  return { id, specimen, etag: response.headers.get('ETag') ?? (version && `W/"${version}"`) };
}

/** One specimen on the server: created by the first save, and updated by later ones. Make another for the next specimen. */
export class StoredSpecimen {
  id?: string;
  /** The version that the next save replaces. The server refuses the save if it holds another. */
  etag?: string;
  readonly #base: string;
  readonly #fetch: typeof fetch;

  constructor(base: string, authorisedFetch: typeof fetch) {
    this.#base = base;
    this.#fetch = authorisedFetch;
  }

  /** Resolves with the server's refusal, or with the specimen as it was stored if that can be learned. */
  async save(json: string): Promise<{ refusal?: Response; specimen?: Resource }> {
    const { id, etag } = this;
    // Unlike `JSON.parse`, this keeps the digits of a decimal.
    const resource = await parseResource(json);
    if (id) resource.id = id;
    const response = await this.#fetch(`${this.#base}Specimen${id ? `/${id}` : ''}`, {
      method: id ? 'PUT' : 'POST',
      headers: {
        Accept: FHIR_JSON,
        'Content-Type': FHIR_JSON,
        Prefer: 'return=representation',
        ...(etag && { 'If-Match': etag }),
      },
      body: serializeResource(resource),
    });
    if (!response.ok) return { refusal: response };
    const answer = await readAnswer(response);
    this.id ??= answer.id;
    const stored = (!answer.specimen && (await this.read())) || answer;
    this.etag = stored.etag ?? answer.etag ?? etag;
    return { specimen: stored.specimen };
  }

  /** The server's current version, if it can be read. */
  async read(): Promise<Version | undefined> {
    if (!this.id) return undefined;
    const request = this.#fetch(`${this.#base}Specimen/${this.id}`, {
      headers: { Accept: FHIR_JSON },
      cache: 'no-store',
    });
    const version = await request.then(readAnswer, () => undefined);
    return version?.specimen && version;
  }
}
