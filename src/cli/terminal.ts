export const EXIT = { ok: 0, invalid: 1, badInput: 2 } as const;

export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array>;
  out(text: string): void;
  err(text: string): void;
}

/** One line of output. Text from a file must not move the cursor or fake a line. */
export function line(text: string): string {
  return `${text.replace(/\p{Cc}+/gu, ' ')}\n`;
}
