import { bench } from './bench.js';
import { codes } from './codes.js';
import { elements } from './elements.js';
import { form } from './form.js';
import { invariants } from './invariants.js';
import { labels } from './labels.js';
import { laboratoryCodes } from './laboratory-codes.js';
import { pickers } from './pickers.js';
import { servers } from './servers.js';
import { types } from './types.js';
import { validation } from './validation.js';

export { translateError } from './load-errors.js';

export const catalog = {
  ...bench,
  ...codes,
  ...elements,
  ...form,
  ...invariants,
  ...labels,
  ...laboratoryCodes,
  ...pickers,
  ...servers,
  ...types,
  ...validation,
};
