import { describe, expect, it } from 'vitest';
import { parseResource } from '../../src/profile/reading/parse-resource.js';
import { validate } from '../../src/validation/validate.js';
import { BASE, brief, checker, extension, profileOf, RELEASES } from './helpers.js';

const why = { extension: [{ url: `${BASE}why`, valueString: 'unknown' }] };
const definitions = [extension('why', {})];

describe.each(RELEASES)('the JSON form in %s', async (release) => {
  const check = await checker({}, definitions, release);
  it.each([
    [{ status: 'available', note: [{ text: 'a' }], receivedTime: undefined }, []],
    [{ colour: 'red' }, ['unknownProperty at colour']],
    [{ _note: {} }, ['unknownProperty at _note']],
    [{ type: { text: 'a', resourceType: 'Specimen' } }, ['unknownProperty at type.resourceType']],
    [
      JSON.parse('{"__proto__": {"a": 1}, "constructor": 1}'),
      ['unknownProperty at __proto__', 'unknownProperty at constructor'],
    ],
    [{ fhir_comments: ['a'] }, ['unknownProperty at fhir_comments']],
    [{ note: [{ id: 'a_1', text: 'a' }] }, release === 'R5' ? ['format.id at note[0].id'] : []],
    [{ status: null }, ['null at status']],
    [{ status: '' }, ['emptyText at status']],
    [{ status: ['available'] }, ['list at status']],
    [{ status: { code: 'available' } }, ['notPrimitive at status']],
    [{ type: 'blood' }, ['notObject at type']],
    [{ note: { text: 'a' } }, ['notList at note']],
    [{ note: [] }, ['emptyList at note']],
    [{ note: [null] }, ['null at note[0]']],
    [{ note: [[{ text: 'a' }]] }, ['notObject at note[0]']],
    [{ note: [{ authorString: 'a' }] }, ['required at note[0].text']],
    [{ collection: { quantity: { value: '2' } } }, ['jsonType.number at collection.quantity.value']],
    [{ note: [{ text: 5 }] }, ['jsonType.string at note[0].text']],
    [{ type: { coding: [{ userSelected: 'true' }] } }, ['jsonType.boolean at type.coding[0].userSelected']],
    [
      { collection: { collectedDateTime: '2020', collectedPeriod: { start: '2020' } } },
      ['twoVariants at collection.collectedPeriod'],
    ],
    [{ collection: { collectedDateTime: '2020', _collectedDateTime: why } }, []],
    [{ _receivedTime: why }, []],
    [{ _receivedTime: 'a' }, ['extrasNotObject at receivedTime']],
    [{ _receivedTime: { value: '2020' } }, ['unknownProperty at receivedTime.value']],
    [{ status: 'available', _status: { extension: [{ url: `${BASE}why` }] } }, ['ext-1 at status.extension[0]']],
    [{ meta: { profile: [null, `${BASE}specimen`], _profile: [why, null] } }, []],
    [{ meta: { profile: [null], _profile: [null] } }, ['null at meta.profile[0]']],
    [{ resourceType: 'Patient' }, ['resourceType at Specimen']],
    [{ resourceType: undefined }, ['noResourceType at Specimen']],
    [
      {
        note: [
          { id: 'a', text: 'a' },
          { id: 'a', text: 'b' },
        ],
      },
      ['duplicateId at Specimen'],
    ],
  ])('%j', async (properties, expected) => expect(await check(properties)).toEqual(expected));
});

describe('primitives', async () => {
  const check = await checker({}, definitions);
  const valued = (key, value) => ({ extension: [{ url: `${BASE}why`, [key]: value }] });
  it.each([
    [{ id: 'a b' }, ['format.id at id']],
    [{ receivedTime: '2023-02-29' }, ['format.dateTime at receivedTime']],
    [{ receivedTime: '2023-02-28T10:00:00' }, ['format.zone at receivedTime']],
    [{ implicitRules: 'urn:oid:2.16.840.1' }, []],
    [{ implicitRules: 'urn:oid:1.2.3' }, ['format.oid at implicitRules']],
    [{ implicitRules: 'oid:2.16.840.1' }, ['format.oid at implicitRules']],
    [{ implicitRules: 'urn:uuid:nope' }, ['format.uuid at implicitRules']],
    [{ meta: { profile: ['my-profile'] } }, ['format.canonical at meta.profile[0]']],
    [valued('valueInteger', 2 ** 31), ['format.integer at extension[0].valueInteger']],
    [valued('valueDecimal', NaN), ['format.decimal at extension[0].valueDecimal']],
    [{ type: { text: 'a'.repeat(2 ** 20 + 1) } }, ['tooLong at type.text']],
    [{ type: { text: ' a' } }, ['warning: outerSpaces at type.text']],
    [{ type: { text: ' ' } }, ['warning: onlySpaces at type.text']],
    [{ type: { text: 'a\x1db' } }, ['warning: controlCharacters at type.text']],
    [{ _status: why }, ['valueRequired at status']],
    [{ identifier: [{ system: 'lab', value: '1' }] }, ['systemNotAbsolute at identifier[0].system']],
    [{ identifier: [{ system: 'urn:ietf:rfc:3986', value: '1' }] }, ['identifierNotUri at identifier[0].value']],
    [{ identifier: [{ system: 'urn:ietf:rfc:3986', value: 'urn:oid:2.16.840.1' }] }, []],
  ])('case %#', async (properties, expected) => expect(await check(properties)).toEqual(expected));

  it('checks the size and hash of an attachment', async () => {
    const file = (more) => valued('valueAttachment', { contentType: 'text/plain', data: 'YWJj', ...more });
    const errors = async (more) => (await check(file(more))).filter((issue) => !issue.startsWith('notChecked'));
    expect(await errors({ size: 3, hash: 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=' })).toEqual([]);
    expect(await errors({ size: 4, hash: 'YWJj' })).toEqual([
      'attachmentSize at extension[0].valueAttachment.size',
      'attachmentHash at extension[0].valueAttachment.hash',
    ]);
  });

  it('judges a number as it was written', async () => {
    const text = `{"resourceType": "Specimen", "extension": [{"url": "${BASE}why", "valueInteger": 1.0}]}`;
    const { issues } = await validate(await parseResource(text), await profileOf({}, definitions));
    expect(issues.map(brief)).toEqual(['format.integer at extension[0].valueInteger']);
  });
});

describe('cardinality', async () => {
  const check = await checker({
    note: { min: 2, max: '3' },
    request: { max: '0' },
    'collection.collected[x]': { min: 1, type: [{ code: 'dateTime' }] },
  });
  const note = (count) => Array.from({ length: count }, () => ({ text: 'a' }));
  it.each([
    [{ note: note(2) }, []],
    [{}, ['tooFew at note']],
    [{ note: note(1) }, ['tooFew at note']],
    [{ note: note(4) }, ['tooMany at note']],
    [{ note: note(2), request: [{ display: 'a' }] }, ['prohibited at request[0]']],
    [{ note: note(2), collection: { method: { text: 'a' } } }, ['required at collection.collected[x]']],
    [
      { note: note(2), collection: { collectedPeriod: { start: '2020' } } },
      ['choiceType at collection.collectedPeriod'],
    ],
  ])('%j', async (properties, expected) => expect(await check(properties)).toEqual(expected));
});
