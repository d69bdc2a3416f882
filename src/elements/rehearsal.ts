import { childCursor, type Draft, setText } from '../draft/index.js';
import { mutableCopy } from '../fhir/mutable-copy.js';
import { checkPlausibility } from '../specimen/plausibility.js';
import { validateNow } from '../validation/validate.js';

const MOST_ROUNDS = 30;
const MOST_MS = 12;

let rehearsed = false;

function playEdits(draft: Draft): void {
  const id = childCursor(draft.cursor, 'id');
  const end = performance.now() + MOST_MS;
  for (let round = 0; id && round < MOST_ROUNDS && performance.now() < end; round++) {
    const { resource } = draft.edit(id, (entry) => setText(entry, `r${round}`));
    validateNow(resource, draft.profile);
    checkPlausibility(resource);
    mutableCopy(resource);
  }
}

/** Once on a page, makes and judges edits that are then thrown away, so that the first keys meet compiled code. */
export function rehearseTyping(draft: Draft): void {
  if (rehearsed) return;
  rehearsed = true;
  setTimeout(() => {
    try {
      playEdits(draft);
    } catch {
      // A real edit meets the same fault, and reports it.
    }
  });
}
