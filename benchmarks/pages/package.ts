import type { Profile } from '../../src/core.js';
import { ourCore } from './our-core.js';

declare global {
  /** Loads a profile with the package at this address, and gives the number of definitions that were read. */
  var loadPackage: (address: string) => Promise<number>;
}

const { loadProfile } = await ourCore();

globalThis.loadPackage = async (address) => {
  const profile: Profile = await loadProfile('Specimen', { definitions: [new URL(address, location.href)] });
  return profile.library.resources.length;
};
