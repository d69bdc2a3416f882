import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildLibrary } from './build/library.js';
import { buildStandalone } from './build/standalone.js';

rmSync('dist', { recursive: true, force: true });
await buildLibrary('dist/lib');
await buildStandalone('dist/standalone');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], { stdio: 'inherit' });
