import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { KILOBYTES } from '../../benchmarks/budgets.js';
import { type Lab, openLab, requestedBy } from '../../benchmarks/harness/lab.js';
import { cpuClockOf, whenQuiet } from '../../benchmarks/harness/main-thread.js';
import { expectDescription, openForm } from '../../benchmarks/parts/forms.js';
import { roundTripsToReady } from '../../benchmarks/parts/real-profile.js';
import { profileWith } from '../../benchmarks/profiles.js';
import { specimenWith } from '../../benchmarks/specimen.js';
import { OURS, publishForm } from '../../benchmarks/subjects.js';
import * as biobank from '../../demo/profiles/biobank.js';

const ON_DEMAND = {
  SpecimenDefinition: /src\/specimen\/(apply|definition)/,
  'the requirements panel': /src\/.*requirements-view/,
  barcode: /node_modules\/bwip-js\//,
  Markdown: /node_modules\/marked\//,
  XML: /node_modules\/@rgrove\/parse-xml\/|src\/fhir\/xml-/,
  package: /node_modules\/modern-tar\//,
  UCUM: /node_modules\/@lhncbc\/ucum-lhc\//,
  'a config': /src\/config\/(?!index\.ts)|src\/controls\/configured\/(?!lazy\.ts)/,
  'the table and sheets': /src\/(sheets|state\/table)\/|specimen-table\/(?!specimen-table\.ts)/,
  server: /src\/server\//,
  'other releases': /src\/releases\/tables\/(?!r4\/)/,
  'other languages': /src\/messages\/(?!en\/|languages\.ts|wording\.ts)/,
};

describe('what a browser loads for an R4 Specimen', () => {
  let lab: Lab;
  let form: Awaited<ReturnType<typeof publishForm>>;
  let beforeReady: string[];
  let inAll: string[];

  const modulesIn = (isWanted: (path: string) => boolean) =>
    lab.build.output.flatMap((file) =>
      file.type === 'chunk' && isWanted(`/ours/${file.fileName}`) ? file.moduleIds : [],
    );

  beforeAll(async () => {
    lab = await openLab();
    form = await publishForm(lab, OURS, 2);
    await lab.inColdPage(async (page) => {
      await openForm(page, form.url);
      await page.evaluate(() => probe.settle!());
      await page.keyboard.type('s');
      await whenQuiet(await cpuClockOf(page));
      await expectDescription(page, `${form.description}s`);
      beforeReady = await requestedBy(
        page,
        await page.evaluate(() => performance.getEntriesByName('ready')[0]!.startTime),
      );
      inAll = await requestedBy(page);
    });
  }, 180_000);
  afterAll(() => lab?.close());

  it(`is at most ${KILOBYTES.editable} kB before the form is editable`, () => {
    expect(lab.site.kilobytesOf(beforeReady), beforeReady.join(' ')).toBeLessThanOrEqual(KILOBYTES.editable);
  });

  it('needs no other file to take what is typed', async () => {
    const typed = await lab.inColdPage(async (page) => {
      await page.setRequestInterception(true);
      page.on('request', (request) => {
        // Any other request is left without an answer.
        if (request.url() === form.url || beforeReady.includes(new URL(request.url()).pathname))
          void request.continue();
      });
      await openForm(page, form.url);
      await page.keyboard.type('s');
      return page.$eval('specimen-form', (element) => element.value!.container[1].description);
    });
    expect(typed).toBe(`${form.description}s`);
  });

  it(`is at most ${KILOBYTES.validating} kB once validation runs`, () => {
    expect(modulesIn((path) => inAll.includes(path)).some((id) => id.includes('node_modules/fhirpath/'))).toBe(true);
    expect(lab.site.kilobytesOf(inAll), inAll.join(' ')).toBeLessThanOrEqual(KILOBYTES.validating);
  });

  it.each(Object.entries(ON_DEMAND))('has no code for %s', (_name, pattern) => {
    const matching = (ids: string[]) => ids.filter((id) => pattern.test(id));
    expect(matching(modulesIn(() => true)), 'the pattern must name some of the build').not.toEqual([]);
    expect(matching(modulesIn((path) => inAll.includes(path)))).toEqual([]);
  });

  it('takes three round trips to show a profile with slices from a bundle file, and none of them for the table', async () => {
    const entry = [biobank.profile, ...biobank.definitions].map((resource) => ({ resource }));
    writeFileSync(
      join(lab.built, 'bundle.json'),
      JSON.stringify({ resourceType: 'Bundle', type: 'collection', entry }),
    );
    const task = { specimen: specimenWith(1), target: 0, profile: { address: '/built/bundle.json' } };
    const trips = await roundTripsToReady(lab, await lab.publish({ ...OURS, data: task }));
    expect(trips.flat()).toContain('/built/bundle.json');
    expect(trips.length, trips.join(' | ')).toBeLessThanOrEqual(3);
    const loaded = modulesIn((path) => trips.flat().includes(path));
    expect(loaded.filter((id) => ON_DEMAND['the table and sheets'].test(id))).toEqual([]);
  });

  // Each in a new page, where UCUM has not loaded.
  it.each([
    { rule: "specimenQuantity < 0.002 'L'", code: 'mL', errors: [] },
    { rule: "specimenQuantity < 0.0005 'L'", code: 'mL', errors: ['lab-1'] },
    { rule: 'true', code: '[foz_us]', errors: [] },
    { rule: 'true', code: 'millilitres', errors: ['code-invalid'] },
  ])('loads UCUM when it is needed: $rule, in $code', async ({ rule, code, errors }) => {
    const constraint = [{ key: 'lab-1', severity: 'error', human: 'It must fit the tube.', expression: rule }];
    const value = specimenWith(1);
    value.container[0].specimenQuantity.code = code;
    const issues = await lab.inColdPage(async (page) => {
      await page.goto(await lab.publish({ head: OURS.head }));
      return page.evaluate(
        async (properties) => {
          const element = Object.assign(document.createElement('specimen-form'), properties);
          return (await document.body.appendChild(element).validate()).issues;
        },
        { profile: profileWith({ path: 'Specimen.container', constraint }), value },
      );
    });
    const found = issues.filter(({ path }) => path.startsWith('Specimen.container'));
    expect(found.map((issue) => [issue.severity, issue.key ?? issue.code])).toEqual(errors.map((id) => ['error', id]));
  });
});
