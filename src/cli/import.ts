import { writeFile } from 'node:fs/promises';
import { InputError } from '../fhir/errors.js';
import { serializeResource } from '../fhir/serialize.js';
import { naming } from '../profile/reading/content.js';
import { type Mapping, readSheet, type SheetIssue, suggestMapping, writeFaultyRows } from '../sheets/index.js';
import { MAX_SHEET_BYTES } from '../sheets/reading/grid.js';
import { toTransaction } from '../specimen/transaction.js';
import { importSpecimens } from '../state/import-specimens.js';
import { isError } from '../validation/issue.js';
import type { Arguments } from './arguments.js';
import { configuredProfileOf, readSettings } from './config.js';
import { onDisk, readBytes, readStream } from './files.js';

import { EXIT, line, type Terminal } from './terminal.js';

function save(path: string, content: string | Uint8Array): Promise<void> {
  return naming(path, () => onDisk(writeFile(path, content)));
}

/** The command has no screen to ask on, so it says how to answer. */
const ANSWERS: Readonly<Record<string, string>> = {
  'sheet.dayOrMonth': 'Give --locale, such as en-GB or en-US, or a dateOrder in the mapping.',
  'sheet.mixedDates': 'Give a dateOrder in the mapping.',
  'sheet.decimalOrThousands': 'Give a decimalMark in the mapping.',
};

function issueLine({ severity, row, column, path, message }: SheetIssue): string {
  return line(`  ${severity} in row ${row}, ${column ? `column "${column}"` : `at ${path}`}: ${message}`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Writes the transaction to standard output or a file, and all that a person should know to standard error. */
export async function importCommand(args: Arguments, terminal: Terminal): Promise<number> {
  const { files, out, importing } = args;
  const { sheet: sheetName, headerRow, encoding, locale, timeZone, faults } = importing;
  const path = files[0]!;
  const name = path === '-' ? 'standard input' : path;
  const profile = await configuredProfileOf(args, terminal);
  if (profile.type !== 'Specimen')
    throw new InputError(`import needs a profile of Specimen, but this one is for ${profile.type}.`);
  const sheet = await naming(name, async () => {
    const bytes = await (path === '-' ? readStream(terminal.stdin, MAX_SHEET_BYTES) : readBytes(path, MAX_SHEET_BYTES));
    return readSheet(bytes, { sheet: sheetName, headerRow, encoding });
  });
  const emit = async (text: string): Promise<void> => (out ? save(out, `${text}\n`) : terminal.out(`${text}\n`));
  const mapping = importing.mapping
    ? ((await readSettings(importing.mapping)) as Mapping)
    : await suggestMapping(sheet, profile);
  if (importing.suggest) {
    await emit(JSON.stringify(mapping, null, 2));
    return EXIT.ok;
  }

  const { specimens, issues, valid, unmapped } = await importSpecimens(sheet, profile, { mapping, locale, timeZone });
  const errors = issues.filter(isError).length;
  const place = [
    sheet.sheet && `sheet "${sheet.sheet}"`,
    sheet.headerRow ? `header in row ${sheet.headerRow}` : 'no header',
  ];
  const counts = [
    counted(specimens.length, 'specimen'),
    counted(errors, 'error'),
    counted(issues.length - errors, 'warning'),
  ];
  terminal.err(line(`${name} (${place.filter(Boolean).join(', ')}): ${counts.join(', ')}`));
  for (const [header, entry] of importing.mapping ? [] : Object.entries(mapping))
    terminal.err(line(`  "${header}" goes to ${typeof entry === 'string' ? entry : entry.path}`));
  if (unmapped.length) terminal.err(line(`  Not imported: ${unmapped.map((header) => `"${header}"`).join(', ')}`));
  terminal.err(issues.map(issueLine).join(''));
  for (const id of new Set(issues.map(({ messageId = '' }) => messageId)))
    if (ANSWERS[id]) terminal.err(line(ANSWERS[id]));
  if (faults)
    await save(faults, await writeFaultyRows(sheet, issues, { format: /\.xlsx$/i.test(faults) ? 'xlsx' : 'csv' }));
  await emit(serializeResource(toTransaction(specimens), 2));
  return valid ? EXIT.ok : EXIT.invalid;
}
