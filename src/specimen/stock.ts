import { withChanges } from '../fhir/digits.js';
import type { JsonObject, Resource } from '../fhir/json.js';
import type { FhirVersion } from '../fhir/version.js';
import { type Amount, inUnitOf, rounded, totalOf, valueIn } from './amounts.js';
import { amountsIn, collectedAmount, containersOf } from './containers.js';
import { firstContainer } from './devices.js';
import { revised } from './revise.js';

/** How much there is: what the containers hold, or else what was collected. Lazy. */
export function stockOf(specimen: JsonObject): Amount | undefined {
  const amounts = amountsIn(containersOf(specimen));
  return amounts.length ? totalOf(amounts) : collectedAmount(specimen);
}

/** The specimen once `taken`, which is in the unit of its stock, has been drawn from its containers in order. Lazy. */
export function afterDrawing(specimen: Resource, taken: Amount, fhirVersion: FhirVersion): Resource {
  const containers = containersOf(specimen);
  if (!amountsIn(containers).length) {
    // How several containers share what was collected is not known.
    if (containers.length > 1) return specimen;
    const content = { specimenQuantity: inUnitOf(taken, collectedAmount(specimen)!.value - taken.value) };
    const [only] = containers;
    return revised(
      specimen,
      only ? { container: [withChanges(only.json, content)] } : firstContainer(specimen, fhirVersion, {}, content),
    );
  }
  let due = taken.value;
  const container = containers.map(({ json, amount }) => {
    if (!amount || due <= 0) return json;
    const available = valueIn(amount, taken)!;
    const left = available > due ? valueIn(inUnitOf(taken, available - due), amount)! : 0;
    due = rounded(due - available);
    return withChanges(json, { specimenQuantity: withChanges(amount, { value: left }) });
  });
  return revised(specimen, { container });
}
