import type { Invariant } from '../../profile/model.js';

type Correction = (published: string) => string;

/** Two ends in the same unit, coded or not, compare by their values. In different units, both must be UCUM. */
function orderedQuantities(low: string, high: string): Correction {
  const same = (name: string): string => `(${low}.${name} & '') = (${high}.${name} & '')`;
  const sameUnit = `${same('code')} and (${low}.code.exists() or ${same('unit')})`;
  const bothUcum = `${low}.system = %ucum and ${high}.system = %ucum`;
  return (published) => {
    // R5 allows for the values' precision, and lets units that cannot be compared pass.
    const lenient = published.includes('lowBoundary');
    const byValue = lenient
      ? `${low}.value.lowBoundary() <= ${high}.value.highBoundary()`
      : `${low}.value <= ${high}.value`;
    const absent = lenient
      ? `${low}.value.hasValue().not() or ${high}.value.hasValue().not()`
      : `${low}.empty() or ${high}.empty()`;
    const converted = `(${low} <= ${high})${lenient ? '.allTrue()' : ''}`;
    const convertible = `${bothUcum} and ${low}.value.hasValue() and ${high}.value.hasValue()`;
    return `iif(${absent}, true, iif(${sameUnit}, ${byValue}, iif(${convertible}, ${converted}, ${lenient})))`;
  };
}

/** Published expressions that do not say what their rule says, by key and by a text that tells the faulty wording. */
const CORRECTIONS: readonly [key: string, faultyText: string, correction: Correction][] = [
  // Empty without a `reference`, and searches all contained resources for each one.
  ['ref-1', "startsWith('#')", () => "iif(reference.startsWith('#'), reference.resolve().exists(), true)"],
  // The same expression as txt-1, for another rule.
  ['txt-2', 'html', () => 'htmlHasContent()'],
  ['rng-2', 'low', orderedQuantities('low', 'high')],
  ['inv-2', 'lowNumerator <= highNumerator', orderedQuantities('lowNumerator', 'highNumerator')],
  ['ratrng-2', 'lowNumerator', orderedQuantities('lowNumerator', 'highNumerator')],
  // Fails on more than one `when`.
  [
    'tim-9',
    '(when in (',
    () => "offset.empty() or (when.exists() and when.where($this in ('C' | 'CM' | 'CD' | 'CV')).empty())",
  ],
  // These three are empty, and so fail, when the element is absent.
  ['obs-7', 'code!=component.code', () => 'value.empty() or (code in component.code).not()'],
  ['bdl-8', 'fullUrl.contains', (published) => `fullUrl.empty() or (${published})`],
  ['ras-2', 'probability is decimal', (published) => `probability.empty() or (${published})`],
  ['que-7', 'answer is Boolean', (published) => published.replace('is Boolean', 'is boolean')],
];

/** The expression to evaluate for an invariant. */
export function correctedExpression({ key, expression }: Invariant): string | undefined {
  if (!expression) return undefined;
  const correction = CORRECTIONS.find((entry) => entry[0] === key && expression.includes(entry[1]))?.[2];
  // Before R5, `as()` filtered a collection, which is now the job of `ofType()`.
  return (correction?.(expression) ?? expression).replace(
    /('(?:\\.|[^'\\])*')|\.as\(/g,
    (_, text?: string) => text ?? '.ofType(',
  );
}
