import type { Page } from 'puppeteer-core';
import { OUR_SCRIPT } from '../harness/lab.js';
import { mediansOf } from '../harness/statistics.js';
import type {} from '../pages/validator.js';
import { versionOf } from '../peers.js';
import { atLeast, atMost, figure } from '../report.js';
import { specimenWith } from '../specimen.js';
import { publishMedplumValidator } from '../subjects.js';
import type { Part } from './part.js';

const CONTAINERS = ['2', '96', '960'] as const;
/** Each timing validates about this many containers, so that the small records are not lost in the clock's grain. */
const CONTAINERS_A_TIMING = 9600;
const MOST_REPEATS = 1000;

type Timings = Record<(typeof CONTAINERS)[number], number>;

async function timeValidator(page: Page, url: string, runs: number): Promise<Timings> {
  await page.goto(url);
  await page.waitForFunction(() => globalThis.validator);
  const { container, ...rest } = specimenWith(96);
  const faulty = JSON.stringify({ ...rest, container: [...container, { description: 7 }] });
  if (await page.evaluate((json) => validator.accepts(json), faulty)) throw new Error('A faulty record passed.');

  const timeAll = async (): Promise<Timings> => {
    const timings = {} as Timings;
    for (const count of CONTAINERS) {
      const json = JSON.stringify(specimenWith(+count));
      const repeats = Math.min(MOST_REPEATS, CONTAINERS_A_TIMING / +count);
      timings[count] = await page.evaluate((json, repeats) => validator.time(json, repeats), json, repeats);
    }
    return timings;
  };
  // Not measured: it warms up the JavaScript compiler.
  await timeAll();
  return mediansOf(runs, timeAll);
}

/** The validation of a whole record that has not been seen before. */
export const validation: Part = async (lab, { runs, withPeers }) => {
  const time = (url: string): Promise<Timings> => lab.inColdPage((page) => timeValidator(page, url, runs));
  const ours = await time(await lab.publish({ head: OUR_SCRIPT, script: 'our-validator' }));
  const peers = withPeers ? [await time(await publishMedplumValidator(lab))] : [];
  return {
    table: [
      ['ms a full validation', 'fhir-specimen-form', ...peers.map(() => `@medplum/core ${versionOf('@medplum/core')}`)],
      ...CONTAINERS.map((count) => [
        `${count} containers`,
        ...[ours, ...peers].map((times) => figure(times[count], 2)),
      ]),
    ],
    targets: [
      atMost('Full validation of 960 containers against 96', ours[960] / ours[96], 12, '×'),
      ...peers.map((medplum) => {
        const lead = Math.min(...CONTAINERS.map((count) => medplum[count] / ours[count]));
        return atLeast('Full validation faster than Medplum, at the size least in our favour', lead, 1, '×');
      }),
    ],
  };
};
