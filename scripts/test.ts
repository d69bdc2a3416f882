import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Step, SUITES } from './testing/suites.js';

// Runs the named suites, one step on each core, and ends with the counts of them all.

interface Result {
  readonly name: string;
  readonly passed: number;
  readonly failed: number;
  readonly seconds: number;
}

const MOST_AT_ONCE = 4;

function countsOf({ reports }: Step, hasSucceeded: boolean, report: string): { passed: number; failed: number } {
  const broke = hasSucceeded ? 0 : 1;
  if (!reports) return { passed: 1 - broke, failed: broke };
  if (!existsSync(report)) return { passed: 0, failed: 1 };
  const counts = JSON.parse(readFileSync(report, 'utf8')) as { numPassedTests: number; numFailedTests: number };
  // A run can fail outside any test, as when a file does not load.
  return { passed: counts.numPassedTests, failed: Math.max(counts.numFailedTests, broke) };
}

/** Steps overlap, so each writes to a log, which is printed in one piece when the step ends. */
async function run(step: Step, folder: string): Promise<Result> {
  const { name, command, env } = step;
  const [log, report] = [join(folder, `${name}.log`), join(folder, `${name}.json`)];
  console.log(`Started ${name}, which writes to ${log}`);
  const start = performance.now();
  const output = openSync(log, 'w');
  const [status] = await once(
    spawn(command, {
      shell: true,
      stdio: ['ignore', output, output],
      env: { ...process.env, ...env, TEST_REPORT: report },
    }),
    'close',
  );
  closeSync(output);
  console.log(`\n> ${name}: ${command}\n${readFileSync(log, 'utf8')}`);
  return { name, ...countsOf(step, status === 0, report), seconds: Math.round((performance.now() - start) / 1000) };
}

function stepsOf(name: string): readonly Step[] {
  if (Object.hasOwn(SUITES, name)) return SUITES[name]!;
  console.error(`There is no suite "${name}". Use one of ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

const names = process.argv.slice(2);
const waiting = [...new Set((names.length ? names : ['quick']).flatMap(stepsOf))];
mkdirSync('.cache', { recursive: true });
const folder = mkdtempSync(join('.cache', 'test-'));
const results: Result[] = [];
await Promise.all(
  Array.from({ length: Math.min(availableParallelism(), MOST_AT_ONCE) }, async () => {
    while (waiting.length) results.push(await run(waiting.shift()!, folder));
  }),
);

const passed = results.reduce((sum, result) => sum + result.passed, 0);
const failed = results.reduce((sum, result) => sum + result.failed, 0);
if (!failed) rmSync(folder, { recursive: true });
console.table(Object.fromEntries(results.map(({ name, ...figures }) => [name, figures])));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
