import { InputError } from '../fhir/errors.js';
import { frozenCopy } from '../fhir/frozen-copy.js';
import {
  type GivenResource,
  deepEqual,
  isObject,
  isResource,
  type Json,
  type JsonObject,
  type Resource,
  stringOf,
} from '../fhir/json.js';
import { mutableCopy } from '../fhir/mutable-copy.js';
import type { FhirVersion } from '../fhir/version.js';
import { givenVersion } from './arguments.js';
import { compact } from './compact.js';
import { collectedType, readRequirements } from './definition.js';
import { firstContainer } from './devices.js';
import { type ApplyParameters, gatherParameters } from './parameters.js';
import { tubeFields } from './tubes.js';

type Role = 'subject' | 'collector';

const SUBJECTS = ['Patient', 'Group', 'Device', 'Substance'];
const R4_TARGETS = { subject: [...SUBJECTS, 'Location'], collector: ['Practitioner', 'PractitionerRole'] };

/** What a Specimen may refer to. Among subjects of several types, the first type here wins. */
const TARGETS: Record<FhirVersion, Record<Role, readonly string[]>> = {
  STU3: { subject: SUBJECTS, collector: ['Practitioner'] },
  R4: R4_TARGETS,
  R4B: R4_TARGETS,
  R5: {
    subject: [...SUBJECTS, 'BiologicallyDerivedProduct', 'Location'],
    collector: [...R4_TARGETS.collector, 'Patient', 'RelatedPerson'],
  },
};

function typeOf({ reference, type }: JsonObject): string | undefined {
  return (
    /(?:^|\/)([A-Z][A-Za-z]+)(?:\/[^/]+(?:\/_history\/[^/]+)?$|\?)/.exec(stringOf(reference) ?? '')?.[1] ??
    stringOf(type)
  );
}

function referenceOf(given: Json, role: Role, fhirVersion: FhirVersion): JsonObject {
  const json = isObject(given) && !isResource(given) ? frozenCopy(given) : { reference: stringOf(given) };
  const { reference, identifier, display } = json as JsonObject;
  const isUsable =
    reference === undefined ? identifier || display : /^[^\s#]+[/:?][^\s/]+$/.test(stringOf(reference) ?? '');
  const allowed = TARGETS[fhirVersion][role];
  if (!isUsable) throw new InputError(`The ${role} must be a reference, such as "${allowed[0]}/123".`);
  const type = typeOf(json);
  if (type && !allowed.includes(type)) {
    throw new InputError(`In ${fhirVersion} the ${role} cannot be a ${type}. It can be: ${allowed.join(', ')}.`);
  }
  // STU3 has no `Reference.type`.
  return compact({ ...json, ...(fhirVersion === 'STU3' && { type: undefined }) });
}

function subjectOf(given: readonly Json[], fhirVersion: FhirVersion): JsonObject {
  if (!given.length) throw new InputError('A subject is required, such as "Patient/123".');
  const order = [...TARGETS[fhirVersion].subject, undefined];
  const rank = (subject: JsonObject): number => order.indexOf(typeOf(subject));
  const subjects = given.map((item) => referenceOf(item, 'subject', fhirVersion)).sort((a, b) => rank(a) - rank(b));
  const first = subjects[0]!;
  // To pick one of two patients would be to label a tube by chance. A subject of unknown type may be such a second.
  if (subjects.some((other) => (rank(other) === rank(first) || !typeOf(other)) && !deepEqual(other, first))) {
    throw new InputError('A Specimen has one subject, and several of one type were given. Apply once for each.');
  }
  return first;
}

/**
 * `SpecimenDefinition/$apply`, run locally: a new Specimen with what the definition and the parameters say, and no
 * time, amount or identifier. The parameters may be plain objects, Parameters resources or both, and a Parameters
 * resource that holds the definition may come first. Throws an InputError for a missing or unusable parameter.
 */
export function applySpecimenDefinition(
  definition: GivenResource,
  ...parameters: readonly (ApplyParameters | GivenResource)[]
): Resource {
  if (!isResource(definition)) throw new InputError('The definition must be a SpecimenDefinition resource.');
  const given = gatherParameters([definition, ...parameters]);
  const fhirVersion = givenVersion(given.fhirVersion[0]);
  const requirements = readRequirements(given.specimenDefinition[0]);
  const [collector] = given.collector.map((item) => referenceOf(item, 'collector', fhirVersion));
  const [tube] = requirements.tubes;
  const fields = (tube && tubeFields(requirements).get(tube)![fhirVersion === 'R5' ? 'device' : 'container']) ?? {};
  const { contained, container } = Object.keys(fields).length ? firstContainer({}, fhirVersion, fields) : fields;
  return mutableCopy(
    compact({
      resourceType: 'Specimen',
      contained,
      type: collectedType(requirements, tube),
      subject: subjectOf(given.subject, fhirVersion),
      collection: compact({ collector, method: requirements.methods[0] }),
      container,
    }),
  );
}
