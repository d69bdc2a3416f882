import type { Rule } from '../node.js';
import { attachmentRule } from './attachment.js';
import { bundleEntryRule } from './bundle.js';
import { rangeRule } from './range.js';
import { sizeRule } from './size.js';

/** The rules that most resources never meet. `walk.ts` says for which shapes they are loaded. */
export const ON_DEMAND_RULES: readonly Rule[] = [sizeRule, rangeRule, attachmentRule, bundleEntryRule];
