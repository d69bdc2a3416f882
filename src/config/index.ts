import type { Profile } from '../profile/model.js';
import type { AppliedConfig } from './applied-config.js';
import type { ConfigSource } from './model.js';

// This is all of `config/` that a host with no config loads.

export interface ApplyConfigOptions {
  /** Reads a config that is given by its address. */
  readonly fetch?: typeof fetch;
  /** The config as the host has it now, whose `search` functions may have been made anew. */
  readonly latest?: () => ConfigSource | null | undefined;
}

/** The profile with the config as one more layer of rules. Rejects with an InputError that names a faulty entry. */
export async function applyConfig(
  profile: Profile,
  source: ConfigSource | null | undefined,
  options?: ApplyConfigOptions,
): Promise<Profile> {
  return source ? (await import('./configure.js')).configure(profile, source, options) : profile;
}

export function configOf(profile: Profile): AppliedConfig | undefined {
  return (profile as { config?: AppliedConfig }).config;
}
