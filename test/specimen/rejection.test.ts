import { describe, expect, it } from 'vitest';
import { rejectSpecimen } from '../../src/specimen/index.js';
import { errorsOf } from './errors.js';
import { CLOTTED, RELEASES, specimen } from './fixtures.js';

describe('rejectSpecimen', () => {
  it('adds the reason to the conditions, once', () => {
    const rejected = rejectSpecimen(specimen({ condition: [{ text: 'Cool' }] }), CLOTTED);
    expect(rejected).toEqual(specimen({ status: 'unsatisfactory', condition: [{ text: 'Cool' }, CLOTTED] }));
    expect(rejectSpecimen(rejected, CLOTTED)).toEqual(rejected);
  });

  it('writes a note in STU3', () => {
    expect(rejectSpecimen(specimen(), CLOTTED, { fhirVersion: 'STU3' }).note).toEqual([{ text: 'Rejected: Clotted' }]);
  });

  it('drops a generated narrative, and keeps any other', () => {
    const textAfter = (status) => rejectSpecimen(specimen({ text: { status } }), 'Leaked').text;
    expect([textAfter('generated'), textAfter('additional')]).toEqual([undefined, { status: 'additional' }]);
  });

  it.each(RELEASES)('is valid in %s', async (fhirVersion) => {
    expect(await errorsOf(rejectSpecimen(specimen(), 'Leaked', { fhirVersion }), fhirVersion)).toEqual([]);
  });

  it.each(['', '  ', {}, undefined])('refuses the reason %j', (reason) => {
    expect(() => rejectSpecimen(specimen(), reason)).toThrow('Give a reason');
  });
});
