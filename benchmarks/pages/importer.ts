import { shipmentOf, textOf } from '../shipment.js';

export interface Imported {
  readonly specimens: readonly object[];
  readonly valid: boolean;
}

export interface ImporterProbe {
  /** Makes the CSV of this many rows. With `isFaulty`, the last has a time that is none. */
  prepare(rows: number, isFaulty?: boolean): void;
  /** The result stays in memory until the next call. */
  run(): Promise<{ ms: number; count: number; valid: boolean; last: object | undefined }>;
}

declare global {
  var importer: ImporterProbe;
}

export function offerImporter(read: (csv: string) => Imported | Promise<Imported>): void {
  let csv = '';
  let result: Imported;
  globalThis.importer = {
    prepare(count, isFaulty) {
      const rows = shipmentOf(count);
      if (isFaulty) rows.at(-1)!.Received = 'soon';
      csv = textOf(rows, ',');
    },
    async run() {
      const start = performance.now();
      result = await read(csv);
      const { specimens, valid } = result;
      return { ms: performance.now() - start, count: specimens.length, valid, last: specimens.at(-1) };
    },
  };
}
