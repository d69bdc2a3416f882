import { importing } from '../../../messages/en/import.js';
import { addEnglish, type MessageArgs, translate } from '../../../messages/wording.js';

addEnglish(importing);

export type Translate = (id: string, args?: MessageArgs) => string;

/** Words the messages of the import, the export and the rack view. */
export function translatorFor(lang: string): Translate {
  return (id, args) => translate(id, args, lang);
}

/** The first few of a list that may be very long. */
export function firstOf(items: readonly (string | number)[], count: number): string {
  return items.slice(0, count).join(', ') + (items.length > count ? ` … (+${items.length - count})` : '');
}
