import { objectOf, stringsOf, type Resource } from '../../src/fhir/json.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import type { Profile } from '../../src/profile/model.js';
import { validate } from '../../src/validation/validate.js';
import { definitionsOf, examplesOf, listGuides, type Example, type Guide } from '../conformance/guides.js';
import type { Candidate, Origin } from './comparison.js';
import { filledForms } from './fill.js';
import { mutantsOf } from './mutations.js';
import type { ProbeSet } from './probes/index.js';
import { Random } from './random.js';

const FILLS_OF_EACH_EXTENT = 6;
const MUTANTS_OF_EACH_PROFILE = 110;

function candidate(origin: Origin, name: string, resource: Resource): Candidate {
  return { origin, name, text: serializeResource(resource) };
}

/** The published guides, and each release's own Specimen as a guide with no files. */
export function comparedGuides(): Guide[] {
  const releases = FHIR_VERSIONS.map((fhirVersion) => ({
    name: `base-${fhirVersion}`,
    fhirVersion,
    profileUrls: ['Specimen'],
    definitionFiles: [],
    exampleFiles: [],
  }));
  return [...listGuides(), ...releases];
}

/** The guide's profiles, each with the examples that claim it or claim none of them. */
export async function profilesOf(
  guide: Guide,
  more: Resource[] = [],
): Promise<{ profile: Profile; examples: Example[] }[]> {
  const [published, examples] = await Promise.all([definitionsOf(guide), examplesOf(guide)]);
  const definitions = [...published, ...more];
  const load = (source: string) => loadProfile(source, { definitions, fhirVersion: guide.fhirVersion });
  const profiles = await Promise.all(guide.profileUrls.map(load));
  for (const { resource } of examples) {
    if (!profiles.some(({ type }) => type === resource.resourceType)) profiles.push(await load(resource.resourceType));
  }
  const belongsTo = ({ url, type }: Profile, resource: Resource) => {
    const claims = stringsOf(objectOf(resource.meta)?.profile).filter((claim) => guide.profileUrls.includes(claim));
    return resource.resourceType === type && (!claims.length || claims.includes(url));
  };
  return profiles.map((profile) => ({
    profile,
    examples: examples.filter(({ resource }) => belongsTo(profile, resource)),
  }));
}

/** Distinct resources for one profile: its examples, filled forms, and mutations of both. */
export async function candidatesFor(profile: Profile, examples: readonly Example[]): Promise<Candidate[]> {
  const candidates = new Map<string, Candidate>();
  function add(origin: Origin, name: string, resource: Resource): void {
    const made = candidate(origin, name, resource);
    if (!candidates.has(made.text)) candidates.set(made.text, made);
  }

  const forms = await filledForms(profile, FILLS_OF_EACH_EXTENT);
  for (const { name, resource } of examples) add('example', name, resource);
  for (const { name, resource } of forms) add('filled', name, resource);

  // A fault that a seed already has would hide the mutation's.
  const validOf = async (seeds: readonly Example[]) => {
    const verdicts = await Promise.all(seeds.map(({ resource }) => validate(resource, profile)));
    return seeds.filter((_, index) => verdicts[index]!.valid);
  };
  const groups = [await validOf(examples), await validOf(forms)].filter((seeds) => seeds.length);
  for (const seeds of groups) {
    const wanted = candidates.size + MUTANTS_OF_EACH_PROFILE / groups.length;
    let tries = 20 * MUTANTS_OF_EACH_PROFILE;
    for (const { description, resource } of mutantsOf(seeds, new Random(profile.url))) {
      add('mutation', description, resource);
      if (candidates.size >= wanted || !--tries) break;
    }
  }
  return [...candidates.values()];
}

/** A probe's own instances and, if it is a profile, its form filled in once to each extent. */
export async function candidatesForProbe(profile: Profile, { name, resources }: ProbeSet['probes'][number]) {
  const forms = profile.isConstraint ? await filledForms(profile, 1) : [];
  return [
    ...resources.map((item) => candidate('probe', item.name, item.resource)),
    ...forms.map((form) => candidate('filled', `${name} ${form.name}`, form.resource)),
  ];
}
