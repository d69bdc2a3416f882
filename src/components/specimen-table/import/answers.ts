import type { ColumnMapping, Mapping, Sheet } from '../../../sheets/model.js';
import type { MappingQuestion } from '../../../sheets/review.js';
import { foldWords } from '../../../typing/words.js';

// What the user's choices do to a mapping.

/** A word's answer is null to leave its field empty, and undefined to keep the word. */
export type Answer = string | null | undefined;

export function settingsOf(mapping: Mapping, header: string): ColumnMapping | undefined {
  const entry = Object.hasOwn(mapping, header) ? mapping[header] : undefined;
  return typeof entry === 'string' ? { path: entry } : entry;
}

function without<T extends object>(record: T, key: string): T {
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key)) as T;
}

function withSettings(mapping: Mapping, header: string, settings: ColumnMapping): Mapping {
  const stated = Object.entries(settings).filter(([, value]) => value !== undefined);
  const entry = stated.length > 1 ? (Object.fromEntries(stated) as unknown as ColumnMapping) : settings.path;
  return { ...mapping, [header]: entry };
}

/** Sends a column to another field, or with no path to none. Its answers were about the old field. */
export function withField(mapping: Mapping, header: string, path: string): Mapping {
  return path ? { ...mapping, [header]: path } : without(mapping, header);
}

/** The questions are those of this mapping, so that one stays on screen when it has been answered. */
export function withoutAnswers(mapping: Mapping, { headers }: Sheet): Mapping {
  return Object.keys(mapping).reduce((bare, header) => {
    const { path, system, unit } = settingsOf(mapping, header)!;
    return withSettings(bare, header, { path, system, unit: unit && headers.includes(unit) ? unit : undefined });
  }, mapping);
}

export function answerTo(mapping: Mapping, { kind, header, text }: MappingQuestion): Answer {
  const settings = settingsOf(mapping, header);
  if (kind !== 'values') return settings?.[kind];
  const [, value] = Object.entries(settings?.values ?? {}).find(([word]) => foldWords(word) === foldWords(text)) ?? [];
  return value && typeof value === 'object' ? String(value.display ?? value.code ?? value.text) : value;
}

function withAnswer(mapping: Mapping, { kind, header, text }: MappingQuestion, answer: Answer): Mapping {
  const settings = settingsOf(mapping, header);
  if (!settings) return mapping;
  if (kind !== 'values') return withSettings(mapping, header, { ...settings, [kind]: answer });
  const others = Object.entries(settings.values ?? {}).filter(([word]) => foldWords(word) !== foldWords(text));
  const values = answer === undefined ? others : [...others, [text, answer] as const];
  return withSettings(mapping, header, { ...settings, values: values.length ? Object.fromEntries(values) : undefined });
}

/** Whether the import waits for its answer. An unknown word need not wait, as it can be mended in its cell. */
export function isRequired({ kind }: MappingQuestion): boolean {
  return kind === 'dateOrder' || kind === 'decimalMark';
}

/** A sender writes all dates, and all numbers, in one way. So the columns that agreed, or were open, follow. */
export function answering(
  mapping: Mapping,
  question: MappingQuestion,
  answer: Answer,
  all: readonly MappingQuestion[],
): Mapping {
  const later = isRequired(question) ? all.slice(all.indexOf(question) + 1) : [];
  const earlier = answerTo(mapping, question);
  const followers = all.filter((other) => {
    const own = answerTo(mapping, other);
    return isRequired(other) && other.kind === question.kind && (!own || (own === earlier && later.includes(other)));
  });
  return [question, ...followers].reduce((next, one) => withAnswer(next, one, answer), mapping);
}

/** A kept mapping under this sheet's headers, if the sheet has all of its columns. */
export function fittedTo({ headers }: Sheet, kept: Mapping | null | undefined): Mapping | undefined {
  const entries = Object.entries(kept ?? {})
    .filter(([, entry]) => entry)
    .map(([header, entry]) => [
      headers.includes(header) ? header : headers.find((own) => foldWords(own) === foldWords(header)),
      entry,
    ]);
  return entries.length && entries.every(([header]) => header) ? Object.fromEntries(entries) : undefined;
}
