import { spellMoment } from '../../typing/dates.js';
import { type JsonObject, objectOf, stringOf } from '../../fhir/json.js';
import { translate } from '../../messages/wording.js';
import { type Amount, amountText } from '../../specimen/amounts.js';
import { nameOf } from '../../specimen/concepts.js';
import { collectedAmount, containersOf } from '../../specimen/containers.js';
import { identifierOf } from '../../specimen/identity.js';
import { momentsOf } from '../../specimen/moments.js';
import type { SubjectIdentity } from '../../specimen/subject.js';

export interface LabelLine {
  readonly text: string;
  /** A `name` is bold. Only a `description` may be cut short. */
  readonly kind?: 'name' | 'description';
}

/** What one label says. One with no code cannot be printed. */
export interface LabelContent {
  readonly code?: string;
  readonly lines: readonly LabelLine[];
}

/** The labels of one specimen: whose it is, its type and amount, and when it was collected. */
export function labelContents(
  specimen: JsonObject,
  { name = '', birthDate, recordNumber }: SubjectIdentity,
  per: string | undefined,
  { lang, locale }: { lang: string; locale: string },
): LabelContent[] {
  const [collected] = momentsOf(objectOf(specimen.collection), 'collected');
  const details = [
    birthDate && translate('bench.label.born', { date: spellMoment(birthDate, locale) }, lang),
    recordNumber && translate('bench.label.recordNumber', { number: recordNumber }, lang),
  ];
  const content = (identifier: JsonObject | undefined, amount: Amount | undefined): LabelContent => ({
    code: stringOf(identifier?.value),
    lines: [
      { text: name, kind: 'name' },
      { text: details.filter(Boolean).join(' · ') },
      { text: [amount && amountText(amount), nameOf(specimen.type)].filter(Boolean).join(' '), kind: 'description' },
      { text: collected ? spellMoment(collected.text, locale) : '' },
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
