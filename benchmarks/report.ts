import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const PAGE = 'docs/performance.md';
const MARKED = /(<!-- bench:start -->)[^]*(<!-- bench:end -->)/;

export interface Target {
  readonly name: string;
  readonly limit: string;
  readonly measured: string;
  readonly met: boolean;
}

/** What one part of the benchmark found. The first row of its table is the heading. */
export interface Findings {
  readonly table?: readonly (readonly string[])[];
  readonly targets: readonly Target[];
}

export function figure(value: number | undefined, digits = 0): string {
  return value?.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits }) ?? '–';
}

const DIGITS = { ' kB': 1, ' ms': 1, '×': 2, '%': 1, '': 0 };
type Unit = keyof typeof DIGITS;

function target(name: string, value: number, limit: string, unit: Unit, met: boolean): Target {
  return { name, limit: limit + unit, measured: figure(value, DIGITS[unit]) + unit, met };
}

export function atMost(name: string, value: number, limit: number, unit: Unit = ''): Target {
  return target(name, value, `≤ ${limit}`, unit, value <= limit);
}

export function atLeast(name: string, value: number, limit: number, unit: Unit = ''): Target {
  return target(name, value, `≥ ${limit}`, unit, value >= limit);
}

function markdownTable([heading = [], ...rows]: NonNullable<Findings['table']>): string {
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

async function formatted(markdown: string): Promise<string> {
  return format(markdown, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
}

export function reportOf(findings: readonly Findings[], conditions: string): Promise<string> {
  const verdicts = findings
    .flatMap(({ targets }) => targets)
    .map(({ name, limit, measured, met }) => [name, limit, measured, met ? 'met' : '**missed**']);
  const tables = [
    ...findings.flatMap(({ table }) => (table ? [table] : [])),
    [['target', 'limit', 'measured', ''], ...verdicts],
  ];
  return formatted([conditions, ...tables.map(markdownTable)].join('\n\n'));
}

export async function writeReport(report: string): Promise<void> {
  const page = readFileSync(PAGE, 'utf8');
  if (!MARKED.test(page)) throw new Error(`${PAGE} has lost its bench:start and bench:end markers.`);
  writeFileSync(PAGE, await formatted(page.replace(MARKED, (_, start, end) => `${start}\n\n${report}\n${end}`)));
}
