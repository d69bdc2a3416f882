import { loadLanguage } from './languages.js';
import { addShipped, type Catalog, primaryLanguage } from './wording.js';

const loaders = new Map<string, () => Promise<{ catalog: Catalog }>>([
  ['de', () => import('./de/table.js')],
  ['es', () => import('./es/table.js')],
  ['fr', () => import('./fr/table.js')],
]);

/** As `loadLanguage`, with the texts of the table and of sheets. */
export async function loadTableLanguage(lang: string): Promise<void> {
  const language = primaryLanguage(lang);
  const [own] = await Promise.all([loaders.get(language)?.(), loadLanguage(lang)]);
  if (own) addShipped(language, own.catalog);
}
