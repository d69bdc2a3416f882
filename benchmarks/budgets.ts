/** Gzipped, in kB of 1,000 bytes. */
export const KILOBYTES = { editable: 70, validating: 230 };
