import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { copyTracked, run } from './commands.js';

export const packed = inject('packed');
export const newFolder = (name) => mkdtempSync(join(packed.folder, `${name}-`));

/** Copies the demos out of the checkout, and installs the packed package in one, as the manual says to. */
export async function installExample(path) {
  const folder = join(await copyTracked('demo', newFolder('demo')), path);
  await run(folder, 'npm', 'install', packed.tarball);
  return folder;
}
