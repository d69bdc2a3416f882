import { Pace } from '../../fhir/pace.js';
import type { FormState } from '../form-state.js';
import { isNothing } from '../given-value.js';
import { firstColumns } from './columns.js';
import { givenRows, type TableValue } from './given-rows.js';
import { findParents } from './parents.js';
import { Row, type RowSetup } from './row.js';
import { TableState } from './table-state.js';

/** The rows of a host's value. Rejects with an InputError if it is no list of Specimens. */
export async function readRows(value: TableValue, setup: RowSetup): Promise<Row[]> {
  const { fhirVersion, library } = setup.profile;
  const parse = async (text: string): Promise<TableValue> =>
    (await import('../../profile/reading/parse-resource.js')).parseResource(text, {
      fhirVersion,
      definitions: library.resources,
    });
  const parsed = typeof value === 'string' && !isNothing(value) ? await parse(value) : value;
  return givenRows(parsed).map((given) => Row.given(given, setup));
}

/** The first state of a table, with children already under their parents. `named` are the host's columns. */
export async function openTable(
  rows: readonly Row[],
  { profile, lang }: FormState,
  named?: readonly string[] | null,
  spare?: Row,
): Promise<TableState> {
  const columns = await firstColumns(profile, named, rows, lang);
  return TableState.open(rows, columns, { parents: await findParents(rows, new Pace({})) }, spare);
}
