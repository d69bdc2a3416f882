import { addShipped, type Catalog, primaryLanguage } from './wording.js';

const loaders = new Map<string, () => Promise<{ catalog: Catalog }>>([
  ['de', () => import('./de/german.js')],
  ['es', () => import('./es/spanish.js')],
  ['fr', () => import('./fr/french.js')],
]);

/** Loads the texts that ship for a language. Any other language falls back to English. */
export async function loadLanguage(lang: string): Promise<void> {
  const language = primaryLanguage(lang);
  const loader = loaders.get(language);
  if (loader) addShipped(language, (await loader()).catalog);
}
