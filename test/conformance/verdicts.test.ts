import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { checkSpecimen, loadProfile, validate } from '../../src/core.js';
import { structure } from '../validation/helpers.js';
import { sharedPath } from './guides.js';

const cases = JSON.parse(readFileSync(sharedPath('faults', 'verdicts.json'), 'utf8'));
const ZONES = ['UTC', 'Europe/Berlin', 'America/St_Johns', 'Pacific/Kiritimati'];

/** For each verdict that a case may expect, the worst severities that meet it. */
const WORST_ALLOWED = {
  valid: ['none'],
  'no error': ['none', 'warning'],
  error: ['error'],
  'not passed': ['error', 'warning'],
};

async function issuesIn(zone, { resource, elements, definitions }) {
  vi.stubEnv('TZ', zone);
  const source = elements && structure('case', 'Specimen', {}, { differential: { element: elements } });
  const { issues } = await validate(resource, await loadProfile(source, { definitions, fhirVersion: 'R4' }));
  return { issues, bench: await checkSpecimen(resource) };
}

afterEach(() => vi.unstubAllEnvs());

describe.each(cases)('$about', (testCase) => {
  it(`is ${testCase.expect}`, async () => {
    const { issues } = await issuesIn('UTC', testCase);
    const worst = ['error', 'warning'].find((severity) => issues.some((issue) => issue.severity === severity));
    expect(WORST_ALLOWED[testCase.expect], JSON.stringify(issues)).toContain(worst ?? 'none');
  });

  it('has the same verdict in every time zone', async () => {
    const verdicts = [];
    for (const zone of ZONES) {
      const { issues, bench } = await issuesIn(zone, testCase);
      verdicts.push([...issues, ...bench].map(({ severity, path, messageId }) => [severity, path, messageId]));
    }
    expect(verdicts).toEqual(ZONES.map(() => verdicts[0]));
  });
});
