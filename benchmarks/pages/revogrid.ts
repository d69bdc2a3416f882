import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';
import { MAPPING } from '../shipment.js';
import { HEIGHT, makeRows, ROW_HEIGHT, watchGrid } from './grid-probe.js';
import { mount } from './page.js';

const rows = makeRows();
defineCustomElement();
const headers = Object.keys(MAPPING);
const grid = document.createElement('revo-grid');
grid.style.height = `${HEIGHT}px`;
const columns = headers.map((prop) => ({ prop, name: prop, size: 140 }));
mount.append(Object.assign(grid, { columns, source: rows, rowSize: ROW_HEIGHT, range: true }));

watchGrid({
  findCell: (row) =>
    grid.querySelector(`revogr-data [data-rgrow="${row}"][data-rgcol="${headers.indexOf('Description')}"]`),
  readDescription: (row) => rows[row]!.Description,
});
