import type { MessageArgs } from '../messages/wording.js';

export type Severity = 'error' | 'warning' | 'information';

/** One finding about a resource. */
export interface Issue {
  readonly severity: Severity;
  /** A FHIR issue type, such as `required` or `code-invalid`. */
  readonly code: string;
  /** An instance path; for a missing element, the path that it would have. */
  readonly path: string;
  readonly message: string;
  /** The key of the invariant, or the name of the bench check, that it comes from. */
  readonly key?: string;
  /** The id and arguments that `message` was worded from. */
  readonly messageId?: string;
  readonly args?: MessageArgs;
  /** For a missing or surplus element or slice: its `ElementNode.id`, as slices share one path. */
  readonly elementId?: string;
  /** Set when the check could not be made. */
  readonly notChecked?: true;
  /** Absent for FHIR conformance. */
  readonly source?: 'entry' | 'bench' | 'server';
}

export interface ValidationResult {
  /** True if no issue is an error. */
  readonly valid: boolean;
  readonly issues: readonly Issue[];
}

export function isError({ severity }: { readonly severity: Severity }): boolean {
  return severity === 'error';
}
