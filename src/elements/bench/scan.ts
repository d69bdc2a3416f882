import { html } from 'lit';
import { textButton } from '../../controls/buttons.js';
import type { ViewState } from '../../controls/view-state.js';
import { messageOf } from '../../fhir/errors.js';
import { benchScan } from '../../messages/en/bench-scan.js';
import { addEnglish, type MessageArgs } from '../../messages/wording.js';
import { likelyRepeat, type Scan, scanTube } from '../../specimen/editing/scanning.js';
import { readScan, type ScanReader, type ScanReading } from '../../specimen/scans.js';
import type { Session } from '../session.js';
import { editRoot, isShowing } from './edit-root.js';
import { noteView } from './note.js';
import type { SpecimenScan } from './specimen-scan.js';

addEnglish(benchScan);

const MAX_DUPLICATE_NOTES = 4;

interface ScanNote extends MessageArgs {
  readonly outcome: Scan['outcome'] | NonNullable<ScanReading['problem']> | 'likelyRepeat' | 'refused';
  readonly code: string;
}

/** The scans of one loaded value. */
export interface ScanQueue {
  /** Scanned text, or a likely repeat that the user has confirmed as another tube. */
  readonly waiting: (string | { readonly code: string })[];
  /** The latest scan, after those that were refused: whoever scans a rack looks at the tubes, not at the screen. */
  notes: readonly ScanNote[];
  running?: Promise<void>;
}

function readWith(reader: ScanReader | null | undefined, text: string): ScanReading {
  const given = reader?.(text) ?? readScan(text);
  const reading = typeof given === 'string' ? { code: given } : given;
  if (typeof reading.code !== 'string' || !reading.code.trim()) throw new TypeError('The scan reader gave no code.');
  return reading;
}

async function add(session: Session, reading: ScanReading, isConfirmed = false): Promise<ScanNote> {
  const { code, problem } = reading;
  if (problem) return { outcome: problem, code };
  let note!: ScanNote;
  await editRoot(session, (root) => {
    const repeat = isConfirmed ? undefined : likelyRepeat(root, reading);
    if (repeat) {
      note = { outcome: repeat.code === repeat.other ? 'duplicate' : 'likelyRepeat', ...repeat };
      return root;
    }
    const scan = scanTube(root, code, (next, row) => session.bench?.describe(next, row) ?? next);
    note = { outcome: scan.outcome, code, number: scan.number };
    return scan.root;
  });
  return note;
}

async function take(session: Session, text: string): Promise<ScanNote | undefined> {
  const { code } = readScan(text);
  if (!code) return undefined;
  let reading: ScanReading;
  try {
    reading = readWith(session.settings.scanReader, text);
  } catch (error) {
    return { outcome: 'refused', code, cause: messageOf(error) };
  }
  return add(session, reading);
}

function withNote(notes: readonly ScanNote[], note: ScanNote): ScanNote[] {
  const all = [...notes.filter(({ outcome, code }) => outcome !== 'added' && code !== note.code), note];
  // A tube that is missing from the record stays in the list, however many there are.
  const dropped = all.filter(({ outcome }) => outcome === 'duplicate').slice(0, -MAX_DUPLICATE_NOTES);
  return all.filter((item) => !dropped.includes(item));
}

/** Takes the scans that are waiting, in order, for as long as their value is on screen. */
export function takeScans(element: SpecimenScan, session: Session, queue: ScanQueue, view: ViewState): Promise<void> {
  const drain = async (): Promise<void> => {
    // A scan leaves the queue only once it is taken, so one whose tables failed to load is there for the next try.
    for (const { waiting } = queue; waiting.length && isShowing(session, view); waiting.shift()) {
      const scan = waiting[0]!;
      const note = await (typeof scan === 'string' ? take(session, scan) : add(session, scan, true));
      if (note) queue.notes = withNote(queue.notes, note);
    }
    element.requestUpdate();
  };
  return (queue.running = (queue.running ?? Promise.resolve()).then(drain, drain));
}

export function scanNotes(element: SpecimenScan, session: Session, queue: ScanQueue): unknown {
  const { view, disabled } = session;
  const resume = (): void => session.track(takeScans(element, session, queue, view));
  // After "Try again".
  if (queue.waiting.length && !session.views.failed && !session.busy) resume();
  return queue.notes.map((note) => {
    const { outcome, code } = note;
    const confirm = (): void => {
      queue.waiting.push({ code });
      resume();
      element.focus();
    };
    return html`${noteView({
      severity: outcome === 'added' ? 'information' : 'warning',
      text: session.word(`bench.scan.${outcome}`, note),
    })}${outcome === 'likelyRepeat' ? textButton(session.word('bench.scan.confirm', note), confirm, { disabled }) : ''}`;
  });
}
