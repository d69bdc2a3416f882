/** What is written to a file. */
export interface Table {
  readonly name: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly string[])[];
}

export interface TableColumn {
  readonly header: string;
  /** Its drop-down. */
  readonly options?: readonly string[];
  /** Whether the drop-down holds all that is allowed. */
  readonly isClosed?: boolean;
  /** Whether a spreadsheet may read what is typed here as a date or a number. Other columns keep `007` as text. */
  readonly isNumeric?: boolean;
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

export function batchesOf<T>(items: readonly T[], size = 100): (readonly T[])[] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
