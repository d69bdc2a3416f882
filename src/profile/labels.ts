import { CORE_PREFIX } from '../fhir/canonical.js';
import { extensionsOf, extensionValue, type Json, type JsonObject, objectsOf, stringOf } from '../fhir/json.js';
import { findText, primaryLanguage } from '../messages/wording.js';
import type { ElementNode, Shape } from './model.js';
import { settingsOf } from './field-settings.js';
import { withoutGuidePrefix } from './guide-prefix.js';
import { capitalize, humanize, nameInUrl } from './spelling.js';

export { humanize };

const MAX_LABEL_WORDS = 5;
const MAX_LABEL_LENGTH = 42;

function translationOf(holder: JsonObject, key: string, lang: string): string | undefined {
  const translations = extensionsOf(holder[`_${key}`], `${CORE_PREFIX}translation`);
  const find = (normalise: (tag: string) => string): JsonObject | undefined =>
    translations.find((item) => normalise(String(extensionValue(item, 'lang'))) === normalise(lang));
  return stringOf(extensionValue(find((tag) => tag.toLowerCase()) ?? find(primaryLanguage), 'content'));
}

/** A text property, in the given language if its author translated it. */
function translated(holder: JsonObject, key: string, lang: string): string | undefined {
  return translationOf(holder, key, lang) ?? stringOf(holder[key]);
}

/** Drops the tags that publishers put around a text: one in mathematical bold letters, or `R5: … (new)`. */
function withoutTag(text: string): string {
  return text.replace(/^\(?[\u{1D400}-\u{1D7FF} ]+[:)]\s*|^(R\dB?|STU3|DSTU2): | \(new(:\w+)?\)$/gu, '').trim();
}

/** A `short` or a title as a label, unless it is a sentence, an address, a list of codes or a placeholder. */
function asLabel(text: string | undefined): string | undefined {
  const bare = withoutTag(text ?? '').replace(/^Extension\s*[-:/]?\s*|\s*\bExtension$|[.。]$| \{\w+\}/g, '');
  // Generators write `XY SomeName Extension`.
  const identifier = /^(?:[A-Z]{2,5} )?([A-Za-z][a-z\d]+(?:[-_]?[A-Z][a-z\d]+|_[a-z\d]+)*)$/.exec(bare)?.[1];
  const isName = identifier && (/\bExtension$/.test(text!) || identifier === bare);
  if (/^[a-z]+(-[a-z]+)+$/.test(bare)) return humanize(bare);
  const fits =
    bare.length <= MAX_LABEL_LENGTH &&
    bare.split(' ').length <= MAX_LABEL_WORDS &&
    !/[|?,;，？]|:\/\/|^urn:|^[\d\W]*\d$|^(The|An?) |^(Wh(y|o|en|ere)|How)( \S+){3}|e\.g\.|\bextensions?\b/i.test(bare);
  return isName ? humanize(identifier) : bare && fits ? capitalize(bare) : undefined;
}

function firstOf(element: ElementNode, read: (definition: JsonObject) => string | undefined): string | undefined {
  return element.authored.map(read).find(Boolean);
}

/** The definition of an extension, or of a profiled slice. */
function definitionOf({ sliceName, shapes: [shape] }: ElementNode): JsonObject | undefined {
  const url = sliceName && shape?.profiles.length === 1 ? shape.profiles[0] : shape?.extensionUrl;
  return url?.includes(':') ? shape!.library.structure(url) : undefined;
}

/** What a profile fixes for a value, or else for the first of these descendants that it fixes at all. */
function fixedIn(shape: Shape | undefined, ...names: string[]): Json | undefined {
  const own = shape?.fixed ?? shape?.patterns.at(-1);
  if (!names.length) return own;
  const [name, ...rest] = names;
  const child = shape?.children.find((element) => element.name === name);
  return (
    names.reduce<Json | undefined>((value, key) => objectsOf(value)[0]?.[key], own) ??
    (child && [child, ...child.slices].map(({ shapes }) => fixedIn(shapes[0], ...rest)).find(Boolean))
  );
}

/** The name of the concept that marks a slice's values: the type of an identifier, the procedure of a step. */
function markOf(shape: Shape): string | undefined {
  return shape.children
    .filter(({ shapes }) => shapes[0]?.type === 'CodeableConcept')
    .map(({ name }) => asLabel(stringOf(fixedIn(shape, name, 'text') ?? fixedIn(shape, name, 'coding', 'display'))))
    .find(Boolean);
}

/** Whether only a program would call something this: `Fixed_44778-9`, `slice2`, `ab`. */
function isOpaque(name: string): boolean {
  return /\d{3}|^[a-z]{1,2}$|^(slice|ext\w*|id|code|coding)?[-_]?\d+$/i.test(name);
}

/** What a slice of `coding` is called: by its own name, or by its code system's if that says more. */
function systemLabel(name: string, shape: Shape): string {
  const system = stringOf(fixedIn(shape, 'system'));
  if (/^icd/i.test(name)) return name.toUpperCase();
  if (!system || !isOpaque(name)) return humanize(name.replace(/(?<=.)[-_]?cod(e|ing)$/i, ''));
  return (
    asLabel(stringOf(shape.library.supplied('CodeSystem', system)?.title)) ??
    nameInUrl(system.replace(/\.(org|owl)$/, ''))
  );
}

/** `collectionsite` becomes `collection site`, if it ends in a word of its extension's URL. */
function partWords(name: string, url = ''): string {
  const last = url
    .split(/[/-]/)
    .find((word) => word.length > 3 && name.length > word.length + 3 && name.endsWith(word));
  return last && /^[a-z]+$/.test(name) ? `${name.slice(0, -last.length)} ${last}` : name;
}

/** For a slice or an extension that its author gave no words. */
function sliceLabel({ sliceName, basePath, shapes: [shape] }: ElementNode, lang: string): string | undefined {
  const url = shape?.extensionUrl;
  const name = sliceName?.split('/').at(-1);
  if (!name || !shape) return url && nameInUrl(url);
  const template = findText(`slice.${basePath}`, lang);
  if (template) return template.replace('{name}', () => systemLabel(name, shape));
  const mark = isOpaque(name) || shape.type === 'Identifier' ? markOf(shape) : undefined;
  if (mark || isOpaque(name)) return mark ?? (url && nameInUrl(url));
  return humanize(partWords(name.replace(/(?<=[a-z])(R\dB?|Ext(ension)?|Slice)$/, ''), url));
}

/** What a person calls the element: its author's words where they make a label, else ours. */
export function labelOf(element: ElementNode, lang: string): string {
  const { sliceName, basePath, name, shapes } = element;
  const given = settingsOf(element).label?.(lang) ?? firstOf(element, (item) => translated(item, 'label', lang));
  if (given) return given;
  const ours = (key: string | undefined): string | undefined => key && findText(`label.${key}`, lang);
  const definition = definitionOf(element);
  const worded = (holder: JsonObject | undefined, key: string): string | undefined => {
    const text = holder && translated(holder, key, lang);
    return asLabel(text && definition ? withoutGuidePrefix(text, definition, shapes[0]!.library, sliceName) : text);
  };
  return (
    // The `short` of a Specimen's root is the title of its profile.
    (basePath === 'Specimen' ? undefined : firstOf(element, (item) => worded(item, 'short'))) ??
    ours(shapes[0]?.extensionUrl?.replace(CORE_PREFIX, '')) ??
    worded(definition, 'title') ??
    sliceLabel(element, lang) ??
    ours(basePath) ??
    ours(name) ??
    humanize(name)
  );
}

/** A longer explanation, if the profile or we have one that says more than the label. */
export function helpOf(element: ElementNode, lang: string): string | undefined {
  const label = labelOf(element, lang).toLowerCase();
  const saysMore = (text: string | undefined): string | undefined =>
    text && !/ \| |^(An )?Extension\.?$/.test(text) && (asLabel(text) ?? text).toLowerCase() !== label
      ? withoutTag(text)
      : undefined;
  return (
    settingsOf(element).help?.(lang) ??
    firstOf(
      element,
      (item) => saysMore(translated(item, 'definition', lang)) ?? saysMore(translated(item, 'short', lang)),
    ) ??
    (element.sliceName ? undefined : findText(`help.${element.basePath}`, lang))
  );
}
