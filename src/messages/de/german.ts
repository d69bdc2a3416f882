import { bench } from './bench.js';
import { codes } from './codes.js';
import { elements } from './elements.js';
import { form } from './form.js';
import { invariants } from './invariants.js';
import { labels } from './labels.js';
import { pickers } from './pickers.js';
import { servers } from './servers.js';
import { types } from './types.js';
import { validation } from './validation.js';

export const catalog = {
  ...bench,
  ...codes,
  ...elements,
  ...form,
  ...invariants,
  ...labels,
  ...pickers,
  ...servers,
  ...types,
  ...validation,
};
