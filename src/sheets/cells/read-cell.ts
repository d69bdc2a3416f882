import { clear, type Edit, editChild, setJson, setText } from '../../draft/index.js';
import { withoutEmpties } from '../../draft/prune.js';
import { digitsOf } from '../../fhir/digits.js';
import { InputError } from '../../fhir/errors.js';
import { isObject, type JsonObject, objectOf } from '../../fhir/json.js';
import { parseJsonExactly } from '../../fhir/parse-json-exactly.js';
import { jsonTypeOf } from '../../fhir/primitives.js';
import type { Shape } from '../../profile/model.js';
import { isQuantity } from '../../profile/types.js';
import { isMoment } from '../../typing/dates.js';
import { readTyped } from '../../typing/read-typed.js';
import { cleanText, type Reading } from '../../typing/text.js';
import { foldWords } from '../../typing/words.js';
import { readWrittenMoment } from '../../typing/written-dates.js';
import { readWrittenNumber } from '../../typing/written-numbers.js';
import { type Column, fitsCell } from '../columns.js';
import { type Cell, type CellRules, unreadable, warning } from './cell.js';
import { isCoded, readCode, sourceOf } from './codes.js';
import { holdsIdentifier, identifierProblem, readIdentifier, readReference } from './identifiers.js';
import { readOption } from './options.js';
import { readQuantity } from './quantities.js';

const SPREADSHEET_ERROR =
  /^(#(N\/A|NV|(REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|FORMULA|WERT|BEZUG|VALEUR)!|NAME\?)|#{4,})$/;
const PERIOD = /^(.*?) ?(?:–|\.\.| - | to ) ?(.*)$/;

function readBoolean(text: string): Reading {
  const word = foldWords(text);
  if (/^(true|yes|y|1|x|wahr|ja|j|vrai|oui|verdadero|si)$/.test(word)) return { value: 'true' };
  return /^(false|no|n|0|falsch|nein|faux|non|falso)$/.test(word)
    ? { value: 'false' }
    : { problem: { id: 'sheet.yesOrNo' } };
}

function readPrimitive(text: string, shape: Shape, rules: CellRules): Reading {
  const { type, library } = shape;
  if (type === 'boolean') return readBoolean(text);
  if (isMoment(type)) return readWrittenMoment(text, type, rules);
  if (jsonTypeOf(type) === 'number') return readWrittenNumber(text, type, rules, library.fhirVersion);
  const problem = holdsIdentifier(shape) ? identifierProblem(text) : undefined;
  return problem ? { problem } : readTyped(text, shape, rules.locale ?? 'en');
}

function cellOf(text: string, { value, problem, note }: Reading): Cell {
  return problem
    ? unreadable(text, problem)
    : { edit: (entry) => setText(entry, value), remark: note && warning(note.id) };
}

/** Reads `start – end`, of which one may be left out. One date alone is the start. */
function readPeriod(text: string, shape: Shape, rules: CellRules): Cell {
  const [, from = text, to = ''] = PERIOD.exec(text) ?? [];
  const [start, end] = [from, to].map((part) => cellOf(part, readWrittenMoment(part, 'dateTime', rules)));
  const problem = start!.problem ?? end!.problem;
  if (problem || !(from || to))
    return unreadable(text, problem ?? { id: 'sheet.unreadable', args: { text } }, shape, 'start');
  return {
    edit: (entry) => editChild(editChild(entry, 'start', start!.edit), 'end', end!.edit),
    remark: start!.remark ?? end!.remark,
  };
}

function readAs(text: string, column: Column, shape: Shape, rules: CellRules): Cell {
  const option = readOption(text, shape);
  if (option) return option;
  if (isCoded(shape)) return readCode(text, shape, sourceOf(column, shape), rules);
  if (isQuantity(shape.type)) return readQuantity(text, shape, sourceOf(column, shape), rules);
  if (shape.type === 'Identifier') return readIdentifier(text, shape, rules);
  if (shape.type === 'Reference') return readReference(text, shape, rules);
  if (shape.type === 'Period') return readPeriod(text, shape, rules);
  return cellOf(text, readPrimitive(text, shape, rules));
}

/** Turns the entry into one of the shape's type first, if it is of another type of its choice. */
function asType(shape: Shape, cell: Cell): Cell {
  if (!shape.element.choice) return cell;
  const edit: Edit = (entry) =>
    cell.edit(
      entry.shape.type === shape.type
        ? entry
        : clear(entry, entry.element.shapes.find(({ type }) => type === shape.type) ?? shape),
    );
  return { ...cell, edit };
}

function jsonIn(text: string): JsonObject | undefined {
  try {
    const json = /^\{\s*".*\}$/s.test(text) ? objectOf(parseJsonExactly(text)) : undefined;
    return json && withoutEmpties(json);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A value that no simpler text can say is written as JSON. That of a choice is wrapped in its property. */
function readJson(text: string, { shapes }: Column): Cell | undefined {
  const json = jsonIn(text);
  if (!json || !Object.keys(json).length) return undefined;
  const variant = shapes.find(({ key, element }) => element.choice && json[key] !== undefined);
  const [shape, value] = variant ? [variant, json[variant.key]] : [shapes[0]!, json];
  if ((shape.kind === 'primitive') === (typeof value === 'object') || Array.isArray(value)) return undefined;
  const edit: Edit = (entry) =>
    isObject(value) ? setJson(entry, value) : setText(entry, digitsOf(json, shape.key) ?? String(value));
  return asType(shape, { edit });
}

/** How badly a type of a choice fits: best is one that understands the text, then one that takes any text. */
function misfit(text: string, { type }: Shape, { problem, unmatched }: Cell): number {
  if (problem) return 2;
  const takesAnything = type === 'Reference' ? !/^[A-Z]\w+\/|[<|]/.test(text) : /^(string|markdown)$/.test(type);
  return unmatched !== undefined || takesAnything ? 1 : 0;
}

/** What a cell's text means in a column. It may meet tables that have not loaded, so call it inside `whenLoaded`. */
export function readCell(column: Column, written: string, rules: CellRules = {}): Cell {
  const text = cleanText(written);
  if (!text) return { edit: (entry) => clear(entry) };
  if (SPREADSHEET_ERROR.test(text)) return unreadable(text, { id: 'sheet.formulaError', args: { text } });
  const json = readJson(text, column);
  if (json) return json;
  let best = { cell: unreadable(text, { id: 'sheet.unreadable', args: { text } }), rank: Infinity };
  for (const shape of column.shapes.filter(fitsCell)) {
    const cell = readAs(text, column, shape, rules);
    const rank = misfit(text, shape, cell);
    if (rank < best.rank) best = { cell: asType(shape, cell), rank };
    // A date that is open to two readings is a question, not a reason to try the next type.
    if (!rank || /^sheet\.(dayOrMonth|mixedDates|decimalOrThousands)$/.test(cell.problem?.id ?? ''))
      return asType(shape, cell);
  }
  return best.cell;
}
