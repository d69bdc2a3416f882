import { choiceKey } from '../../src/fhir/json.js';
import type { FhirVersion } from '../../src/fhir/version.js';
import type { Profile } from '../../src/profile/model.js';
import { parseResource } from '../../src/profile/reading/parse-resource.js';
import type { Issue } from '../../src/validation/issue.js';
import { validate } from '../../src/validation/validate.js';
import type { Judge } from './referee.js';
import type { Finding } from './findings.js';

export type Origin = 'example' | 'filled' | 'mutation' | 'probe';

export interface Candidate {
  origin: Origin;
  name: string;
  text: string;
}

/** What both validators say of one resource. */
export interface Comparison extends Candidate {
  fhirVersion: FhirVersion;
  profileUrl: string;
  ours: Issue[];
  notChecked: Issue[];
  theirs: Finding[];
}

export async function compare(candidate: Candidate, profile: Profile, judge: Judge): Promise<Comparison> {
  const { fhirVersion, url: profileUrl } = profile;
  const [theirs, { issues }] = await Promise.all([
    judge(candidate.text, profileUrl),
    parseResource(candidate.text, { fhirVersion }).then((resource) => validate(resource, profile)),
  ]);
  const ours = issues.filter(({ severity }) => severity === 'error');
  return {
    ...candidate,
    fhirVersion,
    profileUrl,
    ours,
    notChecked: issues.filter((issue) => issue.notChecked),
    theirs,
  };
}

/** The names on a path, without indexes: the reference leaves those out of some paths. */
function namesOn(path: string): string[] {
  return path
    .replace(/\[[^\]]*\]/g, '')
    .replace(/\.ofType\((\w+)\)/g, (_, type: string) => choiceKey('', type))
    .split('.')
    .map((name) => name.replace(/^_/, ''));
}

/** Whether both are about the same element, or one is about a part of the other's. */
export function samePlace(issue: Issue, message: Finding): boolean {
  const theirs = [...namesOn(message.location), ...(message.child ? [message.child] : [])];
  return namesOn(issue.path).every((name, depth) => {
    const other = theirs[depth];
    return !depth || other === undefined || name.startsWith(other) || other.startsWith(name);
  });
}
