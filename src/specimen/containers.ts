import { type Json, type JsonObject, listOf, objectOf, objectsOf } from '../fhir/json.js';
import { type Amount, amountOf } from './amounts.js';

/** One of a specimen's containers, in any release. */
export interface Container {
  readonly path: string;
  readonly json: JsonObject;
  /** In R5, the contained Device that it refers to. */
  readonly device?: JsonObject;
  /** Those that have a value. */
  readonly identifiers: readonly JsonObject[];
  readonly amount?: Amount;
}

const known = new WeakMap<object, { contained: Json | undefined; containers: readonly Container[] }>();

/** The same list for as long as a frozen specimen's containers and contained resources are the same. */
export function containersOf({ container: list, contained }: JsonObject): readonly Container[] {
  const kept = known.get(list as object);
  if (kept && kept.contained === contained) return kept.containers;
  const devices = new Map<Json | undefined, JsonObject>(objectsOf(contained).map((item) => [`#${item.id}`, item]));
  const containers = listOf(list).map((item, index): Container => {
    const json = objectOf(item) ?? {};
    const reference = objectOf(json.device);
    const device = devices.get(reference?.reference);
    const identifiers = listOf(json.identifier ?? device?.identifier ?? reference?.identifier).filter(
      (identifier): identifier is JsonObject => typeof objectOf(identifier)?.value === 'string',
    );
    return { path: `container[${index}]`, json, device, identifiers, amount: amountOf(json.specimenQuantity) };
  });
  if (Array.isArray(list) && Object.isFrozen(list)) known.set(list, { contained, containers });
  return containers;
}

export function amountsIn(containers: readonly Container[]): Amount[] {
  return containers.map(({ amount }) => amount).filter((amount) => !!amount);
}

export function collectedAmount(specimen: JsonObject): Amount | undefined {
  return amountOf(objectOf(specimen.collection)?.quantity);
}
