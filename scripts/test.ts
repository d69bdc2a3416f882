import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Runs one suite, and ends with its counts. With TEST_COUNTS set, it also adds them to that file.

interface Step {
  readonly command: string;
  /** Whether it writes `numPassedTests` and `numFailedTests` to TEST_REPORT. Otherwise it counts as one check. */
  readonly reports?: boolean;
  readonly env?: Record<string, string>;
}

const folder = mkdtempSync(join(tmpdir(), 'test-report-'));
const report = join(folder, 'report.json');
const vitest = (project: string): Step => ({
  command: `vitest run --project ${project} --reporter default --reporter json --outputFile.json "${report}"`,
  reports: true,
});
const browser = (env: Record<string, string> = {}): Step => ({ command: 'wtr', reports: true, env });

const SUITES: Record<string, Step[]> = {
  default: [
    { command: 'tsc' },
    { command: 'eslint .' },
    { command: 'prettier --check .' },
    vitest('engine'),
    browser(),
  ],
  conformance: [vitest('conformance'), browser({ TEST_FILES: 'test/conformance/browser/*.test.ts' })],
  reference: [vitest('reference')],
  properties: [{ ...vitest('engine'), env: { PROPERTY_RUNS: process.env.PROPERTY_RUNS ?? '20' } }],
  embedding: [vitest('embedding')],
  firefox: [browser({ TEST_BROWSER: 'firefox' })],
};

function run({ command, reports, env }: Step): { passed: number; failed: number } {
  console.log(`\n> ${command}`);
  rmSync(report, { force: true });
  const { status } = spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, ...env, TEST_REPORT: report },
  });
  const broke = status === 0 ? 0 : 1;
  if (!reports) return { passed: 1 - broke, failed: broke };
  if (!existsSync(report)) return { passed: 0, failed: 1 };
  const counts = JSON.parse(readFileSync(report, 'utf8')) as { numPassedTests: number; numFailedTests: number };
  // A run can fail outside any test, as when a file does not load.
  return { passed: counts.numPassedTests, failed: Math.max(counts.numFailedTests, broke) };
}

const name = process.argv[2] ?? 'default';
const steps = SUITES[name];
if (!steps) throw new Error(`There is no suite "${name}". Use one of ${Object.keys(SUITES).join(', ')}.`);
const results = steps.map(run);
rmSync(folder, { recursive: true });
const passed = results.reduce((sum, result) => sum + result.passed, 0);
const failed = results.reduce((sum, result) => sum + result.failed, 0);
if (process.env.TEST_COUNTS) appendFileSync(process.env.TEST_COUNTS, `${passed} ${failed}\n`);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
