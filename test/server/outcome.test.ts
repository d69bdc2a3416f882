import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { issuesFromOutcome } from '../../src/server/index.js';
import { runs } from '../fhir/property-runs.js';

const specimen = {
  resourceType: 'Specimen',
  contained: [{ resourceType: 'Substance', code: {} }],
  extension: [{ url: 'http://a.test/x' }, { url: 'http://a.test/y', valueString: 'y' }],
  identifier: [{ value: 'a' }, { value: 'b' }],
  status: 'available',
  collection: { collectedDateTime: '2020' },
  container: [{ description: 'a' }],
};
const read = (issue, resource?) => issuesFromOutcome({ resourceType: 'OperationOutcome', issue: [issue] }, resource);
const paths = (issue, resource?) => read(issue, resource).map(({ path }) => path);

describe('issuesFromOutcome', () => {
  it.each([
    ['Specimen.identifier[1].value', 'Specimen.identifier[1].value'],
    ['Specimen.collection.collected.ofType(dateTime)', 'Specimen.collection.collectedDateTime'],
    ['Specimen.collection.collected[x].ofType(FHIR.dateTime)', 'Specimen.collection.collectedDateTime'],
    ['(Specimen.collection.collected as Period).start', 'Specimen.collection.collectedPeriod.start'],
    ['Specimen.contained[0]/*Substance/s1*/.code', 'Specimen.contained[0].code'],
    ['Specimen.contained[0].ofType(Substance).code', 'Specimen.contained[0].code'],
    ['Bundle.entry[2].resource/*Specimen/null*/.status', 'Specimen.status'],
    ['Bundle.entry[0].resource.ofType(Specimen).status', 'Specimen.status'],
    ['Parameters.parameter[0].resource/*Specimen/1*/.status', 'Specimen.status'],
    ["Specimen.identifier.where(system='a.b').value", 'Specimen.identifier'],
    ['/f:Specimen/f:identifier[2]/f:value/@value', 'Specimen.identifier[1].value'],
    ['/f:Specimen/f:contained[1]/f:Substance/f:code', 'Specimen.contained[0].code'],
    ['/f:Bundle/f:entry[1]/f:resource/f:Specimen/f:status', 'Specimen.status'],
  ])('reads %s', (place, path) => {
    expect(paths({ expression: [place] })).toEqual([path]);
    expect(paths({ location: [place, 'Line[1] Col[20]'] }, specimen)).toEqual([path]);
  });

  it.each([
    ['Specimen.collection.collected', 'Specimen.collection.collectedDateTime'],
    ['Specimen.container.description', 'Specimen.container[0].description'],
    ['Specimen.identifier.value', 'Specimen.identifier'],
    ['Specimen.status.value', 'Specimen.status'],
    ['/f:Specimen/f:collection[1]/f:method', 'Specimen.collection.method'],
    ["Specimen.extension('http://a.test/y').value", 'Specimen.extension[1].valueString'],
    ["Specimen.extension.where(url = 'http://a.test/y')", 'Specimen.extension[1]'],
    ['/f:Specimen/f:extension[@url="http://a.test/y"]/f:valueString', 'Specimen.extension[1].valueString'],
    ['%resource.status', 'Specimen.status'],
    ['Patient.status', 'Specimen'],
    ['Bundle.entry[0].resource/*Patient/1*/.identifier[0]', 'Specimen'],
    ['http.name', 'Specimen'],
  ])('fits %s to the resource', (place, path) => expect(paths({ expression: [place] }, specimen)).toEqual([path]));

  it('prefers the expression, and gives an issue for each place', () => {
    const issue = { expression: ['Specimen.type', 'Specimen.status'], location: ['Specimen.note'] };
    expect(paths(issue)).toEqual(['Specimen.type', 'Specimen.status']);
  });

  it('counts a fatal issue as an error, and keeps its text as text', () => {
    expect(read({ severity: 'fatal', code: 'value', details: { text: '<b>No</b>' } }, specimen)).toEqual([
      { severity: 'error', code: 'value', path: 'Specimen', message: '<b>No</b>', source: 'server' },
    ]);
  });

  it('drops no issue, whatever it names', () => {
    const pieces = fc.constantFrom(...".[]()/'*@:", 'Specimen', '__proto__', 'extension', 'ofType', 'f:', '1', ' as ');
    const property = fc.property(fc.array(pieces), (parts) => {
      expect(paths({ expression: [`Specimen${parts.join('')}`] }, specimen)).toEqual([
        expect.stringMatching(/^Specimen(\.\w+(\[\d+\])?)*$/),
      ]);
    });
    fc.assert(property, runs(500));
  });
});
