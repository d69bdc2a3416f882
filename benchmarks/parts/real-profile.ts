import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { run } from '../../src/cli/run.js';
import type { Lab } from '../harness/lab.js';
import { roundTripsOf } from '../harness/round-trips.js';
import { mediansInTurn } from '../harness/statistics.js';
import type { FormTask } from '../pages/probe.js';
import { atLeast, atMost, figure } from '../report.js';
import { OURS, preparePeers, type Subject } from '../subjects.js';
import { openForm } from './forms.js';
import type { Part } from './part.js';

const GUIDE = join('..', 'shared', 'guides', 'mii-biobank-1.0');
const PROFILE = 'https://www.medizininformatik-initiative.de/fhir/ext/modul-biobank/StructureDefinition/Specimen';
const EXAMPLE = join(GUIDE, 'examples', 'Specimen-MusterprobeFluessig.json');
const CPU_SLOWDOWN = 4;
const NETWORK = { download: 10e6 / 8, upload: 10e6 / 8, latency: 40 };

interface Bundle {
  readonly entry: { readonly resource: { readonly url: string; readonly type?: string } }[];
}

/** Writes our `bundle` file, and beside it the snapshots that Medplum's server would send: the profile and its extensions. */
async function writeDefinitions({ built }: Lab): Promise<void> {
  if (!existsSync(GUIDE)) throw new Error(`The part "profile" needs the guide in ${GUIDE}.`);
  const out = join(built, 'bundle.json');
  let said = '';
  const terminal = { stdin: process.stdin, out: console.log, err: (text: string) => void (said += text) };
  if (await run(['bundle', '--profile', PROFILE, '--definitions', GUIDE, '--out', out], terminal))
    throw new Error(said);
  const bundle = JSON.parse(readFileSync(out, 'utf8')) as Bundle;
  const entry = bundle.entry.filter(({ resource }) => resource.url === PROFILE || resource.type === 'Extension');
  writeFileSync(join(built, 'snapshots.json'), JSON.stringify({ ...bundle, entry }));
}

/** The guide's own example, with a description to type into, and without the processing steps, on which Medplum throws. */
function publish(lab: Lab, subject: Subject, address: string): Promise<string> {
  const example = JSON.parse(readFileSync(EXAMPLE, 'utf8')) as FormTask['specimen'];
  const specimen = { ...example, processing: undefined };
  specimen.container[0]!.description = 'Aliquot 1';
  const task: FormTask = { specimen, target: 0, profile: { url: PROFILE, address } };
  return lab.publish({ ...subject, data: { ...subject.data, ...task } });
}

async function measure(page: Page, url: string): Promise<{ editable: number; verdict: number }> {
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  await page.emulateNetworkConditions(NETWORK);
  const { painted } = await openForm(page, url);
  return { editable: painted, verdict: await page.evaluate(async () => (await probe.settle?.(), performance.now())) };
}

/** The requests before the form is ready, by round trip. */
export function roundTripsToReady(lab: Lab, url: string): Promise<string[][]> {
  return lab.inColdPage((page) =>
    roundTripsOf(page, url, () => page.evaluate(() => performance.getEntriesByName('ready').length > 0)),
  );
}

/** A published profile, on a slow computer and a real network. */
export const realProfile: Part = async (lab, { runs, withPeers }) => {
  await writeDefinitions(lab);
  const [medplum] = withPeers ? await preparePeers(lab) : [];
  const url = await publish(lab, OURS, '/built/bundle.json');
  const urls = [url, ...(medplum ? [await publish(lab, medplum, '/built/snapshots.json')] : [])];
  const trips = await roundTripsToReady(lab, url);
  console.error(trips.map((paths, index) => `  trip ${index + 1}: ${paths.join(' ')}`).join('\n'));
  const [ours, peer] = await mediansInTurn(runs, urls, (url) => lab.inColdPage((page) => measure(page, url)));
  return {
    table: [
      ['mii-biobank-1.0, slow CPU and network', OURS.name, medplum?.name ?? ''],
      ['ms to an editable form', figure(ours!.editable), figure(peer?.editable)],
      ['ms to the first verdict', figure(ours!.verdict), figure(undefined)],
    ],
    targets: [
      ...(peer ? [atLeast('Editable sooner than Medplum, real profile', peer.editable / ours!.editable, 3, '×')] : []),
      atMost('Round trips before that form is editable', trips.length, 3),
    ],
  };
};
