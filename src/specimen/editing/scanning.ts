import { addEntry, editChild, editEntry, type Entry, freshKey, setChildren } from '../../draft/index.js';
import { looseCode, type ScanReading } from '../scans.js';
import {
  containerRows,
  type ContainerRow,
  editDetails,
  isElsewhere,
  mayContainDevice,
  usesDevice,
  withNewRow,
} from './rows.js';
import { entriesNamed, jsonOf, memberWithRoom } from './values.js';

export interface Scan {
  readonly root: Entry;
  readonly outcome: 'added' | 'duplicate' | 'noRoom';
  /** Of the container that has the code, from 1. */
  readonly number: number;
}

/** An identifier that lacks only its value is completed, so that a system that was loaded or fixed stays with it. */
function identify(parent: Entry, value: string): Entry {
  const fill = (identifier: Entry): Entry => setChildren(identifier, { value });
  const begun = entriesNamed(parent, 'identifier').find((entry) => jsonOf(entry).value === undefined);
  if (begun) return editEntry(parent, begun, fill);
  const member = memberWithRoom(parent, 'identifier');
  return member ? addEntry(parent, member, freshKey(), fill) : parent;
}

function identifyRow(root: Entry, row: ContainerRow, value: string): Entry {
  if (!usesDevice(row) || row.device || mayContainDevice(root, row))
    return editDetails(root, row, (details) => identify(details, value));
  return editEntry(root, row.entry, (entry) => editChild(entry, 'device', (device) => identify(device, value)));
}

/**
 * The container that a scan may be a repeat of: its number from 1, its identifier as `other`, and the `code` that the
 * scan would be added under. If these two are equal, the repeat is certain.
 */
export function likelyRepeat(
  root: Entry,
  reading: ScanReading,
): { code: string; other: string; number: number } | undefined {
  const code = reading.fullCode ?? reading.code;
  const known = containerRows(root).flatMap(({ identifiers }, index) =>
    identifiers.map(({ value }) => ({ code, other: String(value), number: index + 1 })),
  );
  const loose = looseCode(reading.code);
  return known.find(({ other }) => other === code) ?? known.find(({ other }) => looseCode(other) === loose);
}

/**
 * Gives a scanned code to the first container that has none, or else to a new one.
 * `describe` may say more about a container that is new. Lazy.
 */
export function scanTube(root: Entry, code: string, describe?: (root: Entry, row: ContainerRow) => Entry): Scan {
  const numberIn = (rows: readonly ContainerRow[]): number =>
    rows.findIndex(({ identifiers }) => identifiers.some(({ value }) => value === code)) + 1;
  const rows = containerRows(root);
  if (numberIn(rows)) return { root, outcome: 'duplicate', number: numberIn(rows) };

  const waiting = rows.find((row) => !row.identifiers.length && !isElsewhere(row));
  const target = waiting ? { root, row: waiting } : withNewRow(root);
  const next = target ? identifyRow(target.root, target.row, code) : root;
  const nextRows = containerRows(next);
  const number = numberIn(nextRows);
  if (!number) return { root, outcome: 'noRoom', number };
  const wasBlank = !waiting || !Object.keys(waiting.json).length;
  return { root: wasBlank && describe ? describe(next, nextRows[number - 1]!) : next, outcome: 'added', number };
}
