import type { UncheckedReason, Verdict } from './model.js';

// Three-valued logic: "unchecked" spreads only where the answer depends on it.

export const PASSED: Verdict = { outcome: 'passed' };
export const FAILED: Verdict = { outcome: 'failed' };

export function unchecked(reason: UncheckedReason, subject: string): Verdict {
  return { outcome: 'unchecked', reason, subject };
}

export function not(verdict: Verdict): Verdict {
  return verdict === PASSED ? FAILED : verdict === FAILED ? PASSED : verdict;
}

export function some<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  let result = FAILED;
  for (const item of items) {
    const verdict = test(item);
    if (verdict === PASSED) return verdict;
    if (result === FAILED) result = verdict;
  }
  return result;
}

export function every<T>(items: readonly T[], test: (item: T) => Verdict): Verdict {
  return not(some(items, (item) => not(test(item))));
}

export function both(first: Verdict, second: () => Verdict): Verdict {
  if (first === FAILED) return first;
  const other = second();
  return other === FAILED || first === PASSED ? other : first;
}
