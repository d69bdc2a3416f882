import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run.js';
import { packageOf } from '../profile/reading/archives.js';
import { CASES, GUIDE, SITE, specimen } from './guide.js';

let root: string;
const at = (path: string) => join(root, path);

function write(path: string, content) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return at(path);
}

async function command(args: string[], input = '') {
  const result = { code: -1, out: '', err: '' };
  result.code = await run(args, {
    stdin: Readable.from([Buffer.from(input)]),
    out: (text) => (result.out += text),
    err: (text) => (result.err += text),
  });
  return result;
}

const fromFolder = () => ['-p', `${SITE}tube`, '-d', at('guide')];

beforeAll(async () => {
  root = mkdtempSync(join(tmpdir(), 'specimen-cli-'));
  for (const [path, content] of Object.entries(GUIDE)) write(`guide/${path}`, content);
  write(
    'guide.tgz',
    await packageOf(Object.fromEntries(Object.entries(GUIDE).map(([path, content]) => [`package/${path}`, content]))),
  );
  write('good.json', specimen());
  write('bad.json', specimen({ status: undefined }));
});
afterAll(() => rmSync(root, { recursive: true }));

it('validate refuses XML whose elements are out of order', async () => {
  const xml = (body) => `<Specimen xmlns="http://hl7.org/fhir">${body}</Specimen>`;
  const [id, status] = ['<id value="a"/>', '<status value="available"/>'];
  const container = (parts) => `<container>${parts.join('')}</container>`;
  const parts = ['<identifier><value value="1"/></identifier>', '<description value="Tube"/>'];
  expect((await command(['validate', '-'], xml(id + status + container(parts)))).code).toBe(0);
  const { code, out } = await command(['validate', '-'], xml(status + id + container(parts.toReversed())));
  expect(code).toBe(1);
  expect(out.match(/(?<=error at )[^:]+/g)).toEqual(['Specimen.id', 'Specimen.container[0].identifier']);
});

describe('usage', () => {
  it('has help', async () => {
    expect(await command(['bundle', '--help'])).toMatchObject({ code: 0, out: expect.stringMatching(/^Usage/) });
  });

  it.each([
    ['', /command is missing/],
    ['check a', /"check" is no command/],
    ['validate', /at least one file/],
    ['validate a --colour', /Unknown option '--colour'/],
    ['validate a --strict', /no option of validate/],
    ['validate a -f xml', /text or outcome/],
    ['validate a -p b -p c', /only once/],
    ['validate a --fhir-version R9', /STU3, R4, R4B, R5/],
    ['validate absent.json', /^absent\.json: There is no such file/],
    ['validate a -p absent.json', /^absent\.json: There is no such file/],
    ['validate a -d absent', /^absent: There is no such file/],
    ['validate a -p urn:absent', /not among the definitions/],
    ['validate a -p http://files.test/a.json', /makes no requests/],
    ['bundle', /needs --profile/],
    ['bundle -p Specimen', /built in/],
  ])('exits with 2 for "%s"', async (args, message) => {
    expect(await command(args.split(' ').filter(Boolean))).toEqual({
      code: 2,
      out: '',
      err: expect.stringMatching(message),
    });
  });
});

describe('validate', () => {
  it('tells valid from invalid, with definitions from a folder or a package', async () => {
    for (const options of [fromFolder(), ['-p', at('guide/tube.json'), '-d', at('guide.tgz')]]) {
      expect(await command(['validate', at('good.json'), ...options])).toMatchObject({ code: 0, err: '' });
      const { code, out } = await command(['validate', at('good.json'), at('bad.json'), ...options]);
      expect(code).toBe(1);
      expect(out).toMatch(
        /good\.json: valid against Tube \(R4\)[^]*bad\.json: invalid.*1 error.*\n {2}error at Specimen\.status: /,
      );
    }
  });

  it('reads XML from standard input', async () => {
    const xml = (status) => `<Specimen xmlns="http://hl7.org/fhir"><status value="${status}"/></Specimen>`;
    expect((await command(['validate', '-'], xml('available'))).code).toBe(0);
    expect((await command(['validate', '-'], xml('lost'))).code).toBe(1);
  });

  it.each([
    '<colour value="red"/>',
    '<status>available</status>',
    '<status/>',
    '<type value="a"/>',
    '<status value="available"/><status value="available"/>',
  ])('finds the malformed XML %s invalid', async (content) => {
    expect((await command(['validate', '-'], `<Specimen xmlns="http://hl7.org/fhir">${content}</Specimen>`)).code).toBe(
      1,
    );
  });

  it('checks each Specimen in a Bundle', async () => {
    const bundle = (...resources) =>
      JSON.stringify({ resourceType: 'Bundle', entry: resources.map((resource) => ({ resource })) });
    const patient = { resourceType: 'Patient' };
    const { code, out } = await command(['validate', '-'], bundle(patient, specimen(), specimen({ status: 'lost' })));
    expect(code).toBe(1);
    expect(out).toMatch(/\(Specimen 1 of 2\): valid[^]*\(Specimen 2 of 2\): invalid/);
    expect(await command(['validate', '-'], bundle(patient))).toMatchObject({
      code: 2,
      err: expect.stringMatching(/holds no Specimen/),
    });
  });

  it('writes an OperationOutcome for each file, even an unreadable one', async () => {
    const single = JSON.parse((await command(['validate', at('bad.json'), '-f', 'outcome', ...fromFolder()])).out);
    expect(single.issue).toContainEqual(expect.objectContaining({ severity: 'error', code: 'required' }));
    const { code, out } = await command(['validate', '-', at('bad.json'), '-f', 'outcome', ...fromFolder()], '{,}');
    const [unreadable, second] = JSON.parse(out).entry.map(({ resource }) => resource);
    expect([code, unreadable.issue[0].severity, second]).toEqual([2, 'fatal', single]);
  });

  it('prints no control characters from a file', async () => {
    const { out } = await command(['validate', '-'], JSON.stringify({ resourceType: 'Specimen', 'a\u001b[2J': 1 }));
    expect(out).toContain('a [2J');
  });

  it("warns of a folder's broken file, and ends on a link that loops", async () => {
    write('faulty/broken.json', '{');
    write('faulty/a.json', { resourceType: 'ValueSet' });
    symlinkSync(at('faulty'), at('faulty/loop'), 'junction');
    const { code, err } = await command(['validate', at('good.json'), '-d', at('faulty')]);
    expect([code, err]).toEqual([0, expect.stringMatching(/^Skipped .*broken\.json: .*\n$/)]);
  });

  it('names a broken definition in the outcome too', async () => {
    write('damaged/broken.json', '{"a":1,}');
    write('damaged/a.json', { resourceType: 'ValueSet' });
    const { out } = await command(['validate', at('good.json'), '-d', at('damaged'), '--format', 'outcome']);
    const text = expect.stringMatching(/broken\.json: .*trailing comma/);
    expect(JSON.parse(out).issue).toMatchObject([{ severity: 'warning', details: { text } }]);
  });
});

describe('bundle', () => {
  const urls = (text) => JSON.parse(text).entry.map(({ resource }) => resource.url.replace(SITE, ''));

  it('holds the profile first, then only what it needs', async () => {
    const { code, out, err } = await command(['bundle', ...fromFolder()]);
    const [first, ...rest] = urls(out);
    expect([code, first]).toEqual([0, 'tube']);
    expect(rest.sort()).toEqual(['additive', 'colour', 'colour-codes', 'colour-names', 'colours', 'dark', 'general']);
    expect(JSON.parse(out)).toMatchObject({
      type: 'collection',
      meta: { tag: [{ system: 'urn:fhir-specimen-form:bundle', code: '1' }] },
    });
    expect(out).not.toMatch(/"(mapping|div)"/);
    expect(out).toContain('"value":10.0');
    expect(err).toMatch(
      /Missing \(1\).*\n {2}ValueSet http:\/\/example\.org\/absent, for http:\/\/example\.org\/general\n$/,
    );
  });

  it('gives the same verdicts as the folder', async () => {
    expect(await command(['bundle', ...fromFolder(), '-o', at('bundle.json')])).toMatchObject({ code: 0, out: '' });
    for (const [expected, changes] of CASES) {
      const check = (options) => command(['validate', '-', ...options], JSON.stringify(specimen(changes)));
      const result = await check(['-p', at('bundle.json')]);
      expect(result.code, result.out).toBe(expected);
      expect(result).toEqual(await check(fromFolder()));
    }
    expect((await command(['bundle', '-p', at('bundle.json')])).out).toBe(readFileSync(at('bundle.json'), 'utf8'));
  });

  it("keeps a package's release", async () => {
    const files = { 'package/package.json': { fhirVersions: ['5.0.0'] }, 'package/a.json': GUIDE['general.json'] };
    const { out } = await command(['bundle', '-p', write('r5.tgz', await packageOf(files))]);
    expect(JSON.parse(out).entry[0].resource.fhirVersion).toBe('5.0.0');
  });

  it('adds what is included, and fails with --strict if something is missing', async () => {
    const { code, out } = await command(['bundle', ...fromFolder(), '--include', `${SITE}unused`, '--strict']);
    expect([code, urls(out).includes('unused')]).toEqual([1, true]);
  });
});
