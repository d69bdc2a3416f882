import { deepEqual, type JsonObject, objectsOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import { compact } from './compact.js';
import { nameOf, sameConcept } from './concepts.js';
import type { Container } from './containers.js';
import type { Requirements, Tube } from './definition.js';

/** What a tube puts in a `Specimen.container`, and what it puts in R5's Device instead. */
export interface TubeFields {
  readonly container: JsonObject;
  readonly device: JsonObject;
}

// FHIR has no codes for these properties of a Device.
const CAPACITY = 'Capacity';
const ADDITIVE = 'Additive';

function fieldsOf({ type, capacity, additives }: Tube, description: string | undefined): TubeFields {
  const [only] = additives;
  // A container has room for one additive, and the codings of one concept must all mean the same thing.
  const additive =
    additives.length > 1
      ? { additiveCodeableConcept: { text: additives.map(({ concept }) => nameOf(concept)).join(' + ') } }
      : only?.reference
        ? { additiveReference: only.reference }
        : { additiveCodeableConcept: only?.concept };
  const property: JsonObject[] = [
    ...(capacity ? [{ type: { text: CAPACITY }, valueQuantity: capacity }] : []),
    ...additives.map(({ concept }) => ({ type: { text: ADDITIVE }, valueCodeableConcept: concept })),
  ];
  return {
    container: compact({ description, type, capacity, ...additive }),
    device: compact({ displayName: description, type: type && [type], property }),
  };
}

/** Where nothing else in a record would tell two tubes apart, the cap is the description. */
export const tubeFields = oncePer(({ tubes }: Requirements): ReadonlyMap<Tube, TubeFields> => {
  const plain = tubes.map((tube) => fieldsOf(tube, tube.description));
  return new Map(
    tubes.map((tube, index) => {
      const own = plain[index]!;
      const hasTwin = plain.some((other) => other !== own && deepEqual(other.container, own.container));
      const description = [tube.description, nameOf(tube.cap)].filter(Boolean).join(', ');
      return [tube, hasTwin ? fieldsOf(tube, description) : own];
    }),
  );
});

export function typesOf({ json, device }: Container): JsonObject[] {
  return objectsOf((device ?? json).type);
}

export function capacityOf({ json, device }: Container): JsonObject | undefined {
  const property = objectsOf(device?.property).find(({ type }) => nameOf(type) === CAPACITY);
  return objectsOf(json.capacity ?? property?.valueQuantity)[0];
}

function likeliestTubes(requirements: Requirements, holder: JsonObject): Tube[] {
  const types = objectsOf(holder.type);
  const scored = [...tubeFields(requirements)].flatMap(([tube, fields]) => {
    const isOfType = types.some((type) => tube.type && sameConcept(type, tube.type));
    if (types.length && tube.type && !isOfType) return [];
    const alike = Object.entries(holder.resourceType ? fields.device : fields.container).filter(
      ([key, value]) => key !== 'type' && deepEqual(holder[key], value),
    );
    return { tube, score: (isOfType ? 10 : 0) + alike.length };
  });
  const best = Math.max(...scored.map(({ score }) => score));
  return scored.filter(({ score }) => score === best).map(({ tube }) => tube);
}

const matcherOf = oncePer((requirements: Requirements) =>
  oncePer((holder: JsonObject) => likeliestTubes(requirements, holder)),
);

/**
 * The definition's tube that a container is most like; undefined if its type is that of none.
 * `chosen` wins where the container does not tell.
 */
export function tubeOf(requirements: Requirements, { json, device }: Container, chosen?: Tube): Tube | undefined {
  const tubes = matcherOf(requirements)(device ?? json);
  return chosen && tubes.includes(chosen) ? chosen : tubes[0];
}
