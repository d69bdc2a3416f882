/** Gzipped, in kB of 1,000 bytes. */
export const KILOBYTES = { editable: 60, validating: 260 };
