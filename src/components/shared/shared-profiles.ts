import { serverCalls } from '../../controls/servers.js';
import { whenLoaded } from '../../fhir/lazy.js';
import type { Resource } from '../../fhir/json.js';
import type { Library } from '../../profile/library.js';
import { loadProfile } from '../../profile/load-profile.js';
import type { Profile } from '../../profile/model.js';
import type { Connections } from './connections.js';
import { sameInput } from './same-input.js';
import type { Settings } from './settings.js';

/** A profile and what it was made from. It is shared for as long as a form holds on to it. */
export interface SharedProfile {
  readonly inputs: readonly unknown[];
  readonly loading: Promise<Profile>;
}

const shared = new Set<WeakRef<SharedProfile>>();

export function profileInputs({
  profile,
  definitions,
  fhirVersion,
  fhirServer,
  terminologyServer,
}: Settings): unknown[] {
  return [
    profile,
    Array.isArray(definitions) ? [...definitions] : (definitions ?? []),
    fhirVersion,
    typeof profile === 'string' ? fhirServer : undefined,
    // A server's answers are remembered with the profile.
    terminologyServer,
  ];
}

async function fromServer(connections: Connections, canonical: string, library: Library): Promise<Resource[]> {
  const has = (type: string, url: string): Promise<boolean> =>
    whenLoaded(
      () =>
        !!(type === 'ValueSet'
          ? library.valueSet(url)
          : type === 'CodeSystem'
            ? library.codeSystem(url)
            : library.structure(url)),
    );
  if (await has('StructureDefinition', canonical)) return [];
  return (await serverCalls.load()).fetchProfileClosure(await connections.fhir(library.fhirVersion)!, canonical, has);
}

/**
 * The profile for these settings. Forms with the same settings compile it once; a failure is not kept.
 * `own` is what the form has used so far, which stays even if its `fetch` has been replaced.
 */
export function shareProfile(settings: Settings, connections: Connections, own?: SharedProfile): SharedProfile {
  if (own && [...shared].some((reference) => reference.deref() === own)) return own;
  // Another `fetch` may bring other files from the same address.
  const inputs = [...profileInputs(settings), settings.fetch];
  for (const reference of shared) {
    const known = reference.deref();
    if (!known) shared.delete(reference);
    else if (sameInput(known.inputs, inputs)) return known;
  }
  const { profile, definitions, fhirVersion, fhirServer } = settings;
  const findMissing = fhirServer
    ? (canonical: string, library: Library) => fromServer(connections, canonical, library)
    : undefined;
  const entry = {
    inputs,
    loading: loadProfile(profile, { definitions, fhirVersion, fetch: connections.fetch, findMissing }),
  };
  const reference = new WeakRef(entry);
  shared.add(reference);
  entry.loading.catch(() => shared.delete(reference));
  return entry;
}
