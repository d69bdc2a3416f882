import type { Servers } from '../../controls/host.js';
import { serverCalls } from '../../controls/servers.js';
import type { FhirVersion } from '../../fhir/version.js';
import type { FhirClient } from '../../server/index.js';
import type { Settings } from './settings.js';

/** One form's clients for the servers that its host named. */
export class Connections implements Servers {
  readonly #settings: Settings;
  readonly #release: () => FhirVersion;

  constructor(settings: Settings, release: () => FhirVersion) {
    this.#settings = settings;
    this.#release = release;
  }

  get encounter(): Servers['encounter'] {
    return this.#settings.encounter ?? undefined;
  }

  fhir(fhirVersion = this.#release()): Promise<FhirClient> | undefined {
    return this.#clientFor(this.#settings.fhirServer, fhirVersion);
  }

  terminology(): Promise<FhirClient> | undefined {
    return this.#clientFor(this.#settings.terminologyServer, this.#release());
  }

  /** The host's function as it is at the time of the request. */
  readonly fetch: typeof fetch = (input, init) => (this.#settings.fetch ?? fetch)(input, init);

  #clientFor(address: Settings['fhirServer'], fhirVersion: FhirVersion): Promise<FhirClient> | undefined {
    if (!address) return undefined;
    const hostFetch = this.#settings.fetch ?? undefined;
    const client = serverCalls.load().then(({ sharedClient }) => sharedClient(address, fhirVersion, hostFetch));
    // A caller may ask only whether there is a server. One that awaits the client still gets the failure.
    client.catch(() => undefined);
    return client;
  }
}
