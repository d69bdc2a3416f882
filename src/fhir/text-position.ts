import { InputError } from './errors.js';

/** An error that names the line and column of an offset in the text, and what to do if there is advice. */
export function errorAt(text: string, offset: number, cause: string, advice?: string): InputError {
  let line = 1;
  let lineStart = 0;
  for (let index = 0; index < offset; index++) {
    const character = text[index];
    if (character === '\n' || (character === '\r' && text[index + 1] !== '\n')) {
      line++;
      lineStart = index + 1;
    }
  }
  return new InputError(`${cause} (line ${line}, column ${offset - lineStart + 1}).${advice ? ` ${advice}` : ''}`);
}

/** A short piece of the input for a message, with what cannot be seen spelled out. */
export function excerpt(text: string): string {
  const visible = text
    .slice(0, 40)
    .replace(/[^\P{Z} ]|\p{C}/gu, (character) => `<U+${hex(character.codePointAt(0)!).padStart(4, '0')}>`);
  return `"${visible}${text.length > 40 ? '…' : ''}"`;
}

function hex(value: number): string {
  return value.toString(16).toUpperCase();
}
