import { applyConfig } from '../config/index.js';
import { whenLoaded } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import { searchConcepts } from '../terminology/search.js';
import { ALL_UNITS, suitedUnits } from '../typing/units.js';
import { conceptName } from '../terminology/search.js';
import { conceptsNamed, isCoded, sourceOf, textOfConcept } from './cells/codes.js';
import { holdsAmounts, holdsDates } from './cells/column-rules.js';
import { hasFixedUnit, namesUnit } from './cells/quantities.js';
import type { Column } from './columns.js';
import { type Field, type ImportOptions, keyOf, planImport, readField } from './fields.js';
import type { Sheet } from './model.js';
import { Pace } from '../fhir/pace.js';
import { checkInputs } from './suggest.js';

const SAMPLES = 3;
const CANDIDATES = 5;
/** A column with more unknown words than this is free text, and nobody would answer for each. */
const MAX_WORDS = 200;

/** Something that the mapping leaves open. `kind` names the setting of the column's mapping that answers it. */
export interface MappingQuestion {
  readonly kind: 'values' | 'dateOrder' | 'decimalMark' | 'unit';
  readonly header: string;
  /** The word that matches no code or unit, or else a cell that shows the doubt. */
  readonly text: string;
  /** How many cells it is about. */
  readonly count: number;
  /** Whether those cells are errors until it is answered. If not, they are kept as they are. */
  readonly isBlocking: boolean;
  /** Likely answers for a word or a unit. `value` is what the mapping takes. */
  readonly candidates: readonly { readonly value: string; readonly label: string }[];
}

export interface MappingReview {
  /** Every column of the sheet, with a few of its values. A mapped one has its field's path and label. */
  readonly columns: readonly {
    readonly header: string;
    readonly samples: readonly string[];
    readonly path?: string;
    readonly label?: string;
  }[];
  readonly questions: readonly MappingQuestion[];
  /** The headers of the columns that hold something and go to no field. */
  readonly unmapped: readonly string[];
  /** The headers that the mapping names and the sheet lacks. */
  readonly missing: readonly string[];
}

const KINDS: Readonly<Record<string, MappingQuestion['kind']>> = {
  'sheet.dayOrMonth': 'dateOrder',
  'sheet.mixedDates': 'dateOrder',
  'sheet.decimalOrThousands': 'decimalMark',
};

/** An amount in the field's column for which nothing gives a unit. Lazy. */
export function lacksUnit({ column, companion, rules, texts }: Field): string | undefined {
  const shape = column.shapes.find(({ type }) => isQuantity(type));
  if (!shape || companion || rules.unit || hasFixedUnit(shape) || sourceOf(column, shape).concepts.length === 1)
    return undefined;
  for (const text of texts.keys()) if (!namesUnit(text)) return text;
  return undefined;
}

function unitCandidates(column: Column): MappingQuestion['candidates'] {
  const shape = column.shapes.find(({ type }) => isQuantity(type))!;
  const { concepts } = sourceOf(column, shape);
  if (concepts.length)
    return concepts.slice(0, ALL_UNITS.length).map((unit) => ({ value: unit.code, label: conceptName(unit, 'en') }));
  return suitedUnits(shape, column.steps.map(({ member, named }) => `${member.id} ${named}`).join(' ')).map(
    ([value, label]) => ({ value, label }),
  );
}

/** The codes that a word may mean: those that have all of it in their name, then those that have a part. */
function codeCandidates(column: Column, text: string, lang: string): MappingQuestion['candidates'] {
  return column.shapes.filter(isCoded).flatMap((shape) => {
    const { concepts } = sourceOf(column, shape);
    const parts = [text, ...(text.match(/\p{L}{3,}/gu) ?? []).slice(0, 4), text.slice(0, 4)];
    const found = [conceptsNamed(concepts, text), ...parts.map((part) => searchConcepts(concepts, part, lang))];
    return [...new Set(found.flatMap((list) => list.slice(0, CANDIDATES)))]
      .slice(0, CANDIDATES)
      .map((concept) => ({ value: textOfConcept(concept, concepts, 'en'), label: conceptName(concept, lang) }));
  });
}

async function questionsOf(field: Field, sheet: Sheet, lang: string, pace: Pace): Promise<MappingQuestion[]> {
  const { column, source, companion } = field;
  const mayAsk =
    holdsDates(column) ||
    holdsAmounts(column) ||
    column.shapes.some((shape) => isCoded(shape) || shape.type === 'decimal');
  const distinct = new Map<string, { row: readonly string[]; count: number }>();
  await pace.each(mayAsk ? sheet.rows : [], 0, (row) => {
    const key = keyOf(field, row);
    distinct.set(key, { row, count: (distinct.get(key)?.count ?? 0) + 1 });
  });
  const questions = new Map<string, MappingQuestion>();
  for (const { row, count } of distinct.values()) {
    const { problem, unmatched, remark } = (await whenLoaded(() => readField(field, row))) ?? {};
    const kind = unmatched && (problem ?? remark) ? 'values' : KINDS[problem?.id ?? ''];
    const key = kind === 'values' ? `=${unmatched}` : kind;
    const known = key && questions.get(key);
    if (known) questions.set(key, { ...known, count: known.count + count });
    else if (kind && questions.size < MAX_WORDS) {
      const isUnit = remark?.id === 'sheet.unknownUnit';
      const { header } = isUnit && companion && row[companion.index] === unmatched ? companion : source;
      // A unit in the amount's own cell is answered for the whole of that cell.
      const text = isUnit && header === source.header ? row[source.index]! : (unmatched ?? row[source.index]!);
      const isInCell = isUnit && header === source.header;
      const candidates =
        kind !== 'values' || isInCell
          ? []
          : await whenLoaded(() => (isUnit ? unitCandidates(column) : codeCandidates(column, text, lang)));
      questions.set(key!, { kind, header, text, count, isBlocking: !!problem, candidates });
    }
    if (pace.isDue) await pace.rest();
  }
  const bare = await whenLoaded(() => lacksUnit(field));
  if (bare) {
    const count = [...field.texts].reduce((sum, [text, times]) => sum + (namesUnit(text) ? 0 : times), 0);
    questions.set('unit', {
      kind: 'unit',
      header: source.header,
      text: bare,
      count,
      isBlocking: false,
      candidates: unitCandidates(column),
    });
  }
  return [...questions.values()];
}

function samplesOf({ rows }: Sheet, index: number): string[] {
  const samples = new Set<string>();
  for (let at = 0; at < rows.length && samples.size < SAMPLES; at++)
    if (rows[at]![index]) samples.add(rows[at]![index]!);
  return [...samples];
}

export async function reviewMapping(
  sheet: Sheet,
  profile: Profile,
  options: ImportOptions = {},
): Promise<MappingReview> {
  checkInputs(sheet, profile);
  const pace = new Pace(options);
  const { fields, unmapped, missing } = await planImport(
    sheet,
    await applyConfig(profile, options.config),
    options,
    pace,
  );
  const questions: MappingQuestion[] = [];
  for (const [at, field] of fields.entries()) {
    questions.push(...(await questionsOf(field, sheet, options.lang ?? 'en', pace)));
    if (pace.isDue) await pace.rest((0.9 * at) / fields.length);
  }
  const columns: MappingReview['columns'][number][] = [];
  await pace.each(sheet.headers, 1, (header, index) => {
    const field = fields.find(({ source, companion }) => source.index === index || companion?.index === index);
    const { path } = (field?.source.index === index ? field.source : field?.companion) ?? {};
    columns.push({ header, samples: samplesOf(sheet, index), ...(field && { path, label: field.column.label }) });
  });
  pace.finish();
  return { columns, questions, unmapped, missing };
}
