import { type Edit, fixedValueOf, setChildren } from '../../draft/index.js';
import { UCUM } from '../../fhir/canonical.js';
import { objectOf } from '../../fhir/json.js';
import { findText } from '../../messages/wording.js';
import { settingsOf } from '../../profile/field-settings.js';
import type { Shape } from '../../profile/model.js';
import { isUcumUnit } from '../../terminology/ucum.js';
import { childOf, type CodeSource } from '../../typing/code-source.js';
import { plainText } from '../../typing/text.js';
import { ALL_UNITS, asUcum, knownUnit, type Unit } from '../../typing/units.js';
import { writeUnit } from '../../typing/value-edits.js';
import { foldWords } from '../../typing/words.js';
import { readWrittenNumber } from '../../typing/written-numbers.js';
import { LANGUAGES } from '../wording.js';
import { type Cell, type CellRules, unreadable, warning } from './cell.js';

const AMOUNT = /^([<>]=?|[≤≥])? ?([+-]? ?[\d.,'’ ]*\d(?:e[+-]?\d+)?)(?: ?([\p{L}%°℃℉[{].*)| (1|\/\D.*|10\*.*))?$/iu;

/** A unit by its symbol, or by its name in any of our languages. */
export function unitNamed(text: string): Unit | undefined {
  const names = ([code]: Unit): string[] => LANGUAGES.map((lang) => foldWords(findText(`unit.${code}`, lang) ?? code));
  const name = foldWords(text);
  const known = knownUnit(text);
  if (known || name.length < 4) return known;
  return ALL_UNITS.find((unit) => names(unit).some((own) => own === name || `${own}s` === name));
}

function readUnit(text: string, source: CodeSource): Cell {
  const listed = source.concepts.find(({ code, display }) => code === text || display === text);
  const known = listed && listed.system !== UCUM ? undefined : unitNamed(listed?.code ?? text);
  if (known) return { edit: (entry) => writeUnit(entry, known[1], known[0]) };
  if (listed) return { edit: (entry) => writeUnit(entry, text, listed.code, listed.system) };
  if (isUcumUnit(asUcum(text))) return { edit: (entry) => writeUnit(entry, text, asUcum(text)) };
  return { edit: (entry) => writeUnit(entry, text), unmatched: text, remark: warning('sheet.unknownUnit', { text }) };
}

/** Whether the profile or the config says which unit it is. */
export function hasFixedUnit(shape: Shape): boolean {
  const { code, unit } = objectOf(fixedValueOf({ key: '', element: shape.element, shape })) ?? {};
  return !!(code ?? unit ?? settingsOf(shape.element).implied);
}

export function namesUnit(text: string): boolean {
  const match = AMOUNT.exec(plainText(text));
  return !match || !!(match[3] ?? match[4]);
}

/** Reads `2,5`, `2.5 mL` or `<1 µL`. With no unit in the text or the rules, the value keeps the one that it has. */
export function readQuantity(text: string, shape: Shape, source: CodeSource, rules: CellRules): Cell {
  const [, sign, digits, word, other] = AMOUNT.exec(plainText(text)) ?? [];
  const comparator = sign?.replace('≤', '<=').replace('≥', '>=');
  if (!digits || (sign && !childOf(shape, 'comparator')?.max))
    return unreadable(text, { id: 'sheet.amount', args: { text } }, shape, 'value');
  const { value, problem } = readWrittenNumber(digits, 'decimal', rules, shape.library.fhirVersion);
  if (problem) return unreadable(text, problem, shape, 'value');
  const own = word ?? other;
  const named = own ?? rules.unit ?? (source.concepts.length === 1 ? source.concepts[0]!.code : undefined);
  const unit = named ? readUnit(named, source) : undefined;
  // In `5 mL + 2 mL` or `2 x 5 mL`, the first number is not the amount.
  if (own && unit?.unmatched && /\d/.test(own))
    return unreadable(text, { id: 'sheet.amount', args: { text } }, shape, 'value');
  const edit: Edit = (entry) => {
    const next = setChildren(entry, { value, comparator });
    return unit ? unit.edit(next) : next;
  };
  return { ...unit, edit };
}
