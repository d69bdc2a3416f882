import { RE2JS } from 're2js';
import { translateJavaRegex } from './java-regex.js';

// A profile's regular expression runs on RE2, whose time is linear, so that none can freeze the page.
const compiled = new Map<string, { source?: string; linear?: RE2JS }>();
const MAX_BACKTRACKING_STEPS = 1e7;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function compile(pattern: string): { source?: string; linear?: RE2JS } {
  if (!compiled.has(pattern)) {
    const source = attempt(() => translateJavaRegex(pattern));
    const forRe2 = source?.replaceAll('\\u{', '\\x{').replace(/\(\?<(?=\w)/g, '(?P<');
    const linear = forRe2 === undefined ? undefined : attempt(() => RE2JS.compile(forRe2, RE2JS.DOTALL));
    compiled.set(pattern, { source, linear });
  }
  return compiled.get(pattern)!;
}

/** RE2 has no look-ahead or back-reference. The platform's engine may stand in where it cannot backtrack for long. */
function bounded(pattern: string, text: string, flags: string): RegExp | undefined {
  const source = compile(pattern).source?.replaceAll('\\A', '^').replaceAll('\\z', '$');
  if (source === undefined) return undefined;
  const bare = source.replace(/\\u\{\w+\}|\\.|\[[^\]]*\]/g, 'x').replaceAll('(?', '(');
  const count = (operator: RegExp): number => bare.match(operator)?.length ?? 0;
  const steps = (text.length + 1) ** (count(/[*+]|\{\d+,/g) + 1) * 2 ** count(/[?|]/g);
  return /\)[*+{]/.test(bare) || steps > MAX_BACKTRACKING_STEPS ? undefined : attempt(() => new RegExp(source, flags));
}

/** Whether a Java pattern is found in the text; undefined if it cannot be run, or not safely. */
export function findsMatch(pattern: string, text: string): boolean | undefined {
  return compile(pattern).linear?.matcher(text).find() ?? bounded(pattern, text, 'su')?.test(text);
}

export function matchesWhole(pattern: string, text: string): boolean | undefined {
  // A closing `\Z` adds nothing here, and its translation would let a last line break through.
  return findsMatch(`\\A(?:${pattern.replace(/(?<!\\)\\Z$/, '')})\\z`, text);
}

export function replaceMatches(pattern: string, text: string, javaReplacement: string): string | undefined {
  const replacement = javaReplacement.replace(/\$\{(\w+)\}/g, '$$<$1>');
  const replaced = compile(pattern).linear?.matcher(text).replaceAll(replacement);
  const fallback = replaced === undefined ? bounded(pattern, text, 'gsu') : undefined;
  return fallback ? text.replace(fallback, replacement) : replaced;
}
