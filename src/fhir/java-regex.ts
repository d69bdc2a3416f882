// Profile authors test their patterns with HL7's validator, so the patterns are Java's. Each set of characters is
// worked out here and written as plain ranges, which RE2 and JavaScript read alike.

/** Sorted ranges of code points that do not overlap. */
type CharacterSet = readonly (readonly [first: number, last: number])[];

const LAST = 0x10ffff;

function complement(set: CharacterSet): CharacterSet {
  const gaps: [number, number][] = [];
  let next = 0;
  for (const [first, last] of [...set].sort((a, b) => a[0] - b[0])) {
    if (first > next) gaps.push([next, first - 1]);
    next = Math.max(next, last + 1);
  }
  return next > LAST ? gaps : [...gaps, [next, LAST]];
}

const intersection = (sets: CharacterSet[]): CharacterSet => complement(sets.flatMap(complement));

/** The contents of a JavaScript class for each of Java's named sets. The POSIX ones are ASCII. */
const NAMED_SETS = new Map(
  Object.entries({
    d: '0-9',
    w: '\\w',
    s: '\t-\r ',
    h: '\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000',
    v: '\n-\r\x85\u2028\u2029',
    lower: 'a-z',
    upper: 'A-Z',
    ascii: '\0-\x7f',
    alpha: 'A-Za-z',
    digit: '0-9',
    alnum: '0-9A-Za-z',
    punct: '!-/:-@[-`{-~',
    graph: '!-~',
    print: ' -~',
    blank: ' \t',
    cntrl: '\0-\x1f\x7f',
    xdigit: '0-9A-Fa-f',
    space: '\t-\r ',
  }),
);
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };
const LINE_BREAK = '(?:\\r\\n|[\\n\\r\x85\u2028\u2029])';
const ANCHORS: Readonly<Record<string, string>> = { '\\Z': `${LINE_BREAK}?\\z`, '\\R': `(?:${LINE_BREAK}|[\v\f])` };

const QUOTED = /\\Q(.*?)(?:\\E|$)|\\./gs;
const CHARACTER = /\\(?:[pPxu]\{[^}]*\}|[pPc].|x\w\w|u[dD][89abAB]\w\w\\u\w{4}|u\w{4}|0[0-3]?[0-7]{1,2}|.)|[^\\]/suy;
const OPERATOR = /\(\?(?:<\w+>|<?[=!]|[ims-]*[:)])|\((?!\?)|\{\d+(?:,\d*)?\}|[)|*+?.^$]|\\(?:[AzZRbB1-9]|k<\w+>)/y;

const knownSets = new Map<string, CharacterSet>();

/** Asks the platform which characters a JavaScript class has. Throws if it does not know a property. */
function setOf(contents: string): CharacterSet {
  if (!knownSets.has(contents)) {
    const expression = new RegExp(`[${contents}]`, 'u');
    const ranges: [number, number][] = [];
    for (let code = 0, end = contents.startsWith('\\p') ? LAST : 0x3000; code <= end; code++) {
      if (!expression.test(String.fromCodePoint(code))) continue;
      if (ranges.at(-1)?.[1] === code - 1) ranges.at(-1)![1] = code;
      else ranges.push([code, code]);
    }
    knownSets.set(contents, ranges);
  }
  return knownSets.get(contents)!;
}

function propertySet(name: string): CharacterSet {
  const posix = /^[A-Z]\w\w/.test(name) && NAMED_SETS.get(name.toLowerCase());
  if (posix) return setOf(posix);
  const property = name.replace(/^(Is|sc=|script=|gc=|general_category=)/, '').replace(/^Digit$/, 'Nd');
  try {
    return setOf(`\\p{${property}}`);
  } catch {
    return setOf(`\\p{Script=${property}}`);
  }
}

/** What one character or escape stands for. */
function meaningOf(token: string): number | CharacterSet {
  if (token[0] !== '\\') return token.codePointAt(0)!;
  const letter = token[1]!;
  const rest = token.slice(2).replace(/^\{|\}$/g, '');
  if (/[pdwshv]/i.test(letter)) {
    const set = /p/i.test(letter) ? propertySet(rest) : setOf(NAMED_SETS.get(letter.toLowerCase())!);
    return /[A-Z]/.test(letter) ? complement(set) : set;
  }
  if (letter === 'c') return rest.charCodeAt(0) ^ 64;
  if (letter === '0') return parseInt(`0${rest}`, 8);
  if (/[xu]/.test(letter)) return String.fromCodePoint(...rest.split('\\u').map((hex) => +`0x${hex}`)).codePointAt(0)!;
  if (/[a-z\d]/i.test(letter) && !CONTROL_ESCAPES[letter]) throw new SyntaxError(`Unknown escape ${token}`);
  return CONTROL_ESCAPES[letter] ?? token.codePointAt(1)!;
}

function write(item: number | CharacterSet): string {
  if (typeof item === 'number')
    return item < 256 ? `\\x${item.toString(16).padStart(2, '0')}` : `\\u{${item.toString(16)}}`;
  // A set of all but a few is written as a negation, so that `(?i)[^a]` refuses `A` too.
  const others = complement(item);
  const negated = !item.length || (others.length > 0 && item.at(-1)![1] === LAST);
  return `[${negated ? '^' : ''}${(negated ? others : item).map((range) => range.map(write).join('-')).join('')}]`;
}

/** A Java pattern in JavaScript's syntax, plus `\A` and `\z`. Throws if it is malformed or has no translation. */
export function translateJavaRegex(java: string): string {
  const pattern = java.replace(QUOTED, (escape, quoted?: string) => quoted?.replace(/[^a-z\d]/giu, '\\$&') ?? escape);
  let position = 0;

  function take(expression: RegExp): string | undefined {
    expression.lastIndex = position;
    const token = expression.exec(pattern)?.[0];
    position += token?.length ?? 0;
    return token;
  }

  function readItem(): number | CharacterSet {
    if (take(/\[/y)) return readClass();
    const token = take(CHARACTER);
    if (!token) throw new SyntaxError('The pattern ends too early.');
    return meaningOf(token);
  }

  function readClass(): CharacterSet {
    const posix = take(/:[a-z]{5,6}:\]/y);
    if (posix) return propertySet(posix[1]!.toUpperCase() + posix.slice(2, -2));
    const negated = take(/\^/y);
    const operands: CharacterSet[] = [[]];
    do {
      if (take(/&&/y) && operands[0]!.length) operands.push([]);
      const item = readItem();
      const last = typeof item === 'number' && take(/-(?![[\]]|\\[pdwshv])/iy) ? readItem() : item;
      if (typeof item === 'number' && item > Number(last)) throw new SyntaxError('A range runs backwards.');
      operands.push([...operands.pop()!, ...(typeof item === 'number' ? [[item, Number(last)] as const] : item)]);
    } while (!take(/\]/y));
    return negated ? complement(intersection(operands)) : intersection(operands);
  }

  let result = '';
  while (position < pattern.length) {
    const operator = take(OPERATOR);
    if (!operator && take(/\(/y)) throw new SyntaxError('Unknown kind of group.');
    result += operator ? (ANCHORS[operator] ?? operator) : write(readItem());
  }
  return result;
}
