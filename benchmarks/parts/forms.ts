import type { Page } from 'puppeteer-core';
import { KILOBYTES } from '../budgets.js';
import { type Lab, requestedBy } from '../harness/lab.js';
import { cpuClockOf, typeKeys, whenQuiet } from '../harness/main-thread.js';
import { mediansInTurn } from '../harness/statistics.js';
import type {} from '../pages/probe.js';
import { atLeast, atMost, figure } from '../report.js';
import { OURS, PLAIN, preparePeers, publishForm, type Subject } from '../subjects.js';
import type { Part } from './part.js';

const CONTAINERS = [2, 96];
const TYPED = 'serumclearcold';

type Sample = Record<'editableSize' | 'fullSize' | 'editable' | 'keystroke', number>;
type Form = Awaited<ReturnType<typeof publishForm>>;

/** Opens a form, and resolves once its description has the focus. */
export async function openForm(page: Page, url: string): Promise<{ found: number; painted: number }> {
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  return page.evaluate(() => probe.editable);
}

export async function expectDescription(page: Page, expected: string): Promise<void> {
  const held = await page.evaluate(() => probe.readDescription());
  if (held !== expected) throw new Error(`The form holds "${held}" where "${expected}" was typed.`);
}

async function measure({ site }: Lab, page: Page, { url, description }: Form): Promise<Sample> {
  const { found, painted } = await openForm(page, url);
  await page.evaluate(() => probe.settle?.());
  const clock = await cpuClockOf(page);
  const start = await whenQuiet(clock);
  await typeKeys(page, TYPED);
  const end = await whenQuiet(clock);
  await expectDescription(page, description + TYPED);
  return {
    editableSize: site.kilobytesOf(await requestedBy(page, found)),
    fullSize: site.kilobytesOf(await requestedBy(page)),
    editable: painted,
    keystroke: (end - start) / TYPED.length,
  };
}

/** Sizes, the time to an editable form and the cost of a keystroke. */
export const forms: Part = async (lab, { runs, withPeers }) => {
  const peers = withPeers ? await preparePeers(lab) : [];
  const subjects = [OURS, PLAIN, ...peers];
  const trials: { subject: Subject; containers: number; form: Form }[] = [];
  for (const containers of CONTAINERS)
    for (const subject of subjects)
      trials.push({ subject, containers, form: await publishForm(lab, subject, containers) });
  // Not measured: it lets the browser start up, and the server compress each file.
  for (const { form } of trials.slice(0, subjects.length)) {
    await lab.inColdPage((page) => openForm(page, form.url).then(() => page.evaluate(() => probe.settle?.())));
  }
  const results = await mediansInTurn(runs, trials, ({ form }) => lab.inColdPage((page) => measure(lab, page, form)));

  const resultOf = (subject: Subject, containers: number): Sample =>
    results[trials.findIndex((trial) => trial.subject === subject && trial.containers === containers)]!;
  const row = (label: string, name: keyof Sample, containers: number, digits: number): string[] => [
    label,
    ...subjects.map((subject) => figure(resultOf(subject, containers)[name], digits)),
  ];
  const ours = (containers: number): Sample => resultOf(OURS, containers);
  const lead = (containers: number): number =>
    Math.min(...peers.map((peer) => resultOf(peer, containers).editable)) / ours(containers).editable;
  const overPlain = (containers: number): number => ours(containers).keystroke / resultOf(PLAIN, containers).keystroke;

  return {
    table: [
      ['', ...subjects.map(({ name }) => name)],
      row('kB before the form is editable', 'editableSize', 2, 1),
      row('kB in all', 'fullSize', 2, 1),
      ...CONTAINERS.map((count) => row(`ms to an editable form, ${count} containers`, 'editable', count, 0)),
      ...CONTAINERS.map((count) => row(`main-thread ms a keystroke, ${count} containers`, 'keystroke', count, 1)),
    ],
    targets: [
      atMost('Loaded before the form is editable', ours(2).editableSize, KILOBYTES.editable, ' kB'),
      atMost('Loaded once validation runs', ours(2).fullSize, KILOBYTES.validating, ' kB'),
      ...(withPeers
        ? [
            atLeast('Editable sooner than the faster peer, 2 containers', lead(2), 2.5, '×'),
            atLeast('Editable sooner than the faster peer, 96 containers', lead(96), 5, '×'),
          ]
        : []),
      atMost('A keystroke against plain HTML, 2 containers', overPlain(2), 1.5, '×'),
      atMost('A keystroke against plain HTML, 96 containers', overPlain(96), 1.5, '×'),
    ],
  };
};
