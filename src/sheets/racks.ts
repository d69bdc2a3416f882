const NO_TUBE =
  /^(no[ _-]?(read|scan|tube|code|barcode|decode)|empty|unread(able)?|(tube[ _])?not[ _]?(read|found)|error|(read|scan|decode)[ _]?(error|fail(ed|ure)?))$/i;

/** Whether it is what a rack scanner writes for a place that holds no tube, or none that it can read. */
export function isNoTube(text: string): boolean {
  return NO_TUBE.test(text);
}

/** Whether it names a place in a rack or on a plate, such as `A1` or `H12`. */
export function isPosition(text: string): boolean {
  return /^[A-P][:-]?(0?[1-9]|1\d|2[0-4])$/i.test(text);
}

export function isRowLetter(text: string): boolean {
  return /^[A-P]$/i.test(text);
}

/** The place that a row of a scan names, in one cell or as a letter beside a number. */
export function placeIn(row: readonly string[]): string | undefined {
  const pairs = row.flatMap((text, at) => (isRowLetter(text) ? [text + row[at + 1], text + row[at - 1]] : []));
  return [...row, ...pairs].find(isPosition);
}

/** Joins a row and a column as `A1`, and a rack and a place as `Box 7: A1`. */
export function joinPlace(first: string, second: string): string {
  return first && second && !isRowLetter(first) ? `${first}: ${second}` : first + second;
}
