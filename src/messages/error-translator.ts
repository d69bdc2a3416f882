/**
 * The engine words an InputError in English, for logs and the command. On screen, the sentences in it that `texts`
 * lists are replaced. In a text, `$1` and `$2` stand for what varies, such as a file's name.
 */
export function errorTranslator(texts: Readonly<Record<string, string>>): (message: string) => string {
  // What varies may hold dots, as a URL does, so a final dot counts only at the end of a sentence.
  const patternOf = (english: string): RegExp =>
    new RegExp(
      english
        .replace(/[.(){]/g, '\\$&')
        .replace(/\$\d/g, '(.*?)')
        .replace(/\.$/, '.(?= |$)'),
      'g',
    );
  return (message) =>
    Object.entries(texts).reduce((text, [english, own]) => text.replace(patternOf(english), own), message);
}
