import { parseArgs } from 'node:util';
import { messageOf } from '../fhir/errors.js';
import { FHIR_VERSIONS, fhirVersionOf, type FhirVersion } from '../fhir/version.js';

export const HELP = `Usage:
  fhir-specimen-form validate [options] FILE...
  fhir-specimen-form bundle --profile PROFILE [options]
  fhir-specimen-form import [options] FILE

validate checks resources in JSON or XML files against a profile; "-" is standard input.
bundle writes one file that holds a profile and only the definitions that it needs.
import turns a CSV, TSV or XLSX file of specimens into a transaction Bundle.

Options:
  -p, --profile PROFILE     A file, or a canonical URL among the definitions (default: the base Specimen)
  -d, --definitions PATH    A file, a folder or a FHIR package (.tgz); may be repeated
      --fhir-version NAME   ${FHIR_VERSIONS.join(', ')} (default: the profile's, else R4)
  -c, --config FILE         A laboratory's defaults and rules, as JSON (validate and import)
  -h, --help                Show this help

Options of validate:
  -f, --format FORMAT       text (default), or outcome for an OperationOutcome

Options of bundle:
  -o, --out FILE            Where to write it (default: standard output)
      --include CANONICAL   Add a definition that the profile does not name; may be repeated
      --strict              Exit with 1 if a definition is missing

Options of import:
  -m, --mapping FILE        JSON that gives each header's field (default: matched by the headers)
      --suggest             Write the matched mapping, to edit and keep, and import nothing
      --sheet NAME          The sheet of a workbook (default: the one that looks like specimens)
      --header-row NUMBER   Counts from 1; 0 for none (default: the row that looks like a header)
      --encoding NAME       Of text that is in neither Unicode nor Windows-1252
      --locale TAG          Decides dates and numbers that a column leaves open, such as en-GB
      --time-zone NAME      For times with no offset, such as Europe/Berlin (default: the local one)
      --faults FILE         Write the rows with errors, and their messages, as .xlsx or .csv
  -o, --out FILE            Where to write the result (default: standard output)

Exit code: 0 valid or done, 1 invalid, 2 bad usage or input.
`;

const OPTIONS = {
  profile: { type: 'string', short: 'p' },
  definitions: { type: 'string', short: 'd', multiple: true },
  'fhir-version': { type: 'string' },
  config: { type: 'string', short: 'c' },
  help: { type: 'boolean', short: 'h' },
  format: { type: 'string', short: 'f' },
  out: { type: 'string', short: 'o' },
  include: { type: 'string', multiple: true },
  strict: { type: 'boolean' },
  mapping: { type: 'string', short: 'm' },
  suggest: { type: 'boolean' },
  sheet: { type: 'string' },
  'header-row': { type: 'string' },
  encoding: { type: 'string' },
  locale: { type: 'string' },
  'time-zone': { type: 'string' },
  faults: { type: 'string' },
} as const;

const SHARED_OPTIONS = ['profile', 'definitions', 'fhir-version'];
const OWN_OPTIONS = {
  validate: ['format', 'config'],
  bundle: ['out', 'include', 'strict'],
  import: ['out', 'config', 'mapping', 'suggest', 'sheet', 'header-row', 'encoding', 'locale', 'time-zone', 'faults'],
};

export class UsageError extends Error {}

export interface Arguments {
  readonly command: keyof typeof OWN_OPTIONS;
  readonly files: readonly string[];
  readonly profile?: string;
  readonly definitions: readonly string[];
  readonly fhirVersion?: FhirVersion;
  readonly config?: string;
  readonly format: 'text' | 'outcome';
  readonly out?: string;
  readonly include: readonly string[];
  readonly strict: boolean;
  readonly importing: ImportArguments;
}

interface ImportArguments {
  readonly mapping?: string;
  readonly suggest?: boolean;
  readonly sheet?: string;
  readonly headerRow?: number;
  readonly encoding?: string;
  readonly locale?: string;
  readonly timeZone?: string;
  readonly faults?: string;
}

export function readArguments(args: string[]): Arguments | 'help' {
  const { values, positionals, tokens } = parse(args);
  const [command, ...files] = positionals;
  if (values.help || command === 'help') return 'help';
  if (command !== 'validate' && command !== 'bundle' && command !== 'import') {
    throw new UsageError(
      `${command ? `"${command}" is no command.` : 'A command is missing.'} Use validate, bundle or import.`,
    );
  }
  const { profile, config, definitions = [], format = 'text', out, include = [], strict = false } = values;
  const release = values['fhir-version'];
  const fhirVersion = fhirVersionOf(release ?? '');
  const foreign = Object.keys(values).find((name) => ![...SHARED_OPTIONS, ...OWN_OPTIONS[command]].includes(name));
  const profiles = tokens.filter((token) => token.kind === 'option' && token.name === 'profile');
  if (foreign) throw new UsageError(`--${foreign} is no option of ${command}.`);
  if (profiles.length > 1) throw new UsageError('--profile can be given only once.');
  if (profile?.trim() === '') throw new UsageError('--profile is empty.');
  if (release !== undefined && !fhirVersion) {
    throw new UsageError(`--fhir-version must be one of ${FHIR_VERSIONS.join(', ')}.`);
  }
  if (format !== 'text' && format !== 'outcome') throw new UsageError('--format must be text or outcome.');
  if (command === 'validate' && !files.length) throw new UsageError('validate needs at least one file.');
  if (command === 'bundle' && !profile) throw new UsageError('bundle needs --profile.');
  if (command === 'bundle' && files.length) throw new UsageError(`Put --definitions before "${files[0]}".`);
  if (command === 'import' && files.length !== 1) throw new UsageError('import needs exactly one file.');
  const importing = importArguments(values);
  return { command, files, profile, definitions, fhirVersion, config, format, out, include, strict, importing };
}

function importArguments(values: ReturnType<typeof parse>['values']): ImportArguments {
  const { mapping, suggest, sheet, 'header-row': row, encoding, locale, 'time-zone': timeZone, faults } = values;
  if (row !== undefined && !/^\d+$/.test(row)) throw new UsageError('--header-row must be a number, or 0 for none.');
  if (suggest && mapping) throw new UsageError('Give --suggest or --mapping, not both.');
  return { mapping, suggest, sheet, headerRow: row ? Number(row) : undefined, encoding, locale, timeZone, faults };
}

type Config = { options: typeof OPTIONS; allowPositionals: true; tokens: true };

function parse(args: string[]): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
}
