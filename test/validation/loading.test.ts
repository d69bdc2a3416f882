import { afterEach, describe, expect, it, vi } from 'vitest';
import { frozenCopy } from '../../src/fhir/frozen-copy.js';
import { brief } from './helpers.js';

describe('before the engine has loaded', () => {
  afterEach(() => vi.doUnmock('fhirpath'));
  const resource = frozenCopy({
    resourceType: 'Specimen',
    collection: { collectedPeriod: { start: '2021', end: '2020' } },
  });

  async function fresh() {
    vi.resetModules();
    const base = await (await import('../../src/profile/load-profile.js')).loadProfile();
    return { base, ...(await import('../../src/validation/validate.js')) };
  }

  it('gives no verdict of valid, and keeps nothing of that run', async () => {
    const { base, validateNow, warmUp } = await fresh();
    expect(validateNow(resource, base)).toMatchObject({
      valid: false,
      issues: expect.arrayContaining([expect.objectContaining({ code: 'incomplete' })]),
    });
    await warmUp(base);
    expect(validateNow(resource, base).issues.map(brief)).toEqual(['per-1 at collection.collectedPeriod']);
  });

  it('rejects if the engine cannot be loaded', async () => {
    vi.doMock('fhirpath', () => Promise.reject(new Error('offline')));
    const { base, validate } = await fresh();
    await expect(validate(resource, base)).rejects.toThrow();
  });
});
