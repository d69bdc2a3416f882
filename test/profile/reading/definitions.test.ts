import { gzipSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { readDefinitions, readInput } from '../../../src/profile/reading/definitions.js';
import { packageOf, tarOf } from './archives.js';

const valueSet = (id: string) => ({ resourceType: 'ValueSet', id });
const bundle = (...resources) => ({ resourceType: 'Bundle', entry: resources.map((resource) => ({ resource })) });
const ids = (resources) => resources.map(({ id }) => id);

/** `targetProfile` is one value in STU3, and a list since. */
const xmlProfile = (head = '') => `<StructureDefinition xmlns="http://hl7.org/fhir">${head}
  <differential><element><type><targetProfile value="t"/></type></element></differential></StructureDefinition>`;
const targetOf = (resources) => resources.at(-1).differential.element[0].type[0].targetProfile;

describe('readDefinitions', () => {
  it('takes every kind of input, in order', async () => {
    const inputs = [
      valueSet('a'),
      JSON.stringify(bundle(valueSet('b'), bundle(valueSet('c')))),
      Buffer.from('<ValueSet xmlns="http://hl7.org/fhir"><id value="d"/></ValueSet>'),
      new Blob([await packageOf({ 'package/e.json': valueSet('e') })]),
      new URL('http://files.test/f.json'),
    ];
    const fetch = async () => Response.json(valueSet('f'));
    expect(ids(await readDefinitions(inputs, { fetch }))).toEqual([...'abcdef']);
  });

  it('skips what is no resource, unless there is nothing else', async () => {
    expect(ids(await readDefinitions(['{"name":"x"}', '<project/>', valueSet('a')]))).toEqual(['a']);
    await expect(readDefinitions(['{"name":"x"}'])).rejects.toThrow(/^definitions\[0\]: .*not a FHIR resource/);
  });

  it('names the input that is broken', async () => {
    await expect(readDefinitions([valueSet('a'), '{"a":1,}'])).rejects.toThrow(/^definitions\[1\]: .*trailing comma/);
    await expect(readDefinitions([new File(['{'], 'a.json')])).rejects.toThrow(/^a\.json: /);
    await expect(readDefinitions([null])).rejects.toThrow(/must be a resource/);
  });

  it('reads a file that is larger than a resource may be', async () => {
    const large = JSON.stringify({ ...valueSet('a'), description: 'x'.repeat(20 << 20) });
    expect(ids(await readDefinitions([large]))).toEqual(['a']);
    await expect(readDefinitions([new Uint8Array(65 << 20)])).rejects.toThrow(/limit of 64 MB/);
  });

  it.each([
    ['nothing', [xmlProfile()], undefined, ['t']],
    ['itself', [xmlProfile('<fhirVersion value="3.0.2"/>')], 'R4', 't'],
    ['the option', [xmlProfile()], 'STU3', 't'],
    ['a neighbour', [{ resourceType: 'StructureDefinition', fhirVersion: '3.0.1' }, xmlProfile()], undefined, 't'],
    ['a manifest', ['{"fhirVersions":["3.0.2"]}', xmlProfile()], undefined, 't'],
  ])('takes the release of XML from %s', async (_, inputs, fhirVersion, target) => {
    expect(targetOf(await readDefinitions(inputs, { fhirVersion }))).toEqual(target);
  });
});

describe('an address', () => {
  const url = new URL('http://files.test/a.json?token=secret');

  it('gives a Bundle as it is', async () => {
    expect(await readInput(url, { fetch: async () => Response.json(bundle()) })).toEqual([bundle()]);
  });

  it.each([
    [() => new Response('', { status: 404 }), /status 404/],
    [() => Promise.reject(new TypeError('Failed to fetch')), /could not be loaded \(Failed to fetch\)/],
    [() => new Response('<!doctype html><title>Sign in</title>'), /HTML page/],
    [() => Response.json({ error: 'expired' }), /not a FHIR resource/],
    [
      () => new Response(new ReadableStream({ pull: (each) => each.enqueue(new Uint8Array(1 << 20)) })),
      /limit of 64 MB/,
    ],
  ])('is named, without its query, in error %#', async (fetch, message) => {
    const error = await readDefinitions([valueSet('a'), url], { fetch }).catch((reason) => reason);
    expect(error.message).toMatch(/^http:\/\/files\.test\/a\.json: /);
    expect(error.message).toMatch(message);
  });

  it('can be cancelled', async () => {
    const fetch = async (_, { signal }) => signal.throwIfAborted();
    await expect(readInput(url, { fetch, signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('a package', () => {
  const FILES = {
    'package/a.json': valueSet('a'),
    'package/.index.json': valueSet('index'),
    'package/._a.json': 'binary',
    'package/example/b.json': valueSet('example'),
    'package/other/c.json': valueSet('other'),
    'package/Specimen-d.json': { resourceType: 'Specimen', id: 'instance' },
    'package/README.md': '# Text',
    [`package/${'long-'.repeat(30)}.json`]: valueSet('long'),
  };

  it('gives only its definitions, zipped or not', async () => {
    const onSkipped = vi.fn();
    for (const bytes of [await packageOf(FILES), await tarOf(FILES)]) {
      expect(ids(await readInput(bytes, { onSkipped }))).toEqual(['a', 'long']);
    }
    expect(onSkipped).not.toHaveBeenCalled();
  });

  it("uses and tells its manifest's release", async () => {
    const onPackageVersion = vi.fn();
    const bytes = await packageOf({
      'package/a.xml': xmlProfile(),
      'package/package.json': { fhirVersions: ['3.0.2'] },
    });
    expect(targetOf(await readInput(bytes, { onPackageVersion }))).toBe('t');
    expect(onPackageVersion.mock.calls).toEqual([['STU3']]);
  });

  it('reports a broken file, and uses the rest', async () => {
    const onSkipped = vi.fn();
    const bytes = await packageOf({ 'package/bad.json': '{"a":1,}', 'package/a.json': valueSet('a') });
    expect(ids(await readInput(bytes, { onSkipped }))).toEqual(['a']);
    expect(onSkipped.mock.calls).toEqual([[expect.stringMatching(/^package\/bad\.json: .*trailing comma/)]]);
  });

  it('is refused if it is cut off, no archive, or without definitions', async () => {
    await expect(readInput((await packageOf(FILES)).subarray(0, -20))).rejects.toThrow(/damaged/);
    await expect(readInput((await tarOf(FILES)).subarray(0, 520))).rejects.toThrow(/damaged/);
    await expect(readInput(gzipSync('x'.repeat(2000)))).rejects.toThrow(/damaged/);
    await expect(readInput(await packageOf({ 'package/package.json': {} }))).rejects.toThrow(/holds no profile/);
  });

  it('is refused if it unpacks to more than 256 MB', async () => {
    const bytes = Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(1 << 20))));
    await expect(readInput(bytes)).rejects.toThrow(/more than the limit of 256 MB/);
  });
});

describe('a large Bundle in a package, which is read entry by entry', () => {
  const awkward = 'Größe, "entry": [ \\ ] }, {\\';
  const large = Array.from({ length: 300 }, (_, at) => ({ ...valueSet(`v${at}`), description: awkward.repeat(150) }));
  const text = JSON.stringify({ link: [{ entry: [1, 2] }], ...bundle(...large), type: 'collection' }, null, 1);

  it('gives what it would give whole', async () => {
    expect(text.length).toBeGreaterThan(2 ** 20);
    expect(await readDefinitions([await packageOf({ 'package/all.json': text })])).toEqual(large);
  });

  it('is skipped with the line of its fault', async () => {
    const broken = text.replace('"v299",', '"v299",,');
    const line = broken.slice(0, broken.indexOf('"v299"')).split('\n').length;
    const onSkipped = vi.fn();
    await readDefinitions([await packageOf({ 'package/all.json': broken, 'package/a.json': valueSet('a') })], {
      onSkipped,
    });
    expect(onSkipped.mock.calls).toEqual([[expect.stringMatching(new RegExp(`all\\.json: .*line ${line},`))]]);
  });
});
