import { fixedValueOf } from '../draft/index.js';
import { lackingPart } from '../draft/fixed.js';
import { isObject } from '../fhir/json.js';
import { whenLoaded } from '../fhir/lazy.js';
import type { Profile } from '../profile/model.js';
import { sliceMatcher } from '../profile/slice-matcher.js';
import { AppliedConfig, expressions, type Field, type HouseRule, type Section } from './applied-config.js';
import { readFieldValues } from './fields.js';
import type { ApplyConfigOptions } from './index.js';
import { Layer } from './layer.js';
import { mistake } from './mistakes.js';
import type { ConfigSource, FormConfig } from './model.js';
import { canonicalPath, type Link, resolvePath } from './paths.js';
import { inLanguage, readConfig } from './read-config.js';

/** The last config that was applied to each profile. A server validates many records with the same one. */
const lastApplied = new WeakMap<Profile, { readonly text: string; readonly profile: Profile }>();

function checkExpression(expression: string, entry: string): string {
  if (!expressions.current!.isExpression(expression)) throw mistake(entry, `"${expression}" is not FHIRPath.`);
  return expression;
}

/** Notes that the config names a field, at the field and at all that hold it. */
function list(layer: Layer, links: readonly Link[], opensRow: boolean): void {
  links.forEach(({ step, element }, depth) => {
    const isField = depth === links.length - 1;
    layer.set(links.slice(0, depth + 1), {
      ...(isField ? { listed: true } : { holdsListed: true, ...(opensRow && { opensRow }) }),
      ...(element.choice && step.name !== element.name && { variant: step.name }),
    });
  });
}

function readSections({ root }: Profile, config: FormConfig, layer: Layer): Section[] {
  const placed = new Set<string>();
  return (config.sections ?? []).map(({ title, fields }, section) => ({
    title: title ? inLanguage(title) : undefined,
    fields: fields.map((path, index) => {
      const entry = `sections[${section}].fields[${index}]`;
      const links = resolvePath(root, path, entry);
      if (placed.has(canonicalPath(links))) throw mistake(entry, `"${path}" is in a section already.`);
      placed.add(canonicalPath(links));
      list(layer, links, true);
      layer.set(links, { placed: true });
      return links;
    }),
  }));
}

function readFields({ root }: Profile, config: FormConfig, layer: Layer, latest: () => FormConfig): Field[] {
  return Object.entries(config.fields ?? {}).map(([written, field = {}]) => {
    const entry = `fields["${written}"]`;
    const links = resolvePath(root, written, entry);
    const path = canonicalPath(links);
    const { label, help, hidden, locked, required } = field;
    if (field.showWhen) checkExpression(field.showWhen, `${entry}.showWhen`);
    // What the profile itself requires always shows.
    const showWhen = links.at(-1)!.member.min && !links.at(-1)!.addedUrl ? undefined : field.showWhen;
    if (!hidden) list(layer, links, config.show === 'listed');
    layer.set(links, {
      ...(label && { label: inLanguage(label) }),
      ...(help && { help: inLanguage(help) }),
      ...(hidden && { hidden }),
      ...(locked && { locked }),
      ...(showWhen && { conditionalPath: path }),
    });
    if (required) layer.require(links);
    const values = readFieldValues(links, field, entry, () => latest().fields?.[written]?.search);
    for (const [at, settings] of values.settings) layer.set(at, settings);
    return { entry, path, links, showWhen, hidden: !!hidden, required: !!required, default: values.default };
  });
}

function readRules({ root }: Profile, config: FormConfig): HouseRule[] {
  return (config.rules ?? []).map(({ key, path, expression, message, severity = 'error' }, index) => ({
    key,
    severity,
    links: path && path !== root.type ? resolvePath(root, path, `rules[${index}].path`) : [],
    expression: checkExpression(expression, `rules[${index}].expression`),
    message: inLanguage(message),
  }));
}

/** Nobody could fill in a required field that is hidden, so a default or the profile must. */
function checkHiddenFields(fields: readonly Field[]): void {
  const holds = (outer: Field, inner: Field): boolean => `${inner.path}.`.startsWith(`${outer.path}.`);
  for (const field of fields) {
    const { element, member, shapes, addedUrl } = field.links.at(-1)!;
    const isRequired = field.required || (!addedUrl && [member, ...member.slices].some(({ min }) => min));
    if (
      !isRequired ||
      !fields.some((outer) => outer.hidden && holds(outer, field) && (outer === field || field.required))
    )
      continue;
    const fixed = fixedValueOf({ key: '', element, shape: shapes[0]! });
    const hasDefault = fields.some((other) => other.default && (holds(field, other) || holds(other, field)));
    if (!hasDefault && (fixed === undefined || lackingPart(shapes[0]!, fixed)))
      throw mistake(field.entry, 'the field is required and hidden, so it needs a default.');
  }
}

export async function configure(
  profile: Profile,
  source: ConfigSource,
  options: ApplyConfigOptions = {},
): Promise<Profile> {
  const config = await readConfig(source, options.fetch);
  const fieldConfigs = Object.values(config.fields ?? {});
  // A `search` function belongs to one form, so such a config is not shared.
  const text = fieldConfigs.some((field) => field?.search) ? '' : JSON.stringify(config);
  if (text && lastApplied.get(profile)?.text === text) return lastApplied.get(profile)!.profile;
  const hasExpressions = !!config.rules?.length || fieldConfigs.some((field) => field?.showWhen);
  await Promise.all([
    sliceMatcher.load(),
    hasExpressions && expressions.load().then(({ fhirpath }) => fhirpath.load()),
  ]);
  const latest = (): FormConfig =>
    [options.latest?.(), config].find((each) => isObject(each) && !(each instanceof URL)) as FormConfig;

  const configured = await whenLoaded(() => {
    const layer = new Layer();
    const sections = readSections(profile, config, layer);
    const fields = readFields(profile, config, layer, latest);
    checkHiddenFields(fields);
    return {
      ...layer.over(profile),
      config: new AppliedConfig(config.show ?? 'all', sections, fields, readRules(profile, config)),
    };
  });
  lastApplied.set(profile, { text, profile: configured });
  return configured;
}
