import { referenceText } from '../../controls/describe.js';
import { spellMoment } from '../../controls/typing/dates.js';
import { isResource, type JsonObject, objectOf, stringOf } from '../../fhir/json.js';
import { flattenBundles } from '../../profile/reading/input.js';
import { type Amount, amountText } from '../../specimen/amounts.js';
import { nameOf } from '../../specimen/concepts.js';
import { collectedAmount, containersOf } from '../../specimen/containers.js';
import { identifierOf } from '../../specimen/identity.js';
import { momentsOf } from '../../specimen/moments.js';

/** What one label says. One with no code cannot be printed. */
export interface LabelContent {
  readonly code?: string;
  /** The subject, the type and amount, and the time of collection. */
  readonly lines: readonly string[];
}

function contentsOf(specimen: JsonObject, per: string | undefined, locale: string): LabelContent[] {
  const [collected] = momentsOf(objectOf(specimen.collection), 'collected');
  const content = (identifier: JsonObject | undefined, amount: Amount | undefined): LabelContent => ({
    code: stringOf(identifier?.value),
    lines: [
      referenceText(objectOf(specimen.subject)),
      [amount && amountText(amount), nameOf(specimen.type)].filter(Boolean).join(' '),
      collected ? spellMoment(collected.text, locale) : '',
    ],
  });
  const own = identifierOf(specimen);
  const containers = containersOf(specimen);
  const isPerContainer = containers.length && (per ? per === 'container' : !own);
  // The containers of a specimen with an identifier go by that until they have their own.
  return isPerContainer
    ? containers.map(({ identifiers, amount }) => content(identifiers[0] ?? own, amount))
    : [content(own, collectedAmount(specimen))];
}

/** The labels of the Specimens in a resource, a Bundle or a list of those. */
export function labelContents(source: unknown, per: string | undefined, locale: string): LabelContent[] {
  return flattenBundles([source].flat().filter(isResource))
    .filter(({ resourceType }) => resourceType === 'Specimen')
    .flatMap((specimen) => contentsOf(specimen, per, locale));
}
