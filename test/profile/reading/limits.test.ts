import { describe, expect, it } from 'vitest';
import { REFUSED } from './limit-cases.js';
import { measure } from './measure-limits.js';

describe('under a cap on memory', () => {
  it.each(Object.keys(REFUSED))('refuses %s', async (name) => {
    const { error, addedMB } = await measure(name);
    expect(error).toMatch(/limit of \d+ MB|100 levels|DTD/);
    expect(addedMB).toBeLessThan(200);
  });
});
