import { InputError } from '../fhir/errors.js';
import { HELP, readArguments, UsageError } from './arguments.js';
import { bundleCommand } from './bundle.js';
import { importCommand } from './import.js';
import { EXIT, line, type Terminal } from './terminal.js';
import { validateCommand } from './validate.js';

const COMMANDS = { validate: validateCommand, bundle: bundleCommand, import: importCommand };

/** Runs the command and gives its exit code. */
export async function run(argv: string[], terminal: Terminal): Promise<number> {
  try {
    const args = readArguments(argv);
    if (args !== 'help') return await COMMANDS[args.command](args, terminal);
    terminal.out(HELP);
    return EXIT.ok;
  } catch (error) {
    if (error instanceof UsageError) terminal.err(line(error.message) + line('See fhir-specimen-form --help.'));
    else if (error instanceof InputError) terminal.err(line(error.message));
    // Left to Node, a crash would exit with 1, which means "invalid".
    else terminal.err(`Internal error: ${error instanceof Error ? error.stack : String(error)}\n`);
    return EXIT.badInput;
  }
}
