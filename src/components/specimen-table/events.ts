import type { Resource } from '../../fhir/json.js';
import type { Mapping, SheetIssue } from '../../sheets/model.js';
import type { Issue } from '../../validation/issue.js';

export interface TableVerdict {
  readonly valid: boolean;
  /** `row` is an index in the table's `value`, or -1 for an issue of the table as a whole. */
  readonly issues: readonly (Issue & { readonly row: number })[];
}

/** A table's rows and the verdict on them. */
export interface SpecimensDetail extends TableVerdict {
  /** Copies that the host may keep or change. */
  readonly resources: Resource[];
  /** One transaction that stores the rows. */
  readonly bundle: Resource;
  /** The transaction as JSON text, with every decimal's digits as loaded or typed. */
  readonly json: string;
}

export interface SheetImportDetail {
  /** What was used, with the user's answers. */
  readonly mapping: Mapping;
  /** How many rows were added. */
  readonly count: number;
  /** Each has the sheet's own `row` and `column`. */
  readonly issues: readonly SheetIssue[];
}

export interface SpecimensEventMap {
  'specimens-change': CustomEvent<SpecimensDetail>;
  'specimens-submit': CustomEvent<SpecimensDetail>;
  'specimens-invalid': CustomEvent<SpecimensDetail>;
  'specimens-import': CustomEvent<SheetImportDetail>;
  'specimens-ready': CustomEvent<null>;
  'specimens-error': CustomEvent<{ readonly error: Error }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the events into the DOM's own map
  interface GlobalEventHandlersEventMap extends SpecimensEventMap {}
}

export function fire<Name extends keyof SpecimensEventMap>(
  target: EventTarget,
  name: Name,
  detail: SpecimensEventMap[Name]['detail'],
): void {
  target.dispatchEvent(new CustomEvent(name, { bubbles: true, composed: true, detail }));
}
