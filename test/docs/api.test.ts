import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generatedFiles } from '../../scripts/api/generated.js';

it('has a current API reference and report', { timeout: 300_000 }, async () => {
  for (const [path, text] of Object.entries(await generatedFiles())) {
    expect.soft(readFileSync(path, 'utf8'), `${path} is out of date. If the change is meant: npm run api`).toBe(text);
  }
});
