import { describe, expect, it } from 'vitest';
import { serializeResource } from '../../../src/fhir/serialize.js';
import { parseResource } from '../../../src/profile/reading/parse-resource.js';

const NS = 'xmlns="http://hl7.org/fhir"';
const XHTML = 'http://www.w3.org/1999/xhtml';
const specimen = (content: string) => `<Specimen ${NS}>${content}</Specimen>`;
const read = (content: string) => parseResource(specimen(content), { fhirVersion: 'R4' });

const JSON_TEXT = '{"resourceType":"Specimen","collection":{"quantity":{"value":2.50}},"note":[{"text":"Müller"}]}';
const XML = specimen(
  '\n<collection><quantity><value value="2.50"/></quantity></collection>\n<note><text value="Müller"/></note>',
);
const DECLARATION = '<?xml version="1.0" encoding="ISO-8859-1"?>\n';

describe('parseResource', () => {
  it.each([
    ['JSON with a mark', `\ufeff${JSON_TEXT}`],
    ['JSON in UTF-16', Buffer.from(JSON_TEXT, 'utf16le')],
    ['a Blob', new Blob([JSON_TEXT])],
    ['an ArrayBuffer', new TextEncoder().encode(JSON_TEXT).buffer],
    ['a view of part of a buffer', new DataView(new TextEncoder().encode(`xx${JSON_TEXT}`).buffer, 2)],
    ['XML with CRLF', XML.replaceAll('\n', '\r\n')],
    ['XML in Latin-1', Buffer.from(DECLARATION + XML, 'latin1')],
    ['XML after blank lines', `\n  ${DECLARATION}${XML}`],
    ['XML with comments', `<!-- <!DOCTYPE a> --><?app x?>${XML.replaceAll('\n', '<!-- <note/> -->')}`],
    ['XML with prefixes', XML.replace(/<(\/?)/g, '<$1f:').replace('xmlns', 'xmlns:f')],
    [
      'XML with a schema',
      XML.replace(NS, `${NS} xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:schemaLocation="a b"`),
    ],
  ])('reads %s like the clean file', async (_, input) => {
    expect(serializeResource(await parseResource(input))).toBe(JSON_TEXT);
  });

  it.each([
    [' \n', /is empty/],
    ['id;status', /neither JSON nor XML/],
    ['[{"resourceType":"Specimen"}]', /no "resourceType" at its top/],
    ['\n<!DOCTYPE html>\n<html><body>Sign in<br></body></html>', /HTML page.*\(line 2, column 1\).*login/],
    [`<!-- -->\n<!DOCTYPE Specimen [<!ENTITY a "b">]>${specimen('')}`, /DTD.*\(line 2, column 1\)/],
    ['<Specimen/>', /not a FHIR resource.*xmlns="http:\/\/hl7.org\/fhir"/],
    [specimen('\n<note>'), /Missing end tag for element note \(line 2, column 7\)/],
    [specimen('\n <f:note/>'), /undeclared namespace prefix "f" \(line 2, column 2\)/],
    [specimen('<status value="&nbsp;"/>'), /entity isn't defined: &nbsp;/],
    [Buffer.from(XML, 'latin1'), /not UTF-8 \(line 3, column 21\)/],
    [Buffer.from([0x1f, 0x8b]), /package or a compressed file/],
    [{ resourceType: 'Specimen' }, /text, or the bytes of a file/],
  ])('names what is wrong with input %#', async (input, message) => {
    await expect(parseResource(input)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  it('refuses a release that does not exist', async () => {
    await expect(parseResource(XML, { fhirVersion: 'R9' })).rejects.toThrow(/STU3, R4, R4B, R5/);
  });

  it('reads 16 MB and no more, counting bytes', async () => {
    const withText = (text: string) => `{"resourceType":"Basic","id":"${text}"}`;
    const room = 16 * 1024 * 1024 - withText('').length;
    expect((await parseResource(withText('x'.repeat(room)))).id).toHaveLength(room);
    const over = withText(`${'x'.repeat(room - 1)}ü`);
    for (const input of [over, Buffer.from(over), new Blob([over])]) {
      await expect(parseResource(input)).rejects.toThrow(/limit of 16 MB/);
    }
  });
});

describe('XML', () => {
  it.each([
    ['an unknown element', '<colour><name value="red"/></colour>', { colour: { name: 'red' } }],
    ['a surplus element', '<status value="a"/><status value="b"/>', { status: ['a', 'b'] }],
    [
      'a malformed number',
      '<collection><quantity><value value="2,5"/></quantity></collection>',
      { collection: { quantity: { value: '2,5' } } },
    ],
    [
      'a malformed boolean',
      '<extension url="u"><valueBoolean value="yes"/></extension>',
      { extension: [{ url: 'u', valueBoolean: 'yes' }] },
    ],
    ['text in place of a value', '<status>available</status>', { _status: { '#text': 'available' } }],
    ['an empty element', '<status/><type/>', { _status: {}, type: {} }],
    ['a stray attribute', '<type value="blood" text="x"/>', { type: { '@value': 'blood', '@text': 'x' } }],
    ['another namespace', '<status xmlns="urn:x" value="a"/>', { '{urn:x}status': 'a' }],
    [
      'names that JSON reserves',
      '<resourceType value="a"/><__proto__ value="b"/>',
      { '{http://hl7.org/fhir}resourceType': 'a', '{http://hl7.org/fhir}__proto__': 'b' },
    ],
    [
      'an unknown resource type',
      '<contained><Tube><id value="t"/></Tube></contained>',
      { contained: [{ resourceType: 'Tube', id: 't' }] },
    ],
    [
      'two resources in one place',
      '<contained><Basic/><Device/></contained>',
      { contained: [{ Basic: {}, Device: {} }] },
    ],
  ])('keeps %s', async (_, content, expected) => {
    expect(await read(content)).toStrictEqual({ resourceType: 'Specimen', ...expected });
  });

  it('gives a narrative its own namespace', async () => {
    const { text } = await read(
      `<text xmlns:h="${XHTML}"><h:div xml:lang="de"><h:p>a<![CDATA[<b>]]></h:p></h:div></text>`,
    );
    expect(text.div).toBe(`<div xmlns="${XHTML}" xml:lang="de"><p>a&lt;b&gt;</p></div>`);
  });

  it('reads a whole number with a plus sign', async () => {
    expect((await read('<extension><valueInteger value="+5"/></extension>')).extension).toEqual([{ valueInteger: 5 }]);
  });

  it('finds the release that fits, unless one is named', async () => {
    const xml = specimen('<feature><description value="Margin"/></feature>');
    expect((await parseResource(xml)).feature).toEqual([{ description: 'Margin' }]);
    expect((await parseResource(xml, { fhirVersion: 'R4' })).feature).toEqual({ description: 'Margin' });
  });

  it('reads a type of the supplied definitions', async () => {
    const element = [{ path: 'Rack.slot', max: '*', type: [{ code: 'integer' }] }];
    const definitions = [
      { resourceType: 'StructureDefinition', type: 'Rack', derivation: 'specialization', differential: { element } },
    ];
    expect((await parseResource(`<Rack ${NS}><slot value="4"/></Rack>`, { definitions })).slot).toEqual([4]);
  });

  it('allows the same depth as JSON', async () => {
    const nested = (levels: number, leaf = '') =>
      '<extension>'.repeat(levels - 1) + leaf + '</extension>'.repeat(levels - 1);
    const deepest = await read(nested(100, '<valueCode value="a"/>'));
    expect(await parseResource(serializeResource(deepest))).toEqual(deepest);
    for (const content of [nested(101), nested(100, '<valueCode id="a"/>'), nested(100_000)]) {
      await expect(read(content)).rejects.toThrow(/more than 100 levels/);
    }
  });
});
