import type { ConfigSource } from '../../config/model.js';
import type { GivenResource, JsonObject } from '../../fhir/json.js';
import type { FhirVersion } from '../../fhir/version.js';
import type { ProfileSource } from '../../profile/load-profile.js';
import type { DefinitionInput } from '../../profile/reading/input.js';
import type { CheckLevels } from '../../specimen/levels.js';
import type { ScanReader } from '../../specimen/scans.js';

/** The properties of `<specimen-form>` and `<specimen-table>` that their helpers read. */
export interface Settings {
  readonly profile: ProfileSource;
  readonly definitions?: readonly DefinitionInput[] | null;
  readonly fhirVersion?: FhirVersion | null;
  readonly config?: ConfigSource | null;
  readonly fhirServer?: string | URL | null;
  readonly terminologyServer?: string | URL | null;
  readonly fetch?: typeof fetch | null;
  readonly encounter?: string | JsonObject | null;
  readonly specimenDefinition?: DefinitionInput | null;
  readonly checks?: CheckLevels | null;
  readonly patient?: GivenResource | readonly GivenResource[] | null;
  readonly scanReader?: ScanReader | null;
  readonly readonly: boolean;
  readonly disabled: boolean;
}

export interface FormSettings extends Settings {
  readonly aliquotNumbers: Map<string, number>;
}
