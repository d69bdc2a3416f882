import { whenLoaded } from '../../../fhir/lazy.js';
import type { Profile } from '../../../profile/model.js';
import { optionsOf } from '../../../sheets/cells/cell-text.js';
import { holdsAmounts } from '../../../sheets/cells/column-rules.js';
import { fieldPaths, findColumn } from '../../../sheets/columns.js';
import type { ImportOptions } from '../../../sheets/fields.js';
import type { Mapping, Sheet } from '../../../sheets/model.js';
import { type MappingQuestion, type MappingReview, reviewMapping } from '../../../sheets/review.js';
import { suggestMapping } from '../../../sheets/suggest.js';
import { fittedTo, isRequired, settingsOf, withoutAnswers } from './answers.js';
import type { Choice } from './choices.js';
import { translatorFor } from './words.js';

export type SheetColumn = MappingReview['columns'][number];

/** What follows from the fields that the columns go to. */
export interface Doubts {
  readonly questions: readonly MappingQuestion[];
  /** By header, all the codes of a column that has unknown words. */
  readonly codes: ReadonlyMap<string, readonly Choice[]>;
}

/** What the dialog first shows for a sheet. The two lists stay as they are, so that no line moves from under the user. */
export interface Proposal {
  readonly sheet: Sheet;
  readonly mapping: Mapping;
  readonly doubts: Doubts;
  /** The columns that were matched, those that need an answer first. */
  readonly matched: readonly SheetColumn[];
  /** The other columns that hold something. */
  readonly others: readonly SheetColumn[];
  /** The fields that a column can go to. */
  readonly fields: readonly Choice[];
}

export interface ProposalOptions extends ImportOptions {
  /** The mapping of an earlier import. It is proposed if the sheet has all of its columns. */
  readonly keptMapping?: Mapping | null;
}

/** The profile's fields and those that are in use. A field that is in use goes by the path that it has there. */
function fieldChoices(profile: Profile, used: readonly string[], lang: string): Choice[] {
  const choices = new Map<string, Choice>();
  for (const path of [...fieldPaths(profile.root), ...used]) {
    const column = findColumn(profile, path, lang);
    if (!column || (column.isLocked && !used.includes(path))) continue;
    choices.set(column.id, { value: path, label: choices.get(column.id)?.label ?? column.label });
    const unit = holdsAmounts(column) && findColumn(profile, `${path}.unit`);
    if (unit)
      choices.set(unit.id, { value: unit.path, label: translatorFor(lang)('import.unitOf', { label: column.label }) });
  }
  return [...choices.values()];
}

export async function findDoubts(
  sheet: Sheet,
  mapping: Mapping,
  profile: Profile,
  options: ImportOptions,
): Promise<Doubts & MappingReview> {
  const review = await reviewMapping(sheet, profile, { ...options, mapping: withoutAnswers(mapping, sheet) });
  const headers = new Set(review.questions.filter(({ kind }) => kind === 'values').map(({ header }) => header));
  const codesOf = (header: string): Choice[] => {
    const path = settingsOf(mapping, header)?.path;
    const column = path && findColumn(profile, path);
    const names = column ? optionsOf(column, options.lang) : [];
    return names.sort(new Intl.Collator(options.lang).compare).map((name) => ({ value: name, label: name }));
  };
  return { ...review, codes: await whenLoaded(() => new Map([...headers].map((header) => [header, codesOf(header)]))) };
}

export async function propose(sheet: Sheet, profile: Profile, options: ProposalOptions): Promise<Proposal> {
  const { keptMapping, positionField, rackField, lang = 'en' } = options;
  const mapping = fittedTo(sheet, keptMapping) ?? (await suggestMapping(sheet, profile, options));
  const doubts = await findDoubts(sheet, mapping, profile, options);
  const waits = ({ header }: SheetColumn): number =>
    +doubts.questions.some((question) => question.header === header && isRequired(question));
  const paths = Object.keys(mapping).map((header) => settingsOf(mapping, header)!.path);
  const used = [positionField ?? [], rackField ?? [], paths].flat();
  return {
    sheet,
    mapping,
    doubts,
    matched: doubts.columns.filter(({ header }) => settingsOf(mapping, header)).toSorted((a, b) => waits(b) - waits(a)),
    others: doubts.columns.filter(({ header, samples }) => samples.length && !settingsOf(mapping, header)),
    fields: await whenLoaded(() => fieldChoices(profile, used, lang)),
  };
}
