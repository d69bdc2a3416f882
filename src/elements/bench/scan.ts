import { cleanText } from '../../controls/typing/text.js';
import type { ViewState } from '../../controls/view-state.js';
import { oncePer } from '../../fhir/lazy.js';
import { benchScan } from '../../messages/en/bench-scan.js';
import { addEnglish, type MessageArgs } from '../../messages/wording.js';
import { type Scan, scanTube } from '../../specimen/editing/scanning.js';
import type { Session } from '../session.js';
import { editRoot } from './edit-root.js';
import type { SpecimenScan } from './elements.js';
import { noteView } from './note.js';

addEnglish(benchScan);

const MAX_NOTES = 4;

interface Outcome {
  readonly outcome: Scan['outcome'];
  readonly args: MessageArgs;
}

/** The latest scan, after those that were refused: whoever scans a rack looks at the tubes, not at the screen. */
const logOf = oncePer<ViewState, { outcomes: Outcome[] }>(() => ({ outcomes: [] }));
const running = new WeakMap<SpecimenScan, Promise<void>>();

async function take(session: Session, code: string): Promise<void> {
  const log = logOf(session.view);
  let scan!: Scan;
  await editRoot(session, (root) => {
    scan = scanTube(root, code, (next, row) => session.bench?.describe(next, row) ?? next);
    return scan.root;
  });
  const refused = log.outcomes.filter(({ outcome, args }) => outcome !== 'added' && args.code !== code);
  log.outcomes = [...refused, { outcome: scan.outcome, args: { code, number: scan.number } }].slice(-MAX_NOTES);
}

async function drain(element: SpecimenScan, session: Session): Promise<void> {
  // A scan leaves the queue only once it is taken, so one whose tables failed to load is there for the next try.
  for (const { waiting } = element; waiting[0]; waiting.shift()) {
    const [typed, view] = waiting[0];
    const code = cleanText(typed);
    if (code && view === session.view) await take(session, code);
  }
  element.requestUpdate();
}

/** Takes the scans that are waiting, in order. */
export function takeScans(element: SpecimenScan, session: Session): Promise<void> {
  const run = (): Promise<void> => drain(element, session);
  const work = (running.get(element) ?? Promise.resolve()).then(run, run);
  running.set(element, work);
  return work;
}

export function scanNotes(element: SpecimenScan, session: Session): unknown {
  // After "Try again".
  if (element.waiting.length && !session.views.failed && !session.busy) session.track(takeScans(element, session));
  return logOf(session.view).outcomes.map(({ outcome, args }) =>
    noteView({
      severity: outcome === 'added' ? 'information' : 'warning',
      text: session.word(`bench.scan.${outcome}`, args),
    }),
  );
}
