import { ClientSideRowModelModule, createGrid, ModuleRegistry, TextEditorModule } from 'ag-grid-community';
import { MAPPING } from '../shipment.js';
import { HEIGHT, makeRows, ROW_HEIGHT, watchGrid } from './grid-probe.js';
import { mount } from './page.js';

const rows = makeRows();
ModuleRegistry.registerModules([ClientSideRowModelModule, TextEditorModule]);
mount.style.height = `${HEIGHT}px`;
createGrid(mount, {
  rowData: rows,
  rowHeight: ROW_HEIGHT,
  columnDefs: Object.keys(MAPPING).map((field) => ({ field, width: 140, editable: true, cellDataType: false })),
  enterNavigatesVerticallyAfterEdit: true,
});

watchGrid({
  findCell: (row) => mount.querySelector(`[row-index="${row}"] [col-id="Description"]`),
  readDescription: (row) => rows[row]!.Description,
});
