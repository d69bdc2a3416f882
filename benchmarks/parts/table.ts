import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'puppeteer-core';
import { bundlePage } from '../harness/bundle.js';
import { type Lab, OUR_SCRIPT } from '../harness/lab.js';
import { cpuClockOf, typeKeys, whenQuiet } from '../harness/main-thread.js';
import { mediansInTurn, mediansOf } from '../harness/statistics.js';
import { longestTaskOf } from '../harness/tasks.js';
import type {} from '../pages/grid-probe.js';
import { versionOf } from '../peers.js';
import { atMost, figure, type Target } from '../report.js';
import { MAPPING, shipmentOf, textOf } from '../shipment.js';
import { OURS } from '../subjects.js';
import type { Part } from './part.js';

const ROWS = 10_000;
const FEW_ROWS = 100;
const WORDS = ['serum', 'clear', 'cold', 'spun'];
const TYPED = WORDS.map((word) => `${word}\n`).join('');
const WHEEL = { turns: 40, pixels: 90, everyMs: 34 };
const PEERS = [
  { name: 'AG Grid Community', script: 'ag-grid', module: 'ag-grid-community' },
  { name: 'RevoGrid', script: 'revogrid', module: '@revolist/revogrid' },
];

type Sample = Record<'paint' | 'keystroke' | 'frame', number>;

async function open(page: Page, url: string): Promise<number> {
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  await page.waitForFunction(() => globalThis.gridProbe);
  return page.evaluate(() => gridProbe.painted);
}

async function clickCell(page: Page, row: number): Promise<void> {
  const { x, y } = await page.evaluate(
    (row) => gridProbe.findCell(row)!.getBoundingClientRect().toJSON() as DOMRect,
    row,
  );
  await page.mouse.click(x + 20, y + 12);
}

async function measure(page: Page, url: string): Promise<Sample> {
  const paint = await open(page, url);
  await page.evaluate(() => gridProbe.settle?.());
  await clickCell(page, 0);
  const clock = await cpuClockOf(page);
  const start = await whenQuiet(clock);
  await typeKeys(page, TYPED);
  const typed = await whenQuiet(clock);
  for (let turn = 0; turn < WHEEL.turns / 2; turn++) await turnWheel(page, WHEEL.pixels);
  await page.waitForFunction(() => gridProbe.findCell(65), { timeout: 5000 });
  for (let turn = 0; turn < WHEEL.turns / 2; turn++) await turnWheel(page, -WHEEL.pixels);
  const scrolled = await whenQuiet(clock);
  const held = await page.evaluate((rows) => Promise.all(rows.map(gridProbe.readDescription)), [...WORDS.keys()]);
  if (held.join() !== WORDS.join()) throw new Error(`The grid holds "${held}" where "${WORDS}" was typed.`);
  return { paint, keystroke: (typed - start) / TYPED.length, frame: (scrolled - typed) / WHEEL.turns };
}

async function turnWheel(page: Page, deltaY: number): Promise<void> {
  await page.mouse.wheel({ deltaY });
  await sleep(WHEEL.everyMs);
}

/** Each way in which 10,000 rows reach a table that holds a few. All end with the verdict on every row. */
async function longTasks(lab: Lab, url: string, runs: number): Promise<Target[]> {
  const shipment = shipmentOf(ROWS + FEW_ROWS).slice(FEW_ROWS);
  const expectRows = (page: Page, count: number): Promise<unknown> =>
    page.evaluate(async (count) => {
      await gridProbe.settle!();
      const grid = document.querySelector('specimen-table')!.shadowRoot!.querySelector('[role=grid]')!;
      await new Promise(requestAnimationFrame);
      if (Number(grid.ariaRowCount) !== count + 2) throw new Error(`The table has ${grid.ariaRowCount} lines.`);
    }, count);
  const ways: Record<string, (page: Page) => Promise<() => Promise<unknown>>> = {
    async pasted(page) {
      const cells = textOf(shipment, '\t').replace(/.*\n/, '');
      await page.browserContext().overridePermissions(lab.site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
      await clickCell(page, 0);
      await page.evaluate((text) => navigator.clipboard.writeText(text), cells);
      await page.keyboard.press('Home');
      return () => page.keyboard.press('v', { commands: ['Paste'] }).then(() => expectRows(page, ROWS));
    },
    async imported(page) {
      const file = await page.evaluateHandle((text) => new File([text], 'shipment.csv'), textOf(shipment, ','));
      return async () => {
        await page.$eval(
          'specimen-table',
          (table, file, mapping) => table.importSheet(file, { mapping }).then(() => {}),
          file,
          MAPPING,
        );
        await expectRows(page, ROWS + FEW_ROWS);
      };
    },
  };
  const targets: Target[] = [];
  for (const [way, prepare] of Object.entries(ways)) {
    const { ms } = await mediansOf(runs, () =>
      lab.inColdPage(async (page) => {
        await open(page, url);
        await expectRows(page, FEW_ROWS);
        return longestTaskOf(page, await prepare(page));
      }),
    );
    targets.push(atMost(`Longest task while 10,000 rows are ${way} and validated`, ms, 50, ' ms'));
  }
  return targets;
}

/** The table beside grids that validate nothing. */
export const table: Part = async (lab, { runs, withPeers }) => {
  const publishOurs = (rows: number): Promise<string> =>
    lab.publish({ head: OUR_SCRIPT, script: 'our-table', data: { rows } });
  const peers = withPeers ? PEERS : [];
  const urls = [await publishOurs(ROWS), await publishOurs(FEW_ROWS)];
  for (const { script } of peers) {
    await bundlePage(script, lab.built);
    urls.push(
      await lab.publish({ head: `<script type="module" src="/built/${script}.js"></script>`, data: { rows: ROWS } }),
    );
  }
  // Not measured: it lets the server compress each file.
  for (const url of urls.slice(1)) await lab.inColdPage((page) => open(page, url));
  const [ours, few, ...others] = await mediansInTurn(runs, urls, (url) => lab.inColdPage((page) => measure(page, url)));
  const row = (label: string, name: keyof Sample, digits: number): string[] => [
    label,
    ...[ours!, ...others].map((sample) => figure(sample[name], digits)),
  ];
  const againstPeers = (label: string, name: keyof Sample): Target =>
    atMost(
      `Table: ${label} against the faster grid`,
      ours![name] / Math.min(...others.map((other) => other[name])),
      1.5,
      '×',
    );
  const { ms: validating } = await mediansOf(runs, () =>
    lab.inColdPage(async (page) => {
      await open(page, urls[0]!);
      return longestTaskOf(page, () => page.evaluate(() => gridProbe.settle!()));
    }),
  );
  return {
    table: [
      ['10,000 rows of 12 columns', OURS.name, ...peers.map(({ name, module }) => `${name} ${versionOf(module)}`)],
      row('ms to the first paint', 'paint', 0),
      row('main-thread ms a keystroke', 'keystroke', 1),
      row('main-thread ms a scroll frame', 'frame', 1),
    ],
    targets: [
      ...(withPeers
        ? [
            againstPeers('first paint', 'paint'),
            againstPeers('a keystroke', 'keystroke'),
            againstPeers('a scroll frame', 'frame'),
          ]
        : []),
      atMost('Table: a keystroke with 10,000 rows against 100', ours!.keystroke / few!.keystroke, 1.5, '×'),
      ...(await longTasks(lab, urls[1]!, runs)),
      atMost('Longest task while 10,000 given rows are validated', validating, 50, ' ms'),
    ],
  };
};
