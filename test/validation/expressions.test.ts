import { describe, expect, it, vi } from 'vitest';
import { validate } from '../../src/validation/validate.js';
import { BASE, checker, colour, extension, profileOf, rule, slicing, SNOMED, structure, ucum } from './helpers.js';

const definitions = [extension('why', {}), structure('noted', 'Specimen', { note: { min: 1 } })];
const parent = (more) => ({
  parent: [{ reference: '#p' }],
  contained: [{ resourceType: 'Specimen', id: 'p', ...more }],
});
const collected = (properties) => ({ collection: properties });
const why = { extension: [{ url: `${BASE}why`, valueCode: 'late' }] };
const blood = { coding: [{ system: SNOMED, code: '87612001' }] };

describe("a profile's invariant", () => {
  it.each([
    ['', "Specimen.status = 'available'", { status: 'available' }, {}],
    [
      '',
      'collection.collected is dateTime',
      collected({ collectedDateTime: '2020' }),
      collected({ collectedPeriod: { start: '2020' } }),
    ],
    [
      '',
      'processing.time.as(Period).count() = 2',
      { processing: [{ timePeriod: { start: '2020' } }, { timePeriod: { end: '2020' } }] },
      { processing: [{ timeDateTime: '2020' }, { timeDateTime: '2021' }] },
    ],
    [
      '',
      'descendants().ofType(Quantity).exists()',
      collected({ duration: ucum(1, 'h') }),
      collected({ collectedDateTime: '2020' }),
    ],
    ['', `extension('${BASE}why').value = 'late'`, why, {}],
    ['', "parent.resolve().status = 'available'", parent({ status: 'available' }), parent({ status: 'unavailable' })],
    ['', 'parent.all(resolve() is Specimen and resolve() is DomainResource)', parent(), { parent: [{ display: 'a' }] }],
    ['', `parent.resolve().conformsTo('${BASE}noted')`, parent({ note: [{ text: 'a' }] }), parent()],
    ['', `conformsTo('${BASE}specimen') and status.exists()`, { status: 'available' }, {}],
    ['', 'type.coding.system = %sct', { type: blood }, { type: colour('red') }],
    ['type', `memberOf('${BASE}warm')`, { type: colour('red') }, { type: colour('blue') }],
    ['type', `memberOf('${BASE}fluids') or text.exists()`, { type: { ...blood, text: 'a' } }, { type: colour('blue') }],
    ['collection', "quantity < 1 'L'", collected({ quantity: ucum(5, 'mL') }), collected({ quantity: ucum(5, 'L') })],
    [
      'collection',
      'collected <= %resource.receivedTime',
      { ...collected({ collectedDateTime: '2020' }), receivedTime: '2021' },
      { ...collected({ collectedDateTime: '2022' }), receivedTime: '2021' },
    ],
    ['receivedTime', '$this <= now()', { receivedTime: '2020-01-01' }, { receivedTime: '2999-01-01' }],
    ['receivedTime', 'extension.exists() and hasValue().not()', { _receivedTime: why }, { receivedTime: '2020' }],
    [
      'type.text',
      "matches('^(a+)+$')",
      { type: { text: 'a'.repeat(5000) } },
      { type: { text: `${'a'.repeat(5000)}!` } },
    ],
    ['type.text', "replaceMatches('(\\\\d)-', '$1') = '12'", { type: { text: '1-2' } }, { type: { text: '1+2' } }],
    ['type.text', "matchesFull('\\\\d')", { type: { text: '1' } }, { type: { text: '12' } }],
  ])('on "%s": %s', async (id, expression, good, bad) => {
    const check = await checker({ [id]: rule(expression) }, definitions);
    expect(await check(good)).toEqual([]);
    expect(await check(bad)).toEqual([`lab-1 at ${id || 'Specimen'}`]);
  });

  it.each([
    ['status.exists(', 'syntax'],
    ['status.noSuchFunction()', 'failed'],
    [undefined, 'noExpression'],
    ['(1).repeat($this + 1).exists()', 'tooLong'],
    [`type.memberOf('${BASE}fluids')`, 'valueSet'],
    [`type.memberOf('${BASE}fluids').not()`, 'valueSet'],
    [`conformsTo('${BASE}absent')`, 'profile'],
    ['subject.resolve().active', 'reference'],
    ["status.matches('(?=a)(a+)+')", 'regex'],
  ])('%s is not checked, and does not block', async (expression, obstacle) => {
    const check = await checker({ '': rule(expression) });
    const issues = await check({ status: 'available', type: blood, subject: { reference: 'Patient/1' } });
    expect(issues).toEqual([`notChecked.invariant.${obstacle} at Specimen`]);
  });

  it("has its author's severity and words", async () => {
    const profile = await profileOf({ '': rule('false', { severity: 'warning' }) });
    expect(await validate({ resourceType: 'Specimen' }, profile)).toMatchObject({
      valid: true,
      issues: [{ severity: 'warning', key: 'lab-1', message: expect.stringMatching(/Keep the rule\.$/) }],
    });
  });

  it('judges each item by its own content', async () => {
    const check = await checker({ note: rule("author.exists() implies text = 'signed'") });
    const note = [
      { text: 'a' },
      { text: 'a', authorString: 'b' },
      { text: 'signed', authorString: 'b' },
      { text: 'a', authorReference: { display: 'b' } },
    ];
    expect(await check({ note })).toEqual(['lab-1 at note[1]', 'lab-1 at note[3]']);
  });

  it.each([
    ['', "note.slice(%profile, 'dated').all(author.exists())", 'Specimen'],
    ['note', "slice(%profile, 'dated').all(author.exists())", 'note[1]'],
  ])('can pick out a slice from "%s"', async (id, expression, path) => {
    const elements = { '': {}, note: slicing('exists', 'time'), 'note:dated': {}, 'note:dated.time': { min: 1 } };
    const check = await checker({ ...elements, [id]: { ...elements[id], ...rule(expression) } });
    expect(await check({ note: [{ text: 'a' }, { text: 'a', time: '2020', authorString: 'b' }] })).toEqual([]);
    expect(await check({ note: [{ text: 'a' }, { text: 'a', time: '2020' }] })).toEqual([`lab-1 at ${path}`]);
  });

  it('logs nothing', async () => {
    const log = vi.spyOn(console, 'log');
    const check = await checker({ '': rule("subject.trace('who').exists()") });
    expect(await check({ subject: { display: 'a' } })).toEqual([]);
    expect(log).not.toHaveBeenCalled();
    log.mockRestore();
  });
});
