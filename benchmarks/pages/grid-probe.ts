import { type Row, shipmentOf } from '../shipment.js';
import { given, nextFrame } from './page.js';

/** What the benchmark needs of each grid. */
export interface Grid {
  /** The cell in the column of descriptions, if that row is drawn. */
  findCell(row: number): Element | null | undefined;
  /** The row's description as the grid hands it to its host. */
  readDescription(row: number): string | undefined | Promise<string | undefined>;
  /** Resolves when the grid has done all that it will, and rejects if it finds fault with the rows. */
  settle?(): Promise<void>;
}

declare global {
  /** `painted` is in ms since the navigation began. */
  var gridProbe: Grid & { readonly painted: Promise<number> };
}

export const HEIGHT = 480;
export const ROW_HEIGHT = 30;

export function makeRows(): Row[] {
  return shipmentOf(given<{ rows: number }>().rows);
}

export function watchGrid(grid: Grid): void {
  const whenPainted = async (): Promise<number> => {
    do await nextFrame();
    while (grid.findCell(10)?.textContent?.trim() !== shipmentOf(11)[10]!.Description);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  };
  globalThis.gridProbe = { ...grid, painted: whenPainted() };
}
