import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { Referee } from './referee.js';

const MESSAGES = [
  { severity: 'warning', location: 'Specimen', text: 'Only advice' },
  {
    severity: 'error',
    location: 'Specimen.contained[0]/*Substance/quoted*/',
    id: 'Minimum',
    text: 'Substance.code: minimum required = 1 (quoted)',
  },
];
const RECORDED = [{ location: 'Specimen.contained[0]', id: 'Minimum', child: 'code' }];

let folder, record;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'referee-'));
  record = join(folder, 'record.txt');
});
afterEach(() => rmSync(folder, { recursive: true }));

/** One run, with a stand-in for the validator. */
async function run({ text = 'bad', profile = 'tube', release = 'R4', definition = 'one', isDead = false } = {}) {
  let isStarted = false;
  const referee = new Referee(record, async () => {
    isStarted = true;
    return {
      load: async () => ({ problems: [] }),
      validate: async () => (isDead ? Promise.reject(new Error('Ended')) : text === 'bad' ? MESSAGES : []),
    };
  });
  const file = join(folder, 'definition.json');
  writeFileSync(file, definition);
  const findings = await referee
    .judgeFor(release, [file])(text, profile)
    .finally(() => referee.save());
  return { findings, isStarted };
}

it('does not start the validator for a recorded input, and quotes nothing in the record', async () => {
  expect(await run()).toMatchObject({ findings: RECORDED, isStarted: true });
  await run({ text: 'good' });
  expect(await run()).toEqual({ findings: RECORDED, isStarted: false });
  expect(await run({ text: 'good' })).toEqual({ findings: [], isStarted: false });
  expect(readFileSync(record, 'utf8')).not.toContain('quoted');
});

it.each([{ text: 'other' }, { profile: 'jar' }, { release: 'R5' }, { definition: 'two' }])(
  'asks again after the change %o',
  async (change) => {
    await run();
    expect((await run(change)).isStarted).toBe(true);
  },
);

it('records nothing when the validator has ended', async () => {
  await expect(run({ isDead: true })).rejects.toThrow('Ended');
  expect((await run()).isStarted).toBe(true);
});

it('names a damaged line of the record', async () => {
  writeFileSync(record, '[]\nabc123\n<<<<<<< HEAD\n');
  await expect(run()).rejects.toThrow(/Line 3 of .*record\.txt/);
});
