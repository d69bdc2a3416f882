import { codesIn } from '../../config/values.js';
import { setJson, setText } from '../../draft/index.js';
import { isObject, type Json, objectOf, objectsOf, stringsOf } from '../../fhir/json.js';
import { oncePer } from '../../fhir/lazy.js';
import { type FieldOption, settingsOf } from '../../profile/field-settings.js';
import type { Shape } from '../../profile/model.js';
import { isQuantity } from '../../profile/types.js';
import type { Concept } from '../../terminology/terminology.js';
import { foldWords } from '../../typing/words.js';
import type { Cell } from './cell.js';

// The options that a config gives a field.

function optionsFor({ element, key }: Shape): readonly FieldOption[] | undefined {
  const { options, variant = key } = settingsOf(element);
  return variant === key ? options : undefined;
}

/** What an option may be called, the most readable first. */
function namesOf({ value, label }: FieldOption): string[] {
  const { text, coding, display, reference, identifier, unit, value: own } = objectOf(value) ?? { value };
  const names = [
    label,
    text,
    display,
    objectsOf(coding)[0]?.display,
    unit,
    reference,
    objectOf(identifier)?.value,
    own,
  ];
  return stringsOf(names as Json[]);
}

/** Options of codes or units as concepts, which then take the place of the profile's list. */
export const optionConcepts = oncePer((shape: Shape): Concept[] | undefined =>
  optionsFor(shape)?.flatMap((option) => {
    const [{ system = '', code = '' } = {}] = codesIn(option.value);
    return code ? { system, code, display: namesOf(option).find((name) => name !== code) } : [];
  }),
);

/** For a drop-down of what is neither a code nor a unit. */
export function optionNames(shape: Shape): string[] {
  return isQuantity(shape.type) ? [] : (optionsFor(shape)?.flatMap((option) => namesOf(option)[0] ?? []) ?? []);
}

/** The one option that the text names, as the config has it. */
export function readOption(text: string, shape: Shape): Cell | undefined {
  const options = isQuantity(shape.type) ? undefined : optionsFor(shape);
  const [match, rival] = options?.filter((option) => namesOf(option).map(foldWords).includes(foldWords(text))) ?? [];
  if (!match || rival) return undefined;
  const { value } = match;
  return { edit: (entry) => (isObject(value) ? setJson(entry, value) : setText(entry, String(value))) };
}
