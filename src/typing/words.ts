import { plainText } from './text.js';

/** Text as it is compared: in small letters, without accents, and with single spaces. */
export function foldWords(text: string): string {
  return plainText(text)
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ß/g, 'ss');
}
