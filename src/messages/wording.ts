import { form } from './en/form.js';
import { labels } from './en/labels.js';

/** Texts by message id. `{name}` in a text stands for an argument. */
export type Catalog = Readonly<Record<string, string>>;
export type MessageArgs = Readonly<Record<string, string | number>>;

const english: Record<string, string> = { ...form, ...labels };
const shipped = new Map<string, Catalog>();
const hosts = new Map<string, Catalog>();
const listeners = new Set<() => void>();

/** Adds the English texts of a part that loads on demand. */
export function addEnglish(catalog: Catalog): void {
  Object.assign(english, catalog);
}

export function addShipped(language: string, catalog: Catalog): void {
  shipped.set(language, Object.assign(shipped.get(language) ?? {}, catalog));
}

/** Adds a language, or rewords messages of one that exists. Ids that it leaves out keep their text. */
export function registerMessages(lang: string, catalog: Catalog): void {
  const tag = lang.toLowerCase();
  hosts.set(tag, { ...hosts.get(tag), ...catalog });
  for (const listener of listeners) listener();
}

/** Calls back when a host rewords something. Returns the function that ends this. */
export function onRewording(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function primaryLanguage(lang: string): string {
  return lang.toLowerCase().split('-')[0]!;
}

function pluralOf(count: number, language: string): string {
  return /^[a-z]{2,3}$/.test(language) ? new Intl.PluralRules(language).select(count) : 'other';
}

/** The text for an id, in the nearest language that has it. With a `count`, a plural form such as `id.one` comes first. */
export function findText(id: string, lang: string, count?: unknown): string | undefined {
  const language = primaryLanguage(lang);
  const catalogs = [
    hosts.get(lang.toLowerCase()),
    hosts.get(language),
    shipped.get(language),
    hosts.get('en'),
    english,
  ];
  const ids = typeof count === 'number' ? [`${id}.${pluralOf(count, language)}`, id] : [id];
  for (const catalog of catalogs)
    for (const key of ids) if (catalog && Object.hasOwn(catalog, key)) return catalog[key];
  return undefined;
}

export function translate(id: string, args: MessageArgs = {}, lang = 'en'): string {
  return (findText(id, lang, args.count) ?? id).replace(/\{(\w+)\}/g, (whole, name: string) =>
    String(args[name] ?? whole),
  );
}
