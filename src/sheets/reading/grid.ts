import { InputError } from '../../fhir/errors.js';
import { MEGABYTE } from '../../fhir/limits.js';
import type { MessageArgs } from '../../messages/wording.js';
import { sheetMessage } from '../wording.js';

export const MAX_SHEET_BYTES = 50 * MEGABYTE;
export const MAX_ROWS = 100_000;
/** Rows times columns. A few bytes can put a cell far to the right, and every row would be filled up to it. */
export const MAX_CELLS = 25_000_000;
/** The header is looked for among this many rows that hold something. */
export const HEAD_ROWS = 100;

/** A row of a file that holds something. Its cells are trimmed, and may have gaps. */
export interface GridRow {
  readonly number: number;
  readonly cells: (string | undefined)[];
}

/** Why a file is not read. `readSheet` words it in the user's language. */
export class Refusal extends InputError {
  readonly id: string;
  readonly args?: MessageArgs;

  constructor(id: string, args?: MessageArgs) {
    super(sheetMessage(id, args));
    this.id = id;
    this.args = args;
  }
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_SHEET_BYTES) throw new Refusal('tooLarge', { limit: MAX_SHEET_BYTES / MEGABYTE });
}

export function checkRowCount(rows: number): void {
  if (rows > MAX_ROWS) throw new Refusal('tooManyRows', { limit: MAX_ROWS });
}
