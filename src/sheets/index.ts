import type * as reading from './reading/read-sheet.js';
import type * as reviewing from './review.js';
import type * as suggesting from './suggest.js';
import type * as writing from './writing/write-sheet.js';

// Each function loads its code when it is first called, so that a page with no sheets pays nothing for them.

export type { ImportOptions } from './fields.js';
export type { ImportResult } from './import.js';
export type {
  ColumnMapping,
  Mapping,
  MappingOptions,
  ProfileOptions,
  Sheet,
  SheetIssue,
  WorkOptions,
} from './model.js';
export type { ReadSheetOptions, SheetSource } from './reading/read-sheet.js';
export type { MappingQuestion, MappingReview } from './review.js';

export type { SheetFileOptions, WriteSheetOptions } from './writing/write-sheet.js';

/** Reads CSV, TSV or XLSX, and finds its sheet and header row. Rejects with an InputError if it cannot be read. */
export const readSheet: typeof reading.readSheet = async (...args) =>
  (await import('./reading/read-sheet.js')).readSheet(...args);

/** Matches a sheet's columns to a profile's fields, by path, label and the names that laboratories use. */
export const suggestMapping: typeof suggesting.suggestMapping = async (...args) =>
  (await import('./suggest.js')).suggestMapping(...args);

/** What a person should see before an import: sample values, and the questions that the mapping leaves open. */
export const reviewMapping: typeof reviewing.reviewMapping = async (...args) =>
  (await import('./review.js')).reviewMapping(...args);

/** Writes specimens as XLSX or CSV. With no specimens, it writes a template. */
export const writeSheet: typeof writing.writeSheet = async (...args) =>
  (await import('./writing/write-sheet.js')).writeSheet(...args);

/** Writes the rows of a sheet that have errors as they came, with a column of messages, to send back. */
export const writeFaultyRows: typeof writing.writeFaultyRows = async (...args) =>
  (await import('./writing/write-sheet.js')).writeFaultyRows(...args);
