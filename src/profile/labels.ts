import { CORE_PREFIX } from '../fhir/canonical.js';
import { extensionsOf, extensionValue, type JsonObject, stringOf } from '../fhir/json.js';
import { once } from '../fhir/lazy.js';
import { findText, primaryLanguage } from '../messages/wording.js';
import type { ElementNode } from './model.js';
import { settingsOf } from './field-settings.js';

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

function casePatterns(lower: string, upper: string): { joint: RegExp; capital: RegExp } {
  return {
    joint: new RegExp(`(${lower}|\\d)(${upper})|(${upper})(${upper}${lower}{2})`, 'gu'),
    capital: new RegExp(` ${upper}${lower}`, 'gu'),
  };
}

// Unicode's classes are slow to compile, and few names need them.
const asciiCase = once(() => casePatterns('[a-z]', '[A-Z]'));
const unicodeCase = once(() => casePatterns('\\p{Ll}', '\\p{Lu}'));

/** `handlingRisk` and `handling-risk` give "Handling risk". */
export function humanize(name: string): string {
  const { joint, capital } = /[^ -~]/.test(name) ? unicodeCase() : asciiCase();
  const words = name
    .replace(joint, '$1$3 $2$4')
    .replace(/[-_/@]+/g, ' ')
    .replace(capital, (start) => start.toLowerCase())
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Drops the tags that publishers put around a text: one in mathematical bold letters, or `R5: … (new)`. */
function withoutTag(text: string): string {
  return text.replace(/^\(?[\u{1D400}-\u{1D7FF} ]+[:)]\s*|^(R\dB?|STU3|DSTU2): | \(new(:\w+)?\)$/gu, '').trim();
}

/** A `short` or a title as a label, unless it is a sentence, a list of codes or a placeholder. */
function asLabel(text: string | undefined): string | undefined {
  const bare = withoutTag(text ?? '').replace(/^Extension\s*[-:]?\s*|\s*\bExtension$|[.。]$/g, '');
  // Generators write `XY SomeName Extension`.
  const identifier = /^(?:[A-Z]{2,5} )?([A-Za-z][a-z\d]+(?:[A-Z][a-z\d]+)*)$/.exec(bare)?.[1];
  if (identifier && (/\bExtension$/.test(text!) || identifier === bare)) return humanize(identifier);
  const fits =
    bare.length <= MAX_LABEL_LENGTH &&
    bare.split(' ').length <= MAX_LABEL_WORDS &&
    !/[|?,;，]|^(The|An?) |e\.g\.|\bextensions?\b/i.test(bare);
  return bare && fits ? bare.charAt(0).toUpperCase() + bare.slice(1) : undefined;
}

function firstOf(element: ElementNode, read: (definition: JsonObject) => string | undefined): string | undefined {
  return element.authored.map(read).find(Boolean);
}

/** The name of an extension or of a profiled slice, from the definition that it points to. */
function definitionLabel(element: ElementNode, lang: string): string | undefined {
  const [shape] = element.shapes;
  const url = shape?.profiles.length === 1 ? shape.profiles[0] : shape?.extensionUrl;
  const structure = url?.includes(':') ? shape!.library.structure(url) : undefined;
  return structure && asLabel(translated(structure, 'title', lang));
}

/** `collectionsite` becomes `collection site`, if it ends in a word of its extension's URL. */
function partWords(name: string, url = ''): string {
  const last = url
    .split(/[/-]/)
    .find((word) => word.length > 3 && name.length > word.length + 3 && name.endsWith(word));
  return last && /^[a-z]+$/.test(name) ? `${name.slice(0, -last.length)} ${last}` : name;
}

/** What a person calls the element: its author's words where they make a label, else ours. */
export function labelOf(element: ElementNode, lang: string): string {
  const written =
    settingsOf(element).label?.(lang) ??
    firstOf(element, (item) => translated(item, 'label', lang)) ??
    firstOf(element, (item) => asLabel(translated(item, 'short', lang)));
  if (written) return written;
  const url = element.shapes[0]?.extensionUrl;
  const ours = (key: string): string | undefined => findText(`label.${key}`, lang);
  if (element.sliceName || url) {
    const name = element.sliceName?.split('/').at(-1) ?? url!.split(/[/.]/).at(-1)!;
    const known = (url && ours(url.replace(CORE_PREFIX, ''))) || definitionLabel(element, lang);
    return (
      known ??
      findText(`slice.${element.basePath}`, lang)?.replace('{name}', () => name) ??
      humanize(partWords(name, url))
    );
  }
  return ours(element.basePath) ?? ours(element.name) ?? humanize(element.name);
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
