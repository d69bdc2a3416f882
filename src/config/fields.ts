import { memberNamed } from '../draft/locate.js';
import { isObject, type Json, type JsonObject, objectOf } from '../fhir/json.js';
import type { FieldOption, FieldSettings } from '../profile/field-settings.js';
import type { Shape } from '../profile/model.js';
import { isQuantity } from '../profile/types.js';
import { isMoment } from '../typing/dates.js';
import { conflictOf } from './conflicts.js';
import { mistake } from './mistakes.js';
import type { FieldConfig } from './model.js';
import type { Link } from './paths.js';
import { codesIn, optionFor } from './values.js';

/** What to write into an empty field. */
export interface Default {
  readonly links: readonly Link[];
  /** The JSON key of the type that it has. */
  readonly key: string;
  readonly values: readonly Json[];
  readonly isNow?: boolean;
}

/** What a field's `options`, `search`, `system` and `default` come to. */
export interface FieldValues {
  /** Each lies at or below the field: an extension's options are those of its value. */
  readonly settings: [links: readonly Link[], settings: FieldSettings][];
  readonly default?: Default;
}

function linkBelow({ shapes }: Link, name: string): Link | undefined {
  const step = { name };
  const { element } = memberNamed(shapes[0]!, step);
  return element?.max ? { step, element, member: element, shapes: element.shapes } : undefined;
}

/** The path to what the user enters: an extension's value, or the half of a CodeableReference that the sample fits. */
export function enteredAt(links: readonly Link[], sample: unknown): readonly Link[] {
  const last = links.at(-1)!;
  const type = last.shapes.length === 1 ? last.shapes[0]!.type : '';
  const object = isObject(sample) ? sample : {};
  const isWhole =
    type === 'Extension'
      ? Object.keys(object).some((key) => /^(url|extension|value[A-Z])/.test(key))
      : !!object.concept || isObject(object.reference);
  const isReference =
    !!object.reference || /^[A-Z]\w+\//.test(String(sample)) || (sample === undefined && !last.shapes[0]!.binding);
  const name =
    type === 'Extension' ? 'value' : type === 'CodeableReference' ? (isReference ? 'reference' : 'concept') : undefined;
  const inner = name && !isWhole ? linkBelow(last, name) : undefined;
  return inner ? enteredAt([...links, inner], sample) : links;
}

/** Reads one option or default as the first of the field's types that it fits. Throws if it fits none, or the profile refuses it. */
function readValue(
  links: readonly Link[],
  given: unknown,
  system: string | undefined,
  entry: string,
): [Shape, FieldOption] {
  const { shapes } = links.at(-1)!;
  const holder = links.at(-2)?.shapes.find(({ type }) => type === 'CodeableReference');
  // Among many types, text is most likely meant as text.
  const ordered =
    typeof given === 'string' && shapes.length > 8 ? shapes.filter(({ type }) => type === 'string') : shapes;
  for (const shape of ordered) {
    const option = optionFor(shape, given, system);
    const conflict = option && conflictOf(shape, option.value, holder);
    if (conflict) throw mistake(entry, `${JSON.stringify(given)} cannot be used, since ${conflict}`);
    if (option) return [shape, option];
  }
  const types = shapes.map(({ type }) => type).join(' or ');
  throw mistake(
    entry,
    `${JSON.stringify(given)} is no ${types}.${/Cod(ing|eable)/.test(types) ? ' A code needs its system.' : ''}`,
  );
}

function systemSettings(links: readonly Link[], system: string, entry: string): FieldValues['settings'] {
  const last = links.at(-1)!;
  const shape = last.shapes.find(({ type }) => /^(Identifier|Coding|CodeableConcept)$/.test(type));
  if (!shape) throw mistake(entry, 'only an identifier or a code has a system.');
  const coding = shape.type === 'CodeableConcept' ? linkBelow({ ...last, shapes: [shape] }, 'coding') : undefined;
  const conflict = conflictOf(coding?.shapes[0] ?? shape, { system });
  if (conflict) throw mistake(entry, conflict);
  return [
    [coding ? [...links, coding] : links, { implied: { system } }],
    [links, { variant: shape.key }],
  ];
}

function defaultOf(own: readonly Link[], config: FieldConfig, options: readonly FieldOption[], entry: string): Default {
  const givens = Array.isArray(config.default) && own.at(-1)!.element.repeats ? config.default : [config.default];
  const links = enteredAt(own, givens[0]);
  const moment = links.at(-1)!.shapes.find(({ type }) => isMoment(type));
  if (moment && (config.default === 'now' || config.default === 'today'))
    return { links, key: moment.key, values: [config.default], isNow: true };
  const read = givens.map((given) => {
    // An option may be named by its code alone.
    const index = options.findIndex(({ value }) => isObject(value) && codesIn(value)[0]?.code === given);
    return readValue(links, index < 0 ? given : config.options![index], config.system, entry);
  });
  if (!read[0]) throw mistake(entry, 'it must not be an empty list.');
  return { links, key: read[0][0].key, values: read.map(([, { value }]) => value) };
}

/** `search` gives the field's search function as the host has it at that time. */
export function readFieldValues(
  own: readonly Link[],
  config: FieldConfig,
  entry: string,
  search: () => FieldConfig['search'],
): FieldValues {
  const { system } = config;
  const links = enteredAt(own, config.options?.[0] ?? (system && { code: '' }));
  const read = (config.options ?? []).map((given, index) =>
    readValue(links, given, system, `${entry}.options[${index}]`),
  );
  const shape =
    read[0]?.[0] ?? links.at(-1)!.shapes.find(({ type }) => type === 'Reference') ?? links.at(-1)!.shapes[0]!;
  const stray = read.findIndex(([other]) => other !== shape);
  if (stray >= 0) throw mistake(`${entry}.options[${stray}]`, `it must be a ${shape.type}, as the first option is.`);
  const options = read.map(([, option]) => option);
  const settings = system ? systemSettings(links, system, `${entry}.system`) : [];
  if (options.length) settings.push([links, { options, variant: shape.key }]);
  if (config.search) {
    const find: FieldSettings['search'] = async (text, signal) =>
      [...((await search()?.(text, { signal })) ?? [])].flatMap((found) => optionFor(shape, found, system) ?? []);
    settings.push([links, { search: find, variant: shape.key }]);
  }
  const fallback = config.default === undefined ? undefined : defaultOf(own, config, options, `${entry}.default`);
  const isUnit = (value: Json | undefined, key: string): value is JsonObject =>
    isQuantity(links.at(-1)!.shapes.find((each) => each.key === key)?.type ?? '') &&
    !!objectOf(value) &&
    objectOf(value)!.value === undefined;
  // A unit with no number is no value yet. It is shown, and joins the number that the user enters.
  const unit = fallback ? fallback.values[0] : options.length === 1 ? options[0]!.value : undefined;
  const key = fallback?.key ?? shape.key;
  if (isUnit(unit, key)) return { settings: [...settings, [links, { implied: unit, variant: key }]] };
  return { settings, default: fallback };
}
