import { validate } from '../config/validate.js';
import { CORE_PREFIX } from '../fhir/canonical.js';
import { InputError } from '../fhir/errors.js';
import type { Resource } from '../fhir/json.js';
import { MAX_RESOURCE_BYTES } from '../fhir/limits.js';
import { serializeResource } from '../fhir/serialize.js';
import { misplacedIn } from '../fhir/xml-order.js';
import type { Profile } from '../profile/model.js';
import { flattenBundles } from '../profile/reading/input.js';
import { parseResource } from '../profile/reading/parse-resource.js';
import type { Issue } from '../validation/issue.js';
import { toOperationOutcome } from '../validation/outcome.js';
import type { Arguments } from './arguments.js';
import { collectionOf } from './collection.js';
import { configuredProfileOf } from './config.js';
import { readBytes, readStream } from './files.js';
import { EXIT, line, type Terminal } from './terminal.js';

/** The verdict on one resource, or why a file could not be read. */
type Report = { readonly name: string } & ({ valid: boolean; issues: readonly Issue[] } | { fault: string });

const SEVERITIES = ['error', 'warning', 'information'] as const;

/** Checks every file, even after one that cannot be read. */
export async function validateCommand(args: Arguments, terminal: Terminal): Promise<number> {
  const profile = await configuredProfileOf(args, terminal);
  const reports: Report[] = [];
  for (const path of args.files) {
    for (const report of await checkFile(path, profile, terminal)) {
      reports.push(report);
      if ('fault' in report) terminal.err(line(`${report.name}: ${report.fault}`));
      else if (args.format === 'text') terminal.out(textOf(report.name, report.valid, report.issues, profile));
    }
  }
  if (args.format === 'outcome') terminal.out(`${serializeResource(outcomeOf(reports), 2)}\n`);
  if (reports.some((report) => 'fault' in report)) return EXIT.badInput;
  return reports.some((report) => 'valid' in report && !report.valid) ? EXIT.invalid : EXIT.ok;
}

async function checkFile(path: string, profile: Profile, { stdin }: Terminal): Promise<Report[]> {
  const name = path === '-' ? 'standard input' : path;
  try {
    const bytes = await (path === '-' ? readStream(stdin, MAX_RESOURCE_BYTES) : readBytes(path, MAX_RESOURCE_BYTES));
    const definitions = profile.library.resources;
    const resources = fitting(await parseResource(bytes, { fhirVersion: profile.fhirVersion, definitions }), profile);
    const reports: Report[] = [];
    for (const [index, resource] of resources.entries()) {
      const place = resources.length > 1 ? ` (${profile.type} ${index + 1} of ${resources.length})` : '';
      const { valid, issues } = await validate(resource, profile);
      const disorder = misplacedIn(resource, profile.type).map(outOfOrder);
      reports.push({ name: name + place, valid: valid && !disorder.length, issues: [...disorder, ...issues] });
    }
    return reports;
  } catch (error) {
    if (error instanceof InputError) return [{ name, fault: error.message }];
    throw error;
  }
}

function outOfOrder(path: string): Issue {
  const message = 'This element comes too late. In XML, elements keep the order of their definition.';
  return { severity: 'error', code: 'structure', path, message };
}

/** The resource, or those in a Bundle around it that have the profile's type. */
function fitting(resource: Resource, { type }: Profile): Resource[] {
  if (resource.resourceType !== 'Bundle' || type === 'Bundle') return [resource];
  const entries = flattenBundles([resource]).filter(({ resourceType }) => resourceType === type);
  if (!entries.length) throw new InputError(`The Bundle holds no ${type}.`);
  return entries;
}

function textOf(name: string, valid: boolean, issues: readonly Issue[], profile: Profile): string {
  const groups = SEVERITIES.map((severity) => issues.filter((issue) => issue.severity === severity));
  const counts = ['error', 'warning', 'note'].flatMap((noun, index) => {
    const { length } = groups[index]!;
    return length ? `${length} ${noun}${length > 1 ? 's' : ''}` : [];
  });
  const verdict = `${valid ? 'valid' : 'invalid'} against ${profile.title} (${profile.fhirVersion})`;
  const rows = groups
    .flat()
    .map(({ severity, path, message, key }) => `  ${severity} at ${path}: ${message}${key ? ` [${key}]` : ''}`);
  return [[`${name}: ${verdict}`, ...counts].join(', '), ...rows].map(line).join('');
}

/** One OperationOutcome, or a Bundle of them for several resources. Each names its file. */
function outcomeOf(reports: readonly Report[]): Resource {
  const outcomes = reports.map((report): Resource => {
    const extension = [{ url: `${CORE_PREFIX}operationoutcome-file`, valueString: report.name }];
    const content =
      'fault' in report
        ? { issue: [{ severity: 'fatal', code: 'structure', details: { text: report.fault } }] }
        : toOperationOutcome(report.issues);
    return { resourceType: 'OperationOutcome', extension, ...content };
  });
  return outcomes.length === 1 ? outcomes[0]! : collectionOf(outcomes);
}
