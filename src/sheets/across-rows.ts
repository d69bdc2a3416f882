import type { JsonObject } from '../fhir/json.js';
import { type Label, labelledParents, SpecimenLabels } from '../specimen/lineage.js';
import type { Issue } from '../validation/issue.js';
import type { WorkOptions } from './model.js';
import { Pace } from '../fhir/pace.js';
import { issueOf, type Remark } from './wording.js';

export interface RowIssue extends Issue {
  /** The specimen's index in its list. */
  readonly row: number;
}

export interface AcrossRowsOptions extends WorkOptions {
  /** What messages call a row. Default: its index plus 1. */
  readonly numberOf?: (index: number) => number;
}

/** Whether each row lies on a ring of parents. Rows are taken away for as long as one has no parent, or no child, left. */
function ringsIn(parents: readonly (readonly number[])[]): (row: number) => boolean {
  const children = parents.map((): number[] => []);
  parents.forEach((own, row) => own.forEach((parent) => children[parent]!.push(row)));
  const outside = new Set<number>();
  for (const [from, to] of [
    [parents, children],
    [children, parents],
  ] as const) {
    const left = from.map(({ length }) => length);
    const free = left.flatMap((count, row) => (count ? [] : row));
    for (const row of free) {
      outside.add(row);
      for (const next of to[row]!) if (!--left[next]!) free.push(next);
    }
  }
  return (row) => !outside.has(row);
}

/** What is wrong between specimens: repeated identifiers, and parents that are unknown, unclear or their own descendants. */
export async function checkAcrossRows(
  specimens: readonly JsonObject[],
  options: AcrossRowsOptions = {},
): Promise<RowIssue[]> {
  const { lang, numberOf = (index: number): number => index + 1 } = options;
  const pace = new Pace(options);
  const labels = new SpecimenLabels();
  const issues: RowIssue[] = [];
  const report = (row: number, path: string, remark: Remark): void =>
    void issues.push({ ...issueOf(remark, path, lang), row });
  const own: (readonly Label[])[] = [];
  await pace.each(specimens, 0.4, (specimen) => own.push(labels.add(specimen)));

  const parents: number[][] = [];
  await pace.each(specimens, 0.9, (specimen, row) => {
    own[row]!.forEach((label, place) => {
      // Aliquots share an accession number, and may share other numbers beside their own.
      if (label.kind === 'accession' && (place || specimen.parent)) return;
      const twin = labels.twinOf(label);
      const isMain = label.kind !== 'accession' && own[row]!.find(({ kind }) => kind === label.kind) === label;
      const args = twin && { text: label.value, row: numberOf(twin.row) };
      if (twin)
        report(row, label.path, {
          severity: isMain ? 'error' : 'warning',
          code: 'duplicate',
          id: 'sheet.repeated',
          args,
        });
    });
    parents[row] = labelledParents(specimen).flatMap(({ index, identifier }) => {
      const rows = labels.rowsFor(identifier, row);
      const [path, args] = [`Specimen.parent[${index}]`, { text: String(identifier.value) }];
      if (!rows.length) report(row, path, { severity: 'warning', code: 'not-found', id: 'sheet.unknownParent', args });
      if (rows.length > 1)
        report(row, path, { severity: 'error', code: 'multiple-matches', id: 'sheet.unclearParent', args });
      return rows.length === 1 ? rows : [];
    });
  });
  if (parents.some(({ length }) => length)) {
    const isOnRing = ringsIn(parents);
    await pace.each(
      parents,
      1,
      (_, row) =>
        isOnRing(row) && report(row, 'Specimen.parent[0]', { severity: 'error', code: 'invariant', id: 'sheet.cycle' }),
    );
  }
  return issues;
}
