import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { run } from './commands.js';
import { BROWSERS, eventually, useBrowser } from './driver.js';
import { gitUrl, newFolder, packed } from './examples.js';
import { serve } from './site.js';

const tool = (name) => resolve('node_modules/.bin', name);
const readPacked = (path) => readFileSync(join(packed.unpacked, path), 'utf8');
const IN_CORE = { invalid: ['Specimen.status'], digits: true };

async function consumerOf(source) {
  const folder = newFolder('consumer');
  cpSync('test/embedding/consumer', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', source);
  return folder;
}

describe('the tarball', () => {
  it('passes publint', () => run(packed.folder, tool('publint'), 'run', packed.tarball, '--strict'));

  it('passes arethetypeswrong', () => run(packed.folder, tool('attw'), packed.tarball, '--profile', 'esm-only'));

  it('depends on exactly the packages that it imports', () => {
    const files = readdirSync(join(packed.unpacked, 'dist/lib'), { recursive: true }).filter((file) =>
      file.endsWith('.js'),
    );
    const imported = files.flatMap((file) =>
      [
        ...readPacked(`dist/lib/${file}`).matchAll(
          /(?:^(?:import|export) .*?|\bimport\()"((?:@[\w-]+\/)?[\w-]+)["/]/gm,
        ),
      ].map(([, name]) => name),
    );
    expect([...new Set(imported)].sort()).toEqual(
      Object.keys(JSON.parse(readPacked('package.json')).dependencies).sort(),
    );
  });

  it('has a manifest of the elements', () => {
    const [module] = JSON.parse(readPacked(JSON.parse(readPacked('package.json')).customElements)).modules;
    expect(existsSync(join(packed.unpacked, module.path))).toBe(true);
    const form = module.declarations.find(({ tagName }) => tagName === 'specimen-form');
    expect(form.attributes).toContainEqual(expect.objectContaining({ name: 'fhir-version', fieldName: 'fhirVersion' }));
    expect(form.events).toContainEqual(
      expect.objectContaining({ name: 'specimen-submit', type: { text: 'CustomEvent<SpecimenDetail>' } }),
    );
    expect(module.declarations.map(({ tagName }) => tagName)).toContain('specimen-label');
  });

  it('names no folder of the machine that built it', () => {
    const files = readdirSync(packed.unpacked, { recursive: true }).filter((file) => /\.(js|ts|json|md)$/.test(file));
    const leaks = files.filter((file) =>
      [packed.folder, resolve('node_modules')].some((path) => readPacked(file).includes(path)),
    );
    expect(leaks).toEqual([]);
  });
});

describe.each([
  ['the tarball', () => packed.tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  let folder;
  beforeAll(async () => void (folder = await consumerOf(await source())));

  it('runs in Node: imported twice, and the core in a worker thread too', async () => {
    expect(JSON.parse(await run(folder, 'node', 'in-node.js'))).toEqual({
      element: 'function',
      main: IN_CORE,
      worker: IN_CORE,
    });
  });

  it('has the command', async () => {
    const validate = (status) => {
      writeFileSync(join(folder, 'specimen.json'), JSON.stringify({ resourceType: 'Specimen', status }));
      return run(folder, join(folder, 'node_modules/.bin/fhir-specimen-form'), 'validate', 'specimen.json');
    };
    await validate('available');
    await expect(validate('mislaid')).rejects.toMatchObject({
      code: 1,
      message: expect.stringContaining('Specimen.status'),
    });
  });

  it.each([
    ['nodenext', 'nodenext', 'es2022,dom', 'elements.ts'],
    ['esnext', 'bundler', 'es2022,dom', 'elements.ts'],
    ['nodenext', 'nodenext', 'es2022,webworker', 'engine.ts'],
  ])('has types that hold under strict: module %s, resolution %s, lib %s', (module, resolution, lib, file) =>
    run(
      folder,
      tool('tsc'),
      ...`--noEmit --strict --skipLibCheck false --target es2022 --module ${module} --moduleResolution ${resolution} --lib ${lib} ${file}`.split(
        ' ',
      ),
    ),
  );
});

describe('in a browser’s worker', () => {
  let folder;
  beforeAll(async () => {
    folder = await consumerOf(packed.tarball);
    await build({ root: folder, configFile: false, logLevel: 'error', worker: { format: 'es' } });
  });

  describe.each(BROWSERS)('of %s', (browser) => {
    const open = useBrowser(browser);

    it('the core validates', async () => {
      const site = await serve(join(folder, 'dist'));
      onTestFinished(site.close);
      const page = await open(`${site.origin}/`);
      await eventually(() => page.evaluate(() => window.answer)).toEqual(IN_CORE);
    });
  });
});
