export { absentReasonOf, mayBeAbsent, setAbsentReason } from './absence.js';
export { containedIn, referenceTo } from './contained.js';
export { childCursor, type Cursor, cursorsOf } from './cursor.js';
export { Draft } from './draft.js';
export * from './edits.js';
export { emit, fixedValueOf, hasContent } from './emit.js';
export {
  childElement,
  type Entry,
  type StoredValue,
  holderOf,
  isMalformed,
  isWithin,
  type Problem,
  withSlices,
} from './entry.js';
export { lackingPart } from './fixed.js';
export { locate, type Location } from './locate.js';
export { entriesOf, strayKeys } from './open.js';
export { orderCounts } from './order.js';
export { holdsProblem, problemsAt } from './problems.js';
