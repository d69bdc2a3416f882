import { html, type LitElement } from 'lit';
import { textButton } from '../../controls/buttons.js';
import type { Entry } from '../../draft/index.js';
import { messageOf } from '../../fhir/errors.js';
import { benchScan } from '../../messages/en/bench-scan.js';
import { addEnglish, type MessageArgs } from '../../messages/wording.js';
import { describeAs } from '../../specimen/editing/prefill.js';
import type { ContainerRow } from '../../specimen/editing/rows.js';
import { likelyRepeat, type Scan, scanTube } from '../../specimen/editing/scanning.js';
import { readScan, readWith, type ScanReading } from '../../specimen/scans.js';
import type { FormController } from '../shared/form-controller.js';
import { editRoot } from '../shared/edit-root.js';
import { noteView } from '../shared/note.js';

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

async function add(form: FormController, reading: ScanReading, isConfirmed = false): Promise<ScanNote> {
  const { code, problem } = reading;
  if (problem) return { outcome: problem, code };
  const { definition, resource, tube: chosen } = form.state;
  const tube = definition?.tubeIn(resource, chosen);
  // A new container is the tube that is in use.
  const describe = (root: Entry, row: ContainerRow): Entry =>
    tube ? describeAs(root, row, definition!.requirements!, tube) : root;
  let note!: ScanNote;
  await editRoot(form, (root) => {
    const repeat = isConfirmed ? undefined : likelyRepeat(root, reading);
    if (repeat) {
      note = { outcome: repeat.code === repeat.other ? 'duplicate' : 'likelyRepeat', ...repeat };
      return root;
    }
    const scan = scanTube(root, code, describe);
    note = { outcome: scan.outcome, code, number: scan.number };
    return scan.root;
  });
  return note;
}

async function take(form: FormController, text: string): Promise<ScanNote | undefined> {
  const { code } = readScan(text);
  if (!code) return undefined;
  let reading: ScanReading;
  try {
    reading = readWith(form.element.scanReader, text);
  } catch (error) {
    return { outcome: 'refused', code, cause: messageOf(error) };
  }
  return add(form, reading);
}

function withNote(notes: readonly ScanNote[], note: ScanNote): ScanNote[] {
  const all = [...notes.filter(({ outcome, code }) => outcome !== 'added' && code !== note.code), note];
  // A tube that is missing from the record stays in the list, however many there are.
  const dropped = all.filter(({ outcome }) => outcome === 'duplicate').slice(0, -MAX_DUPLICATE_NOTES);
  return all.filter((item) => !dropped.includes(item));
}

/** Takes the scans that are waiting, in order. */
export function takeScans(element: LitElement, form: FormController, queue: ScanQueue): Promise<void> {
  const drain = async (): Promise<void> => {
    // A scan leaves the queue only once it is taken, so one whose tables failed to load is there for the next try.
    for (const { waiting } = queue; waiting.length; waiting.shift()) {
      const scan = waiting[0]!;
      const note = await (typeof scan === 'string' ? take(form, scan) : add(form, scan, true));
      if (note) queue.notes = withNote(queue.notes, note);
    }
    element.requestUpdate();
  };
  return (queue.running = (queue.running ?? Promise.resolve()).then(drain, drain));
}

export function scanNotes(element: LitElement, form: FormController, queue: ScanQueue): unknown {
  const { disabled } = form;
  const resume = (): void => form.track(takeScans(element, form, queue));
  // After "Try again".
  if (queue.waiting.length && !form.state.loadFailed && !form.busy) resume();
  return queue.notes.map((note) => {
    const { outcome, code } = note;
    const confirm = (): void => {
      queue.waiting.push({ code });
      resume();
      element.focus();
    };
    return html`${noteView({
      severity: outcome === 'added' ? 'information' : 'warning',
      text: form.translate(`bench.scan.${outcome}`, note),
    })}${outcome === 'likelyRepeat' ? textButton(form.translate('bench.scan.confirm', note), confirm, { disabled }) : ''}`;
  });
}
