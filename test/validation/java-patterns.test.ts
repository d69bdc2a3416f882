import { describe, expect, it } from 'vitest';
import { BASE, checker, colour, COLOURS, CORE, rule, valueSet } from './helpers.js';

const r = String.raw;
const note = (text) => ({ note: [{ text }] });
const asInvariant = (pattern, name = 'matchesFull') =>
  checker({ 'note.text': rule(`${name}('${pattern.replaceAll('\\', '\\\\')}')`) });
const asExtension = (valueString) => checker({ 'note.text': { extension: [{ url: `${CORE}regex`, valueString }] } });

describe("a pattern in Java's syntax", () => {
  it.each([
    [r`\p{Alpha}+`, 'Abc', 'Äbc'],
    [r`[\p{Upper}\p{Digit}-]+`, 'A-1', 'a-1'],
    [r`\p{Punct}\P{Alnum}\p{XDigit}`, '_ f', '_ g'],
    [r`\p{IsAlphabetic}\p{IsGreek}\pL\p{Lu}`, 'äβ語É', 'äb語É'],
    [r`[a-z&&[^aeiou]]+`, 'xyz', 'xaz'],
    [r`[\p{L}&&[^\p{Lu}]]`, 'é', 'É'],
    [r`[^a-c[x-z]]`, 'm', 'y'],
    [r`[a-c[x-z]]+`, 'az', 'am'],
    [r`[&&a-c]`, 'a', 'd'],
    [r`[[:digit:]]+`, '12', 'd'],
    [r`a\hb\H`, 'a\u00a0bc', 'a\nbc'],
    [r`a\Rb\vc`, 'a\r\nb\nc', 'a b\nc'],
    [r`\Aab\Z`, 'ab', 'ab\n'],
    [r`\Q1.5[\E\x41\u00e4\0101\x{1F9EA}`, '1.5[AäA🧪', '1x5[AäA🧪'],
    [r`(?i)s[^a]\W`, 'SB-', 'SA-'],
    [r`[]\w.-]{2}\-`, '].-', '[.-'],
    [r`(?=\p{Upper})\p{Alnum}+\z`, 'Ab1', 'ab1'],
    [r`(?<twice>\h)\k<twice>x`, '  x', ' \tx'],
  ])('%s', async (pattern, good, bad) => {
    for (const [check, failure] of [
      [await asInvariant(pattern), 'lab-1'],
      [await asExtension(pattern), 'regex'],
    ]) {
      expect(await check(note(good))).toEqual([]);
      expect(await check(note(bad))).toEqual([`${failure} at note[0].text`]);
    }
  });

  it.each([r`\p{InGreek}`, r`\p{javaLowerCase}`, r`\X`, r`\Ga`, 'a++', '(?>a)', '(?x) a', r`(?U)\w`, '[z-a]', '[a'])(
    '%s is not checked',
    async (pattern) => {
      expect(await (await asExtension(pattern))(note('a'))).toEqual(['notChecked.regex at note[0].text']);
    },
  );

  it('finds an end before a last line break', async () => {
    expect(await (await asInvariant(r`b\Z`, 'matches'))(note('ab\n'))).toEqual([]);
  });

  it('replaces a group by its name', async () => {
    const check = await checker({ 'note.text': rule("replaceMatches('(?<first>a)b', 'b${first}') = 'ba'") });
    expect(await check(note('ab'))).toEqual([]);
  });

  it('takes flags', async () => {
    expect(await (await checker({ 'note.text': rule("matches('^ab$', 'i')") }))(note('AB'))).toEqual([]);
  });

  it("is read in a value set's filter too", async () => {
    const filter = [{ property: 'code', op: 'regex', value: r`[\p{Lower}&&[^b]]+` }];
    const binding = { strength: 'required', valueSet: `${BASE}some` };
    const check = await checker({ type: { binding } }, [valueSet('some', [{ system: COLOURS, filter }])]);
    expect(await check({ type: colour('red') })).toEqual([]);
    expect(await check({ type: colour('blue') })).toEqual(['binding.error at type']);
  });
});
