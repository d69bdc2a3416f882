/** One command of a test run. */
export interface Step {
  readonly name: string;
  readonly command: string;
  /** Whether it writes `numPassedTests` and `numFailedTests` to TEST_REPORT. Otherwise it counts as one check. */
  readonly reports?: boolean;
  readonly env?: Record<string, string>;
}

function vitest(name: string, options: string, env?: Step['env']): Step {
  return { name, command: `vitest run ${options}`, reports: true, env };
}

/** Real input goes to one page at a time, so two browsers take half of the files each. */
function inBrowser(browser: string): Step[] {
  return [1, 2].map((half) => ({
    name: `${browser}-${half}`,
    command: 'wtr',
    reports: true,
    env: { TEST_BROWSER: browser, TEST_SHARD: `${half}/2` },
  }));
}

// Steps start in this order, so the slow ones come first and both cores stay busy to the end.
const chromium = inBrowser('chromium');
const firefox = inBrowser('firefox');
// The main flows of the form and the table.
const WEBKIT_FILES =
  'form,controls,typing,undo,config,ready-configs,bench-scans,bench-labels,table,table-editing,import,export,rack';
const webkit = {
  name: 'webkit',
  command: 'wtr',
  reports: true,
  env: { TEST_BROWSER: 'webkit', TEST_FILES: `test/browser/{${WEBKIT_FILES}}.test.ts` },
};
const engine = vitest('engine', '--project engine');
const zones = vitest('zones', '--project west --project east');
const lint = [
  { name: 'eslint', command: 'eslint .' },
  { name: 'types', command: 'tsc' },
  { name: 'prettier', command: 'prettier --check .' },
];
const agreement = vitest('agreement', '--project agreement');
const conformance = [
  vitest('conformance-engine', '--project conformance'),
  {
    name: 'conformance-browser',
    command: 'wtr',
    reports: true,
    env: { TEST_FILES: 'test/conformance/browser/*.test.ts' },
  },
];
const java = vitest('java', '--project java');
const pages = vitest('pages', '--project pages');
const apps = vitest('apps', '--project apps');
const storybook = vitest('storybook', '--project storybook');

const quick = [engine, ...chromium, ...lint];
const all = [pages, apps, ...firefox, webkit, java, storybook, ...conformance, agreement, zones, ...quick];

/** What each name on the command line runs. Each step can also be named alone. */
export const SUITES: Record<string, readonly Step[]> = {
  quick,
  all,
  chromium,
  firefox,
  lint,
  conformance,
  embedding: [pages, apps, storybook],
  properties: [{ ...engine, name: 'properties', env: { PROPERTY_RUNS: process.env.PROPERTY_RUNS ?? '20' } }],
  ...Object.fromEntries(all.map((step) => [step.name, [step]])),
};
