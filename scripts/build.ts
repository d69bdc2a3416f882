import { copyFileSync, rmSync } from 'node:fs';
import { buildLibrary } from './build/library.js';
import { buildStandalone } from './build/standalone.js';
import { buildTypes } from './build/types.js';

rmSync('dist', { recursive: true, force: true });
await buildLibrary('dist/lib');
await buildStandalone('dist/standalone');
buildTypes();
copyFileSync('src/config/config.schema.json', 'dist/config.schema.json');
