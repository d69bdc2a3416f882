import Papa from 'papaparse';
import type { Pace } from '../../fhir/pace.js';
import { batchesOf, joinBytes, type Table } from './table.js';

/** An apostrophe keeps a spreadsheet from running the text as a formula. Reading takes it off again. */
function asText(text: string): string {
  return text.replace(/^(?='*[=+@-])/, "'");
}

/** UTF-8, with the byte order mark by which Excel tells that. */
export async function writeCsv({ columns, rows }: Table, pace: Pace): Promise<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  const chunks = [encoder.encode('\ufeff')];
  await pace.each([[columns.map(({ header }) => header)], ...batchesOf(rows)], 1, (batch) => {
    // A spreadsheet in another country would part a cell at these.
    const text = Papa.unparse(
      batch.map((row) => row.map(asText)),
      { quotes: (cell: string) => /[;|\t]/.test(cell) },
    );
    chunks.push(encoder.encode(`${text}\r\n`));
  });
  return joinBytes(chunks);
}
