import { mkdtempSync, symlinkSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { copyTracked, run } from './commands.js';

/** Packs a copy of the checkout, once for all tests. PACKED names a tarball to test instead. */
export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'specimen-form-'));
  let tarball = process.env.PACKED && resolve(process.env.PACKED);
  if (!tarball) {
    const source = await copyTracked('.', join(folder, 'source'));
    symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
    const output = await run(source, 'npm', 'pack', '--pack-destination', folder);
    tarball = join(folder, output.trim().split('\n').at(-1));
  }
  await run(folder, 'tar', '-xzf', tarball);
  provide('packed', { folder, tarball, unpacked: join(folder, 'package') });
  return () => rm(folder, { recursive: true, force: true });
}
