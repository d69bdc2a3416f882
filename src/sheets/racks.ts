/** Whether it is what a rack scanner writes for a place that holds no tube, or none that it can read. */
export function isNoTube(text: string): boolean {
  return /^(no[ _-]?(read|scan|tube|code|barcode|decode)|empty|unreadable|not[ _]?read)$/i.test(text);
}

/** Whether it names a place in a rack or on a plate, such as `A1` or `H12`. */
export function isPosition(text: string): boolean {
  return /^[A-P][:-]?(0?[1-9]|1\d|2[0-4])$/i.test(text);
}
