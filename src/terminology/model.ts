import type { JsonObject } from '../fhir/json.js';

/** Where definitions come from. Its lookups may be lazy. */
export interface TerminologySource {
  valueSet(canonical: string): JsonObject | undefined;
  codeSystem(canonical: string): JsonObject | undefined;
  supplements(system: string): readonly JsonObject[];
}

export interface Code {
  /** Absent for a plain `code` element, which may come from any system of the value set. */
  readonly system?: string;
  readonly code: string;
  readonly version?: string;
}

export interface Designation {
  readonly language?: string;
  readonly value: string;
}

export interface Concept extends Code {
  readonly system: string;
  readonly display?: string;
  readonly designations?: readonly Designation[];
}

export interface Expansion {
  /** The members that can be listed and chosen: none that is abstract or inactive. */
  readonly concepts: readonly Concept[];
  readonly complete: boolean;
  /** The systems from which further members may come. */
  readonly openSystems: readonly string[];
  readonly title?: string;
}

export type UncheckedReason = 'valueSetMissing' | 'systemMissing' | 'filter' | 'cycle' | 'partial';

export type Verdict =
  | { readonly outcome: 'passed' }
  | { readonly outcome: 'failed' }
  | { readonly outcome: 'unchecked'; readonly reason: UncheckedReason; readonly subject: string };
