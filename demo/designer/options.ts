import type { ConfigOption, FieldConfig, FieldDescription } from 'fhir-specimen-form/core';

/** The parts that tell what a concept, a Coding, a Reference or a unit is. */
interface Parts {
  readonly coding?: readonly Parts[];
  readonly code?: string;
  readonly system?: string;
  readonly reference?: string;
  readonly display?: string;
  readonly text?: string;
  readonly unit?: string;
}

const QUANTITY = /Quantity$|^(Age|Count|Distance|Duration)$/;

export const isAmount = ({ types }: FieldDescription): boolean =>
  types.length > 0 && types.every((type) => QUANTITY.test(type));

export function takesOptions(field: FieldDescription): boolean {
  return (
    isAmount(field) || field.types.some((type) => /^(CodeableConcept|Coding|code|string|Reference|integer)$/.test(type))
  );
}

function partsOf(option: unknown): Parts {
  return typeof option === 'object' ? { ...(option as Parts).coding?.[0], ...option } : { code: String(option) };
}

/** The code or the address that an option stands for, if it is more than words. */
export function codeOf(option: unknown): string | undefined {
  const { code, reference } = partsOf(option);
  return code ?? reference;
}

export function nameOfOption(option: ConfigOption): string {
  const { text, display, unit } = partsOf(option);
  return text ?? display ?? unit ?? codeOf(option) ?? JSON.stringify(option);
}

export function isSameOption(one: unknown, other: ConfigOption): boolean {
  const [a, b] = [partsOf(one).system, partsOf(other).system];
  const identityOf = (option: unknown): string => codeOf(option) ?? nameOfOption(option as ConfigOption);
  return one !== undefined && identityOf(one) === identityOf(other) && (!a || !b || a === b);
}

/** The option under another name, with its code as it was. Undefined if its name is its value. */
export function renamed(option: ConfigOption, name: string, field: FieldDescription): ConfigOption | undefined {
  if (isAmount(field)) return undefined;
  if (typeof option !== 'object')
    return field.types.includes('code') ? { code: String(option), display: name } : undefined;
  return { ...option, ['coding' in option || 'text' in option ? 'text' : 'display']: name };
}

/** The settings with one option replaced or removed. A default that is this option goes with it. */
export function withOption(
  { options = [], default: start }: FieldConfig,
  index: number,
  next?: ConfigOption,
): FieldConfig {
  const list = next === undefined ? options.toSpliced(index, 1) : options.with(index, next);
  const follow = (value: FieldConfig['default']): FieldConfig['default'] => {
    if (!isSameOption(value, options[index]!)) return value;
    return next === undefined || typeof value === 'object' ? next : value;
  };
  return { options: list.length ? list : undefined, default: Array.isArray(start) ? start : follow(start) };
}

/** FHIRPath that is true while the field has this option. Undefined where a path cannot say so. */
export function conditionFor({ path, types }: FieldDescription, option: ConfigOption): string | undefined {
  const { code, text } = partsOf(option);
  const quoted = `'${String(code ?? text).replace(/['\\]/g, '\\$&')}'`;
  const test = types.includes('CodeableConcept')
    ? code
      ? `coding.where(code = ${quoted})`
      : `where(text = ${quoted})`
    : /^(code|string)$/.test(types.join()) && `where($this = ${quoted})`;
  // A slice is no step in FHIRPath.
  const isPlain = !path.includes(':') && (code ?? text) !== undefined;
  return isPlain && test ? `${path.replaceAll('[x]', '')}.${test}.exists()` : undefined;
}
