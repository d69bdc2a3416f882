import { RE2JS } from 're2js';

// A profile's regular expression runs on RE2, whose time is linear, so that none can freeze the page.
const compiled = new Map<string, RE2JS | undefined>();
const MAX_BACKTRACKING_STEPS = 1e7;

function linear(pattern: string): RE2JS | undefined {
  if (!compiled.has(pattern)) {
    try {
      compiled.set(pattern, RE2JS.compile(RE2JS.translateRegExp(pattern), RE2JS.DOTALL));
    } catch {
      compiled.set(pattern, undefined);
    }
  }
  return compiled.get(pattern);
}

/** RE2 has no look-ahead or back-reference. The platform's engine may stand in where it cannot backtrack for long. */
function bounded(pattern: string, text: string, flags: string): RegExp | undefined {
  const bare = pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, 'x').replaceAll('(?', '(');
  const count = (operator: RegExp): number => bare.match(operator)?.length ?? 0;
  const steps = (text.length + 1) ** (count(/[*+]|\{\d+,/g) + 1) * 2 ** count(/[?|]/g);
  if (/\)[*+{]/.test(bare) || steps > MAX_BACKTRACKING_STEPS) return undefined;
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** Whether the pattern is found in the text; undefined if it cannot be run safely. */
export function findsMatch(pattern: string, text: string): boolean | undefined {
  return linear(pattern)?.matcher(text).find() ?? bounded(pattern, text, 's')?.test(text);
}

export function matchesWhole(pattern: string, text: string): boolean | undefined {
  return findsMatch(`^(?:${pattern})$`, text);
}

export function replaceMatches(pattern: string, text: string, replacement: string): string | undefined {
  const fallback = (): string | undefined => {
    const expression = bounded(pattern, text, 'gs');
    return expression && text.replace(expression, replacement);
  };
  return linear(pattern)?.matcher(text).replaceAll(replacement) ?? fallback();
}
