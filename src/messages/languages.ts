import { addShipped, type Catalog, primaryLanguage } from './wording.js';

interface Language {
  readonly catalog: Catalog;
  readonly translateError: (message: string) => string;
}

const loaded = new Map<string, Language>();
const loaders = new Map<string, () => Promise<Language>>([
  ['de', () => import('./de/german.js')],
  ['es', () => import('./es/spanish.js')],
  ['fr', () => import('./fr/french.js')],
]);

/** Loads the texts that ship for a language. Any other language falls back to English. */
export async function loadLanguage(lang: string): Promise<void> {
  const language = primaryLanguage(lang);
  const loader = loaders.get(language);
  if (!loader || loaded.has(language)) return;
  const texts = await loader();
  loaded.set(language, texts);
  addShipped(language, texts.catalog);
}

/** An InputError's message, as far as the language has words for it. */
export function translateError(message: string, lang: string): string {
  return loaded.get(primaryLanguage(lang))?.translateError(message) ?? message;
}
