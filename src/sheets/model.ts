import type { ConfigSource } from '../config/model.js';
import type { JsonObject } from '../fhir/json.js';
import type { DateOrder } from '../typing/written-dates.js';
import type { Issue } from '../validation/issue.js';

/** What all long work on a sheet takes. */
export interface WorkOptions {
  /** The language of messages and labels. Default: English. */
  readonly lang?: string;
  /** Cancels the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called now and then with the share that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface ProfileOptions extends WorkOptions {
  /** A laboratory's labels, options, systems, defaults and rules, as the form takes them. */
  readonly config?: ConfigSource | null;
}

export interface MappingOptions extends ProfileOptions {
  /** The path of the field that holds a place in a rack, such as `A1`. A column of places is matched to it. */
  readonly positionField?: string;
  /** The path of the field that names the rack. */
  readonly rackField?: string;
}

/** A table of text, as `readSheet` gives it. */
export interface Sheet {
  /** One for each column, all different. A column with no header is named by its letter. */
  readonly headers: readonly string[];
  /** The rows below the header that hold something, each with a cell for every header. */
  readonly rows: readonly (readonly string[])[];
  /** Counts from 1, and is 0 with no header. */
  readonly headerRow: number;
  /** The names of a workbook's sheets. Empty for CSV and TSV. */
  readonly sheets: readonly string[];
  /** The one of `sheets` that was read. */
  readonly sheet?: string;
  /** The number that a spreadsheet shows beside each of `rows`. */
  readonly rowNumbers?: readonly number[];
  /** How the file's first rows begin, for choosing another header row. */
  readonly topRows?: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** What parts the cells of a text file. */
  readonly delimiter?: string;
  /** The numbers of a text file's rows that have more cells than the header, so that their values may have shifted. */
  readonly overlongRows?: readonly number[];
}

export interface ColumnMapping {
  /** As for `<specimen-field>`: `container.identifier`, `identifier:bank`, `note[1]`. */
  readonly path: string;
  /** For amounts that name none: a unit, or the header of a column of units. */
  readonly unit?: string;
  /** What a cell's text stands for: a code, `system|code`, a Coding or other text. `null` leaves the field empty. */
  readonly values?: Readonly<Record<string, string | JsonObject | null>>;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: '.' | ',';
  /** The system of the column's identifiers or codes. */
  readonly system?: string;
}

/** Which field each column goes to, by header. It is plain JSON, which a host can keep for the next shipment. */
export type Mapping = Readonly<Record<string, string | ColumnMapping>>;

export interface SheetIssue extends Issue {
  /** The row's number in the sheet, from 1. */
  readonly row: number;
  /** The column's header. Absent if the issue is about no column. */
  readonly column?: string;
}

export function rowNumberOf(sheet: Sheet, index: number): number {
  return sheet.rowNumbers?.[index] ?? sheet.headerRow + index + 1;
}

/** `A` for 0, `AA` for 26. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
