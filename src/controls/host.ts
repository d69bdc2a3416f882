import type { JsonObject } from '../fhir/json.js';
import type { Cursor, Draft, Edit } from '../draft/index.js';
import type { Lazy } from '../fhir/lazy.js';
import type { MessageArgs } from '../messages/wording.js';
import type { FhirClient } from '../server/index.js';
import type { IssueIndex } from './issue-index.js';
import type { ViewState } from './view-state.js';

/** The servers that the host named. Each gives undefined where there is none. */
export interface Servers {
  fhir(): Promise<FhirClient> | undefined;
  terminology(): Promise<FhirClient> | undefined;
  readonly encounter?: string | JsonObject;
}

/** `shown` is typing of which the input already shows all that there is to see at its field. */
export type Typing = boolean | 'shown';

/** What controls may ask of their form. */
export interface FormHost {
  readonly draft: Draft;
  readonly view: ViewState;
  readonly issues: IssueIndex;
  readonly servers: Servers;
  readonly lang: string;
  /** Decides how dates and numbers are typed and shown. */
  readonly locale: string;
  readonly disabled: boolean;
  word(id: string, args?: MessageArgs): string;
  /** The text for an id that a catalog may lack. */
  findWord(id: string): string | undefined;
  /** Applies an edit and fires `input`; then `change` too, unless the user is still typing. */
  edit(cursor: Cursor, edit: Edit, typing?: Typing): void;
  /** Fires `change` if an edit has not had one. */
  commit(): void;
  /** Holds back a submit until the work is done. */
  track(work: Promise<unknown>): void;
  /** Draws the form again after a change to `view`: all of it, or only one value and those that hold it. */
  refresh(only?: Cursor): void;
  /** Moves focus to the element with this id, or to the first control in it, once that is drawn. */
  focus(...idsByPreference: string[]): void;
  announce(text: string): void;
  /** Something that only improves the form. It loads after the first paint, and the form is then drawn again. */
  later<T>(lazy: Lazy<T>): T | undefined;
  /** Repeats the checks that failed for want of a server or of a part of the form. */
  retry(): void;
}

/** What a value inherits from the values around it. */
export interface Scope {
  readonly host: FormHost;
  /** Keeps ids apart between forms, and where one value is drawn twice. */
  readonly prefix: string;
  /** Whether the user has left a group around it, so that its errors show. */
  readonly revealed: boolean;
}

/** What an editor is given. */
export interface Field {
  readonly scope: Scope;
  readonly host: FormHost;
  /** The view of the value that it was drawn for. Its edits do nothing once another value is loaded. */
  readonly view: ViewState;
  readonly cursor: Cursor;
  /** The value that the label stands for: the cursor itself, or the identifier or extension around it. */
  readonly outer: Cursor;
  /** For the control that the label points to. */
  readonly id: string;
  readonly label: string;
  readonly required: boolean;
  readonly invalid: boolean;
  readonly describedBy: string;
  edit(edit: Edit, typing?: Typing): void;
  /** Opens the value's further parts, and moves focus there. */
  showParts(): void;
}

export interface Editor {
  render(field: Field): unknown;
  /** Children that it edits in full. */
  readonly covers?: readonly string[];
  /** Children that it fills in, and that can also be edited one by one among the further parts. */
  readonly fills?: readonly string[];
  /** Whether it needs a whole row of the grid. */
  readonly wide?: boolean;
}

export function idOf(scope: Scope, address: string): string {
  return scope.prefix + address.replace(/\s/g, '_');
}
