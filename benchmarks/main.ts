import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openLab } from './harness/lab.js';
import { forms } from './parts/forms.js';
import { csvImport } from './parts/import.js';
import { manyForms } from './parts/memory.js';
import { largePackage } from './parts/package.js';
import type { Part } from './parts/part.js';
import { realProfile } from './parts/real-profile.js';
import { codeSearch } from './parts/search.js';
import { startup } from './parts/startup.js';
import { table } from './parts/table.js';
import { validation } from './parts/validation.js';
import { installPeers, PEER_FOLDERS } from './peers.js';
import { type Findings, reportOf, writeReport } from './report.js';

const PARTS: Record<string, Part> = {
  forms,
  profile: realProfile,
  startup,
  table,
  import: csvImport,
  package: largePackage,
  validation,
  search: codeSearch,
  memory: manyForms,
};
const LEAST_RUNS_TO_PUBLISH = 5;
const USAGE = `Usage: npm run bench -- [--only ${Object.keys(PARTS).join(',')}] [--no-peers] [--runs N] [--write]`;

function readArguments(): { names: string[]; runs: number; withPeers: boolean; write: boolean } {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      'no-peers': { type: 'boolean', default: false },
      runs: { type: 'string', default: String(LEAST_RUNS_TO_PUBLISH) },
      write: { type: 'boolean', default: false },
    },
  });
  const names = values.only?.split(',') ?? Object.keys(PARTS);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) throw new Error(`There is no part "${unknown}".`);
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error('--runs takes a whole number above 0.');
  const settings = { names, runs: Number(values.runs), withPeers: !values['no-peers'], write: values.write };
  if (settings.write && (values.only || !settings.withPeers || settings.runs < LEAST_RUNS_TO_PUBLISH)) {
    throw new Error(`--write takes every part, the peers, and at least ${LEAST_RUNS_TO_PUBLISH} runs.`);
  }
  return settings;
}

function argumentsOrExit(): ReturnType<typeof readArguments> {
  try {
    return readArguments();
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const { names, write, ...settings } = argumentsOrExit();
if (settings.withPeers) installPeers();
const lab = await openLab(PEER_FOLDERS);
try {
  const findings: Findings[] = [];
  for (const name of names) {
    console.error(`Measuring ${name}…`);
    findings.push(await PARTS[name]!(lab, settings));
  }
  const browser = (await lab.browser.version()).replace('/', ' ');
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
  const report = await reportOf(findings, `Medians of ${settings.runs} runs in headless ${browser}, on ${machine}.`);
  console.log(`\n${report}`);
  if (write) await writeReport(report);
} finally {
  await lab.close();
}
