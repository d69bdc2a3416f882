import type { SpecimenTable } from '../../src/index.js';
import { MAPPING, specimenOf } from '../shipment.js';
import type { Specimen } from '../specimen.js';
import { HEIGHT, makeRows, watchGrid } from './grid-probe.js';
import { mount } from './page.js';

const columns = Object.values(MAPPING).map(({ path }) => path);
const table = document.createElement('specimen-table') as SpecimenTable;
table.style.setProperty('--specimen-table-height', `${HEIGHT}px`);
mount.append(Object.assign(table, { columns }));
table.value = makeRows().map(specimenOf);

watchGrid({
  findCell: (row) => table.shadowRoot?.querySelector(`[data-row="${row}"][data-path="${MAPPING.Description.path}"]`),
  readDescription: (row) => (table.value[row] as Specimen).container[0]!.description,
  async settle() {
    const { valid, issues } = await table.validate();
    if (!valid) throw new Error(`The rows are not valid: ${JSON.stringify(issues[0])}`);
  },
});
