import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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

export async function gitUrl() {
  const clone = await copyTracked('.', newFolder('repository'));
  await run(clone, 'git', 'init');
  await run(clone, 'git', 'add', '--all');
  await run(clone, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', 'commit', '--message', 'Copy');
  return `git+${pathToFileURL(clone)}`;
}
