import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, type Reporter, type TestRunnerConfig, type TestSuiteResult } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import * as puppeteer from 'puppeteer-core';
import { buildStandalone } from '../build/standalone.js';
import { launchOptionsFor } from './find-browser.js';
import { pageCommands } from './page-commands.js';
import { webkitLauncher } from './webkit.js';

function countingReporter(file: string): Reporter {
  const testsOf = (suite: TestSuiteResult): TestSuiteResult['tests'] => [
    ...suite.tests,
    ...suite.suites.flatMap(testsOf),
  ];
  return {
    stop({ sessions }) {
      const tests = sessions
        .flatMap(({ testResults }) => (testResults ? testsOf(testResults) : []))
        .filter(({ skipped }) => !skipped);
      const numPassedTests = tests.filter(({ passed }) => passed).length;
      writeFileSync(file, JSON.stringify({ numPassedTests, numFailedTests: tests.length - numPassedTests }));
    },
  };
}

/** The files for a shard such as `1/2`. They are dealt out by size, so that the shards take about as long. */
function filesOfShard(shard: string): string[] {
  const [number, count] = shard.split('/').map(Number) as [number, number];
  return readdirSync('test/browser', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `test/browser/${name.replaceAll('\\', '/')}`)
    .sort((a, b) => statSync(b).size - statSync(a).size)
    .filter((_, index) => index % count === number - 1);
}

/** The tests run against the standalone script, as built for release. */
export async function runnerConfig(): Promise<TestRunnerConfig> {
  mkdirSync('.cache', { recursive: true });
  const built = mkdtempSync(join('.cache', 'standalone-'));
  process.on('exit', () => rmSync(built, { recursive: true, force: true }));
  await buildStandalone(built);
  const entry = `/${built.replaceAll('\\', '/')}/specimen-form.js`;
  const { TEST_FILES, TEST_SHARD = '1/1', TEST_BROWSER, TEST_REPORT } = process.env;

  return {
    files: TEST_FILES ?? filesOfShard(TEST_SHARD),
    hostname: '127.0.0.1',
    nodeResolve: true,
    // Real keyboard input goes to the one page that has focus.
    concurrency: 1,
    testsFinishTimeout: 600_000,
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testFramework: { config: { timeout: 60_000 } },
    testRunnerHtml: (framework) =>
      `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title></head><body><script type="module" src="${framework}"></script></body></html>`,
    browsers: [
      TEST_BROWSER === 'webkit'
        ? webkitLauncher()
        : chromeLauncher({ puppeteer: puppeteer as never, launchOptions: await launchOptionsFor(TEST_BROWSER) }),
    ],
    reporters: [
      defaultReporter({ reportTestProgress: false }),
      ...(TEST_REPORT ? [countingReporter(TEST_REPORT)] : []),
    ],
    plugins: [
      { name: 'built-package', resolveImport: ({ source }) => (source === 'fhir-specimen-form' ? entry : undefined) },
      esbuildPlugin({ ts: true, target: 'es2022' }),
      pageCommands(),
    ],
  };
}
