// Prints the figures of docs/limits.md. Each case is read in a process of its own, which this file also is.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ACCEPTED, REFUSED } from './limit-cases.js';

const CASES = { ...ACCEPTED, ...REFUSED };
const HEAP_CAP_MB = 96;
const SELF = fileURLToPath(import.meta.url);

/** A refusal has to get by with a capped heap, or its process fails. */
export async function measure(name: string): Promise<{ ms: number; addedMB: number; error?: string }> {
  const cap = name in REFUSED ? [`--max-old-space-size=${HEAP_CAP_MB}`] : [];
  const input = await CASES[name].make();
  return JSON.parse(execFileSync(process.execPath, [...cap, '--import', 'tsx', SELF, name], { input }).toString());
}

async function readCase(name: string) {
  const { read } = CASES[name];
  await read(Buffer.from('<Specimen xmlns="http://hl7.org/fhir"><note/></Specimen>'));
  const input = readFileSync(0);
  const [start, before] = [process.cpuUsage(), process.memoryUsage.rss()];
  const error = await read(input).then(
    () => undefined,
    (reason) => reason.message,
  );
  const { user, system } = process.cpuUsage(start);
  const addedMB = Math.round((peakKilobytes() * 1024 - before) / 2 ** 20);
  return { ms: Math.round((user + system) / 1000), addedMB, error };
}

/** On Linux, `maxRSS` starts at the parent's. */
function peakKilobytes(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

if (process.argv[1] === SELF) {
  const [name] = process.argv.slice(2);
  if (name) console.log(JSON.stringify(await readCase(name)));
  else for (const each of Object.keys(CASES)) console.log(each.padEnd(32), JSON.stringify(await measure(each)));
}
