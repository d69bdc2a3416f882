import type { ViewState } from '../../controls/view-state.js';
import type { Edit } from '../../draft/index.js';
import { whenLoaded } from '../../fhir/lazy.js';
import type { Session } from '../session.js';

/** Whether the value that `view` belongs to is still on screen, with no other on its way. */
export function isShowing(session: Session, view: ViewState): boolean {
  return session.view === view && session.status === 'ready';
}

/**
 * Edits the specimen once the definitions that the edit needs, such as R5's Device, have loaded.
 * Does nothing if it changes nothing, or if another value is on screen by then.
 */
export async function editRoot(session: Session, edit: Edit): Promise<void> {
  const { view } = session;
  await whenLoaded(() => session.draft.edit(session.draft.cursor, edit).resource);
  const { cursor } = session.draft;
  if (isShowing(session, view) && edit(cursor.entry) !== cursor.entry) session.edit(cursor, edit);
}
