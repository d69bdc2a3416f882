import type { JsonObject } from '../fhir/json.js';
import type { Cursor, Draft, Edit } from '../draft/index.js';
import type { Lazy } from '../fhir/lazy.js';
import type { MessageArgs } from '../messages/wording.js';
import type { FhirClient } from '../server/index.js';
import type { Action } from '../state/actions.js';
import type { FormState } from '../state/form-state.js';
import { signatureOf } from '../state/issue-index.js';
import type { ViewState } from './view-state.js';

/** The servers that the host named. Each gives undefined where there is none. */
export interface Servers {
  fhir(): Promise<FhirClient> | undefined;
  terminology(): Promise<FhirClient> | undefined;
  readonly encounter?: string | JsonObject;
}

/** What controls may ask of their form. There is one for each record, and it shows nothing more once that has been replaced. */
export interface FormHost {
  readonly state: FormState;
  readonly draft: Draft;
  readonly servers: Servers;
  readonly lang: string;
  /** Decides how dates and numbers are typed and shown. */
  readonly locale: string;
  readonly disabled: boolean;
  readonly readonly: boolean;
  dispatch(action: Action): void;
  /** Dispatches a `change`. */
  edit(cursor: Cursor, edit: Edit, typing?: boolean): void;
  translate(id: string, args?: MessageArgs): string;
  /** The text for an id that a catalog may lack. */
  findText(id: string): string | undefined;
  /** Holds back a submit until the work is done. */
  track(work: Promise<unknown>): void;
  /** Moves focus to the element with this id, or to the first control in it, once that is drawn. */
  focus(...idsByPreference: string[]): void;
  announce(text: string): void;
  /** Something that only improves the form. It loads after the first paint, and the form is then drawn again. */
  later<T>(lazy: Lazy<T>): T | undefined;
}

/** What a value inherits from the values around it. */
export interface Scope {
  readonly host: FormHost;
  readonly view: ViewState;
  /** Keeps ids apart between elements, and where one value is drawn twice. */
  readonly prefix: string;
  /** Whether the user has left a group around it, so that its errors show. */
  readonly revealed: boolean;
  /** Whether the config's sections are on screen, so that their fields need not be drawn again. */
  readonly hasSections?: boolean;
  /** What any value's drawing may depend on besides the value itself. If one of these changes, all are drawn again. */
  readonly dependencies: readonly unknown[];
}

export function scopeOf(host: FormHost, view: ViewState, prefix: string): Scope {
  const { concealed, draft, issues, loadedIssues, removals, revision, showsAllErrors } = host.state;
  // A contained resource is drawn at its reference, whose own entry does not change with it.
  const contained = draft.cursor.entry.changed?.get('contained');
  const containedIssues = signatureOf(issues.all.filter(({ path }) => path.includes('.contained[')));
  const dependencies = [
    host,
    host.disabled,
    revision,
    showsAllErrors,
    !loadedIssues?.size,
    removals,
    contained,
    containedIssues,
    concealed.join(),
  ];
  return { host, view, prefix, revealed: false, dependencies };
}

/** What an editor is given. */
export interface Field {
  readonly scope: Scope;
  readonly host: FormHost;
  readonly cursor: Cursor;
  /** The value that the label stands for: the cursor itself, or the identifier or extension around it. */
  readonly outer: Cursor;
  /** For the control that the label points to. */
  readonly id: string;
  readonly label: string;
  readonly required: boolean;
  readonly invalid: boolean;
  readonly describedBy: string;
  /** Whether its help and further parts are shown. Only then does it show codes and addresses, and Tab stop at its buttons. */
  readonly opened?: boolean;
  /** Whether it is a table's cell, which has no room for radio buttons. */
  readonly isCell?: boolean;
  edit(edit: Edit, typing?: boolean): void;
  /** Opens the value's further parts, and moves focus there. */
  showParts(): void;
}

export interface Editor {
  render(field: Field): unknown;
  /** Children that it edits in full. */
  readonly covers?: readonly string[];
  /** Children that it fills in, and that can also be edited one by one among the further parts. */
  readonly fills?: readonly string[];
}

export function idOf(scope: Scope, address: string): string {
  return scope.prefix + address.replace(/\s/g, '_');
}
