import { loadLanguage } from '../../messages/languages.js';
import { primaryLanguage } from '../../messages/wording.js';

function statedLanguage(element: Element | undefined): string {
  return element
    ? (element.closest('[lang]')?.getAttribute('lang') ?? statedLanguage((element.getRootNode() as ShadowRoot).host))
    : '';
}

function isTag(tag: string): boolean {
  return /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag);
}

/** The form's language, from the nearest `lang`, and the locale for dates and numbers: the user's own if it fits. */
export function languageOf(element: Element): { lang: string; locale: string } {
  const stated = statedLanguage(element).replace('_', '-');
  const lang = isTag(stated) ? stated : isTag(primaryLanguage(stated)) ? primaryLanguage(stated) : '';
  const own = navigator.languages.filter(isTag).find((tag) => !lang || primaryLanguage(tag) === lang.toLowerCase());
  return { lang: lang || 'en', locale: own ?? (lang || 'en-US') };
}

/** English stands in for a language that cannot be had. */
export function loadLanguageIfPossible(lang: string): Promise<void> {
  return loadLanguage(lang).catch(() => undefined);
}
