import { gzipSync } from 'node:zlib';
import { readInput } from '../../../src/profile/reading/definitions.js';
import { parseResource } from '../../../src/profile/reading/parse-resource.js';
import { packageOf, tarOf } from './archives.js';

const MB = 1024 * 1024;
const ROOT = '<Specimen xmlns="http://hl7.org/fhir">';

/** Bytes, so that the input itself is no part of the capped heap. */
function repeated(start: string, piece: string, end: string, megabytes: number) {
  const length = Buffer.byteLength(piece);
  const middle = Buffer.alloc(Math.floor((megabytes * MB) / length) * length, piece);
  return Buffer.concat([Buffer.from(start), middle, Buffer.from(end)]);
}

const json = (megabytes: number, digits = '2.5') =>
  repeated(
    '{"resourceType":"Specimen","container":[',
    `{"identifier":[{"value":"A-0001"}],"description":"Red top","capacity":{"value":${digits},"unit":"mL"}},\n`,
    '{}]}',
    megabytes,
  );

const xml = (megabytes: number) =>
  repeated(
    ROOT,
    '<container><description value="Red top"/><capacity><value value="2.50"/></capacity></container>\r\n',
    '</Specimen>',
    megabytes,
  );

const valueSet = (index: number) => ({ resourceType: 'ValueSet', id: `v${index}`, description: 'Text '.repeat(2000) });
const files = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`package/${index}.json`, valueSet(index)]));

const resource = (make) => ({ make, read: (bytes) => parseResource(bytes, { fhirVersion: 'R4' }) });
const archive = (make) => ({ make, read: readInput });

export const REFUSED = {
  'JSON, 17 MB': resource(() => json(17)),
  'JSON, 15 MB of nesting': resource(() => repeated('', '{"a":[', '', 15)),
  'XML, 15 MB of nesting': resource(() => repeated(ROOT, '<extension>', '', 15)),
  'XML, 15 MB of DTD': resource(() => repeated('<!DOCTYPE a [', '<!ENTITY a "&a;&a;">', `]>${ROOT}`, 15)),
  'package, 2 GB unpacked': archive(async () => {
    const withoutEnd = (await tarOf(files(100))).subarray(0, -1024);
    return Buffer.concat(Array(2048).fill(gzipSync(withoutEnd)));
  }),
};

export const ACCEPTED = Object.fromEntries(
  [0.15, 1.5, 15].flatMap((size) => [
    [`JSON, ${size} MB`, resource(() => json(size))],
    [`JSON with 2.50, ${size} MB`, resource(() => json(size, '2.50'))],
    [`XML, ${size} MB`, resource(() => xml(size))],
    [`package, ${size * 10} MB unpacked`, archive(() => packageOf(files(size * 1000)))],
  ]),
);
