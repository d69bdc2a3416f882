import { addShipped, type Catalog, primaryLanguage } from './wording.js';

const loaders = new Map<string, () => Promise<{ catalog: Catalog }>>([]);

/** Loads the texts that ship for a language. Any other language falls back to English. */
export async function loadLanguage(lang: string): Promise<void> {
  const language = primaryLanguage(lang);
  const loader = loaders.get(language);
  if (loader) addShipped(language, (await loader()).catalog);
}
