import { parseArgs } from 'node:util';
import { messageOf } from '../fhir/errors.js';
import { FHIR_VERSIONS, fhirVersionOf, type FhirVersion } from '../fhir/version.js';

export const HELP = `Usage:
  fhir-specimen-form validate [options] FILE...
  fhir-specimen-form bundle --profile PROFILE [options]

validate checks resources in JSON or XML files against a profile; "-" is standard input.
bundle writes one file that holds a profile and only the definitions that it needs.

Options:
  -p, --profile PROFILE     A file, or a canonical URL among the definitions (default: the base Specimen)
  -d, --definitions PATH    A file, a folder or a FHIR package (.tgz); may be repeated
      --fhir-version NAME   ${FHIR_VERSIONS.join(', ')} (default: the profile's, else R4)
  -h, --help                Show this help

Options of validate:
  -f, --format FORMAT       text (default), or outcome for an OperationOutcome

Options of bundle:
  -o, --out FILE            Where to write it (default: standard output)
      --include CANONICAL   Add a definition that the profile does not name; may be repeated
      --strict              Exit with 1 if a definition is missing

Exit code: 0 valid or done, 1 invalid, 2 bad usage or input.
`;

const OPTIONS = {
  profile: { type: 'string', short: 'p' },
  definitions: { type: 'string', short: 'd', multiple: true },
  'fhir-version': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  format: { type: 'string', short: 'f' },
  out: { type: 'string', short: 'o' },
  include: { type: 'string', multiple: true },
  strict: { type: 'boolean' },
} as const;

const FOREIGN_OPTIONS = { validate: ['out', 'include', 'strict'], bundle: ['format'] } as const;

export class UsageError extends Error {}

export interface Arguments {
  readonly command: 'validate' | 'bundle';
  readonly files: readonly string[];
  readonly profile?: string;
  readonly definitions: readonly string[];
  readonly fhirVersion?: FhirVersion;
  readonly format: 'text' | 'outcome';
  readonly out?: string;
  readonly include: readonly string[];
  readonly strict: boolean;
}

export function readArguments(args: string[]): Arguments | 'help' {
  const { values, positionals, tokens } = parse(args);
  const [command, ...files] = positionals;
  if (values.help || command === 'help') return 'help';
  if (command !== 'validate' && command !== 'bundle') {
    throw new UsageError(
      `${command ? `"${command}" is no command.` : 'A command is missing.'} Use validate or bundle.`,
    );
  }
  const { profile, definitions = [], format = 'text', out, include = [], strict = false } = values;
  const release = values['fhir-version'];
  const fhirVersion = fhirVersionOf(release ?? '');
  const foreign = FOREIGN_OPTIONS[command].find((name) => name in values);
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
  return { command, files, profile, definitions, fhirVersion, format, out, include, strict };
}

type Config = { options: typeof OPTIONS; allowPositionals: true; tokens: true };

function parse(args: string[]): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
}
