import { expect, test } from 'vitest';
import { registerMessages, translate } from '../../src/messages/wording.js';

test("a count picks its language's plural form, else the plain text", () => {
  registerMessages('pl', {
    'errorCount.one': '1 błąd',
    'errorCount.few': '{count} błędy',
    errorCount: '{count} błędów',
  });
  const texts = [1, 3, 5, 22].map((count) => translate('errorCount', { count }, 'pl-PL'));
  expect(texts).toEqual(['1 błąd', '3 błędy', '5 błędów', '22 błędy']);
});

test('a language tag that Intl refuses falls back to English', () => {
  expect(translate('errorCount', { count: 2 }, 'not_a tag')).toBe('2 to correct');
});
