import type { Edit } from '../../draft/index.js';
import { whenLoaded } from '../../fhir/lazy.js';
import type { FormController } from './form-controller.js';

/** Edits the specimen once the definitions that the edit needs, such as R5's Device, have loaded. Skips an edit that changes nothing. */
export async function editRoot(form: FormController, edit: Edit): Promise<void> {
  await whenLoaded(() => form.draft.edit(form.draft.cursor, edit).resource);
  const { cursor } = form.draft;
  if (edit(cursor.entry) !== cursor.entry) form.edit(cursor, edit);
}
