import { applyConfig } from '../../config/index.js';
import { configuredControls } from '../../controls/configured/lazy.js';
import type { Profile } from '../../profile/model.js';
import type { AppliedDefinition } from '../../state/specimen-definition.js';
import type { Connections } from './connections.js';
import type { Settings } from './settings.js';
import type { SharedProfile } from './shared-profiles.js';

/** The profile with the host's config on it, and the SpecimenDefinition. All that they need is asked for at once. */
export async function loadSetup(
  settings: Settings,
  { loading }: SharedProfile,
  { fetch }: Connections,
): Promise<{ profile: Profile; definition?: AppliedDefinition }> {
  const { specimenDefinition, config } = settings;
  const [profile, definition] = await Promise.all([
    loading.then((base) => applyConfig(base, config, { fetch, latest: () => settings.config })),
    specimenDefinition
      ? import('../../state/specimen-definition.js').then(({ AppliedDefinition }) =>
          AppliedDefinition.read(specimenDefinition, fetch),
        )
      : undefined,
    config && configuredControls.load(),
  ]);
  return { profile, definition };
}
