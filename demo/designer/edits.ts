import type { ConfigText } from 'fhir-specimen-form/core';

/** A copy with the changes, in which a property that is given as undefined is gone. */
export function withChanged<Value extends object>(value: Value, changes: Partial<Value>): Value {
  return Object.fromEntries(Object.entries({ ...value, ...changes }).filter(([, each]) => each !== undefined)) as Value;
}

export function moved<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]!);
}

function byLanguage(text: ConfigText | undefined): Readonly<Record<string, string>> {
  return typeof text === 'string' ? { en: text } : (text ?? {});
}

/** What was written for this very language. Plain text counts as English. */
export function textIn(text: ConfigText | undefined, lang: string): string {
  return byLanguage(text)[lang] ?? '';
}

/** What the form shows in this language. */
export function shownIn(text: ConfigText | undefined, lang: string): string | undefined {
  const texts = byLanguage(text);
  return texts[lang] ?? texts.en ?? Object.values(texts)[0];
}

/** The text with one language changed, and the others kept. */
export function withText(text: ConfigText | undefined, lang: string, typed: string): ConfigText | undefined {
  const texts = withChanged(byLanguage(text), { [lang]: typed.trim() ? typed : undefined });
  return Object.keys(texts).some((each) => each !== 'en') ? texts : texts.en;
}
