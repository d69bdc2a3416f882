import { describe, expect, it, vi } from 'vitest';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';

describe('a core value set that is not yet loaded', () => {
  it.each(FHIR_VERSIONS)('%s offers the v2 specimen types, and keeps no provisional answer', async (version) => {
    // Another test may have loaded these codes already.
    vi.resetModules();
    const { whenLoaded } = await import('../../src/fhir/lazy.js');
    const { openLibrary } = await import('../../src/profile/library.js');
    const { terminologyOf } = await import('../../src/terminology/terminology.js');
    const terminology = terminologyOf(await openLibrary([], version));
    const set =
      version === 'STU3' ? 'http://hl7.org/fhir/ValueSet/v2-0487' : 'http://terminology.hl7.org/ValueSet/v2-0487';
    expect(terminology.expand(set).complete).toBe(false);
    const { concepts, complete } = await whenLoaded(() => terminology.expand(set));
    expect(complete).toBe(true);
    expect(concepts).toContainEqual(expect.objectContaining({ code: 'SER', display: 'Serum' }));
    expect(concepts.map(({ code }) => code)).not.toContain('...');
  });
});
