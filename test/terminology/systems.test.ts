import { expect, it } from 'vitest';
import { systemName, uriForOid } from '../../src/terminology/systems.js';

it.each([
  ['http://snomed.info/sct', 'SNOMED CT'],
  ['http://terminology.hl7.org/CodeSystem/v2-0487', 'HL7 v2 0487'],
  ['http://hl7.org/fhir/v3/NullFlavor', 'HL7 v3 NullFlavor'],
  ['http://example.org/tubes', undefined],
])('names %s', (uri, name) => {
  expect(systemName(uri)).toBe(name);
});

it.each([
  ['2.16.840.1.113883.6.1', 'http://loinc.org'],
  [' urn:oid:2.16.840.1.113883.6.96 ', 'http://snomed.info/sct'],
  ['1.2.3', undefined],
  ['', undefined],
])('finds the URI for the OID %j', (oid, uri) => {
  expect(uriForOid(oid)).toBe(uri);
});
