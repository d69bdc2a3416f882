import type { Resource } from '../../fhir/json.js';
import { once } from '../../fhir/lazy.js';
import { mutableCopy } from '../../fhir/mutable-copy.js';
import type { FormState } from '../../state/form-state.js';
import type { Issue, ValidationResult } from '../../validation/issue.js';

/** A resource and the verdict on it. */
export interface SpecimenDetail {
  /** A copy that the host may keep or change. */
  readonly resource: Resource;
  /** The resource as JSON text, with every decimal's digits as loaded or typed. */
  readonly json: string;
  readonly valid: boolean;
  readonly issues: readonly Issue[];
}

export interface SpecimenEventMap {
  'specimen-change': CustomEvent<SpecimenDetail>;
  'specimen-submit': CustomEvent<SpecimenDetail>;
  'specimen-invalid': CustomEvent<SpecimenDetail>;
  'specimen-ready': CustomEvent<null>;
  'specimen-error': CustomEvent<{ readonly error: Error }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the events into the DOM's own map
  interface GlobalEventHandlersEventMap extends SpecimenEventMap {}
}

/** The copy and the text are made only if a listener reads them. */
export function detailOf(state: FormState, { valid, issues }: ValidationResult): SpecimenDetail {
  const copy = once(() => mutableCopy(state.resource));
  return {
    get resource() {
      return copy();
    },
    get json() {
      return state.json;
    },
    valid,
    issues,
  };
}

export function fire<Name extends keyof SpecimenEventMap>(
  target: EventTarget,
  name: Name,
  detail: SpecimenEventMap[Name]['detail'],
): void {
  target.dispatchEvent(new CustomEvent(name, { bubbles: true, composed: true, detail }));
}
