import type { Cursor, Edit } from '../draft/index.js';
import type { Json } from '../fhir/json.js';
import type { AliquotOptions } from '../specimen/aliquots.js';
import type { Tube } from '../specimen/definition.js';
import type { Issue } from '../validation/issue.js';
import type { ServerOutcome } from './server-outcome.js';

/** What can be done to a `FormState`. */
export type FormAction =
  | {
      readonly type: 'edit';
      /** As for `<specimen-field>`: `container[0].description`. The index after a list's last adds a row. */
      readonly path: string;
      /** FHIR JSON. A decimal may be text, to keep its digits. Nothing, `null` or `''` removes the value. */
      readonly value?: Json;
    }
  | { readonly type: 'undo' }
  | { readonly type: 'redo' };

/** A value that was removed or replaced, and that its own Undo button can bring back after other edits. */
export interface Removal {
  /** The key of the field or list that shows the button. */
  readonly part: string;
  readonly label: string;
  readonly cursor: Cursor;
  readonly index: number;
}

/** `due` asks for a check, `pending` waits for the validator, and a server's answer may still change `local`. */
export type Progress = 'due' | 'pending' | 'local' | 'finished';

/** The public actions, and those that only the form's own controls and effects send. */
export type Action =
  | FormAction
  // The user edits. An edit that is `typing` lasts until `commit`, and is one step to undo.
  | { readonly type: 'type'; readonly cursor: Cursor; readonly text: string }
  | { readonly type: 'change'; readonly cursor: Cursor; readonly edit: Edit; readonly typing?: boolean }
  | { readonly type: 'commit' }
  | ({ readonly type: 'remove'; readonly edit: Edit } & Omit<Removal, 'index'>)
  | { readonly type: 'restore'; readonly removal: Removal }
  | { readonly type: 'chooseTube'; readonly tube: Tube }
  | { readonly type: 'typeScan'; readonly text: string }
  | { readonly type: 'makeAliquots'; readonly batch: AliquotOptions }
  | { readonly type: 'showErrors' }
  // The host speaks.
  | { readonly type: 'setDirty'; readonly dirty: boolean }
  | { readonly type: 'setLanguage'; readonly lang: string; readonly locale: string }
  | { readonly type: 'setOutcome'; readonly outcome: ServerOutcome }
  // Effects answer.
  | { readonly type: 'checked'; readonly issues: readonly Issue[]; readonly progress: Progress }
  | { readonly type: 'loadFailed' }
  // Something outside the state has changed, such as the wording or a table that has now loaded.
  | { readonly type: 'check' | 'redraw' }
  | { readonly type: 'retry'; readonly dropOutcome?: boolean };
