import { digitsOf } from '../../fhir/digits.js';
import { isObject, stringOf } from '../../fhir/json.js';
import { regexEngine } from '../../fhir/regex.js';
import type { Rule } from '../node.js';
import { decodedLength } from './attachment.js';

/** What a profile says of the way a value is written: its length, its decimal places, its bytes, its pattern. */
export const sizeRule: Rule = ({ limits, type }) => {
  const { minLength, maxLength, maxDecimalPlaces, maxSize, regex } = limits;
  if ([minLength, maxLength, maxDecimalPlaces, maxSize, regex].every((limit) => limit === undefined)) return undefined;

  return (node, run) => {
    const { value } = node;
    if (value === undefined) return;
    const digits = isObject(value) ? digitsOf(value, 'value') : node.digits;
    if ((/\.(\d+)/.exec(digits ?? '')?.[1]!.length ?? 0) > (maxDecimalPlaces ?? Infinity)) {
      run.error(node, 'value', 'decimalPlaces', { max: maxDecimalPlaces! });
    }
    const data = stringOf(isObject(value) ? value.data : type === 'base64Binary' ? value : undefined);
    if (data && maxSize !== undefined && decodedLength(data) > maxSize)
      run.error(node, 'too-long', 'tooLarge', { max: maxSize });
    if (isObject(value)) return;

    const text = digits ?? String(value);
    const { length } = text;
    if (maxLength && length > maxLength) run.error(node, 'too-long', 'tooLong', { max: maxLength });
    if (minLength && length < minLength) run.error(node, 'value', 'tooShort', { min: minLength });
    if (regex === undefined) return;
    const matches = regexEngine.get()?.matchesWhole(regex, text);
    if (matches === undefined) run.notChecked(node, 'regex', { regex });
    else if (!matches) run.error(node, 'value', 'regex', { regex });
  };
};
