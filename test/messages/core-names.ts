import { whenLoaded } from '../../src/fhir/lazy.js';
import { loadRelease } from '../../src/releases/release.js';

const RESOURCES = 'Specimen SpecimenDefinition Substance Device BodySite BodyStructure Basic'.split(' ');
const BASES = 'Resource DomainResource Element BackboneElement Extension Meta Narrative'.split(' ');
const DATATYPES = `Address Annotation Attachment CodeableConcept CodeableReference Coding ContactDetail ContactPoint
  HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference SampledData Signature Timing
  UsageContext`.split(/\s+/);

const lastSegment = (url) => url.split('/').at(-1);
const codesOf = (concepts = []) => concepts.flatMap(({ code, concept }) => [code, ...codesOf(concept)]);

function codeIds(release, { strength, valueSet }) {
  const includes = release.valueSet(valueSet.split('|')[0])?.compose?.include ?? [];
  return includes.flatMap(({ system, concept }) =>
    system
      ? codesOf(concept ?? release.codeSystem(system)?.concept).map((code) => ({
          id: `code.${lastSegment(system.replace('/v2/', '/v2-'))}.${code}`,
          required: strength === 'required',
        }))
      : [],
  );
}

function namesIn(release) {
  const elements = [...RESOURCES, ...BASES, ...DATATYPES]
    .flatMap((type) => release.structure(type)?.differential.element ?? [])
    .filter(({ path }) => path.includes('.') || RESOURCES.includes(path));
  const typesOf = ({ path, type = [] }) => [
    ...(path.endsWith('[x]') ? type.map(({ code }) => code) : []),
    ...type.flatMap(({ targetProfile = [] }) => targetProfile.map(lastSegment)),
  ];
  return {
    paths: elements.map(({ path }) => path.replace('[x]', '')),
    types: elements.flatMap(typesOf).filter((type) => type !== 'Resource'),
    codes: elements.flatMap(({ binding }) => (binding?.valueSet ? codeIds(release, binding) : [])),
  };
}

const releases = await Promise.all(['STU3', 'R4', 'R4B', 'R5'].map(loadRelease));
const names = await whenLoaded(() => releases.map(namesIn));
const inAnyRelease = (pick) => [...new Set(names.flatMap(pick))];

/** For each element, the ids that can label it. */
export const labelIds = inAnyRelease(({ paths }) => paths).map((path) => [
  `label.${path}`,
  `label.${path.split('.').at(-1)}`,
]);
export const typeIds = inAnyRelease(({ types }) => types).map((type) => `type.${type}`);
export const boundCodeIds = inAnyRelease(({ codes }) => codes.map(({ id }) => id));
export const requiredCodeIds = inAnyRelease(({ codes }) =>
  codes.filter(({ required }) => required).map(({ id }) => id),
);

export async function namesCoreExtension(id) {
  const name = id.replace(/^label\./, '');
  return whenLoaded(() => releases.some((release) => release.structure(name)?.type === 'Extension'));
}
