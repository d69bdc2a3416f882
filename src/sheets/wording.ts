import { pickers } from '../messages/en/pickers.js';
import { sheets } from '../messages/en/sheets.js';
import { loadTableLanguage } from '../messages/table-languages.js';
import { addEnglish, type MessageArgs, translate } from '../messages/wording.js';
import type { Issue, Severity } from '../validation/issue.js';

addEnglish(pickers);
addEnglish(sheets);

/** A sheet may be written in another language than the page's, so its words are looked up in all of these. */
export const LANGUAGES = ['en', 'de', 'fr', 'es'];

export async function loadLanguages(): Promise<void> {
  await Promise.all(LANGUAGES.map(loadTableLanguage));
}

export function sheetMessage(id: string, args?: MessageArgs, lang?: string): string {
  return translate(`sheet.${id}`, args, lang);
}

/** An issue before it is put into words. */
export interface Remark {
  readonly severity: Severity;
  readonly code: string;
  readonly id: string;
  readonly args?: MessageArgs;
}

export function issueOf({ severity, code, id, args }: Remark, path: string, lang?: string): Issue {
  return { severity, code, path, message: translate(id, args, lang), messageId: id, args, source: 'entry' };
}
