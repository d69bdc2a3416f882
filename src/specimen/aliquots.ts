import { withChanges } from '../fhir/digits.js';
import { InputError } from '../fhir/errors.js';
import {
  type GivenResource,
  isObject,
  type JsonObject,
  objectOf,
  objectsOf,
  type Resource,
  stringOf,
} from '../fhir/json.js';
import { whenLoaded } from '../fhir/lazy.js';
import { mutableCopy } from '../fhir/mutable-copy.js';
import type { FhirVersion } from '../fhir/version.js';
import { benchAliquots } from '../messages/en/bench-aliquots.js';
import { addEnglish, type MessageArgs, translate } from '../messages/wording.js';
import { type Amount, amountText, inUnitOf, rounded, valueIn } from './amounts.js';
import { givenSpecimen, givenVersion } from './arguments.js';
import { compact } from './compact.js';
import { containersOf } from './containers.js';
import { quantityOf } from './definition-part.js';
import { firstContainer } from './devices.js';
import { identifierOf, stemOf } from './identity.js';
import { afterDrawing, stockOf } from './stock.js';
import { newFullUrl, transactionEntry } from './transaction.js';

addEnglish(benchAliquots);

const MAX_ALIQUOTS = 1000;

export interface AliquotOptions {
  readonly count: number;
  /** A Quantity: what goes into each. */
  readonly volume: object;
  /** One for each, as Identifiers or their values. Default: the parent's, with `-1`, `-2` and so on. */
  readonly identifiers?: readonly (string | object)[];
  /** Where that numbering starts, for a parent that already has aliquots. Default: 1. */
  readonly firstNumber?: number;
  /** Default: R5 for a parent whose containers are Devices, else R4. */
  readonly fhirVersion?: FhirVersion;
  readonly lang?: string;
}

export interface Aliquots {
  /** With what is left in its containers. */
  readonly parent: Resource;
  readonly aliquots: readonly Resource[];
  /** A transaction that stores them all. */
  readonly bundle: Resource;
  /** A Quantity. Absent if the parent's amount is unknown or in another kind of unit, and so was not checked. */
  readonly remaining?: JsonObject;
}

function refusal(id: string, { lang }: AliquotOptions, args?: MessageArgs): InputError {
  return new InputError(translate(`bench.aliquots.${id}`, args, lang));
}

function identifiersFor(parent: Resource, options: AliquotOptions): JsonObject[] {
  const { count, identifiers, firstNumber = 1 } = options;
  if (identifiers) {
    const given = [identifiers].flat().map((item) => (isObject(item) ? item : { value: item as string }));
    const distinct = new Set(given.flatMap(({ value }) => stringOf(value)?.trim() || []));
    if (given.length !== count || distinct.size !== count) throw refusal('identifiers', options, { count });
    return given;
  }
  if (!Number.isSafeInteger(firstNumber) || firstNumber < 1) throw refusal('firstNumber', options);
  // The system of a tube's barcode is its maker's, so only that of the specimen's own identifier is taken.
  const [stem, own] = [stemOf(parent), identifierOf(parent)];
  if (!stem) throw refusal('noIdentifier', options);
  return Array.from({ length: count }, (_, index) =>
    compact({ system: own?.system, value: `${stem}-${firstNumber + index}` }),
  );
}

/** The contained resources that the JSON refers to, directly or through each other. */
function containedFor(json: JsonObject, candidates: readonly JsonObject[]): JsonObject[] {
  const text = JSON.stringify(json);
  const used = candidates.filter(({ id }) => text.includes(JSON.stringify(`#${id}`)));
  const others = candidates.filter((candidate) => !used.includes(candidate));
  return used.length ? [...used, ...containedFor({ used }, others)] : [];
}

/** What every aliquot has. It is as old as its parent, and as confidential. */
function commonPart(parent: Resource, reference: string, volume: Amount): Resource {
  const { collectedDateTime, collectedPeriod } = objectOf(parent.collection) ?? {};
  const common = compact({
    resourceType: 'Specimen',
    meta: compact({ security: objectOf(parent.meta)?.security }),
    accessionIdentifier: parent.accessionIdentifier,
    status: 'available',
    type: parent.type,
    subject: parent.subject,
    parent: [{ reference }],
    request: parent.request,
    collection: compact({ collectedDateTime, collectedPeriod, quantity: volume }),
  });
  return compact({ ...common, contained: containedFor(common, objectsOf(parent.contained)) });
}

/** Splits child Specimens off a parent. Rejects with an InputError if it has less than that, or is not fit for use. */
export async function makeAliquots(given: GivenResource, options: AliquotOptions): Promise<Aliquots> {
  const before = givenSpecimen(given);
  const { count } = options;
  const usesDevices = containersOf(before).some(({ json }) => json.device);
  const fhirVersion = givenVersion(options.fhirVersion ?? (usesDevices ? 'R5' : 'R4'));
  if (!Number.isInteger(count) || count < 1 || count > MAX_ALIQUOTS)
    throw refusal('count', options, { most: MAX_ALIQUOTS });
  const volume = quantityOf(options.volume as JsonObject);
  if (!volume || volume.value <= 0 || !(volume.unit ?? volume.code)) throw refusal('volume', options);
  if (before.status && before.status !== 'available') throw refusal('status', options);
  const identifiers = identifiersFor(before, options);

  const { parent, remaining } = await whenLoaded(() => {
    const stock = stockOf(before);
    const each = stock && valueIn(volume, stock);
    if (!stock || each === undefined) return { parent: before };
    const taken = inUnitOf(stock, each * count);
    if (taken.value > rounded(stock.value))
      throw refusal('tooMuch', options, { needed: amountText(taken), stock: amountText(stock) });
    return { parent: afterDrawing(before, taken, fhirVersion), remaining: inUnitOf(stock, stock.value - taken.value) };
  });

  const fullUrl = newFullUrl();
  const common = commonPart(parent, parent.id ? `Specimen/${parent.id}` : fullUrl, volume);
  const aliquots = identifiers.map((identifier) =>
    withChanges(common, {
      identifier: [identifier],
      ...firstContainer(common, fhirVersion, { identifier: [identifier] }, { specimenQuantity: volume }),
    }),
  );
  const entry = [transactionEntry(parent, fullUrl), ...aliquots.map((aliquot) => transactionEntry(aliquot))];
  return mutableCopy({
    parent,
    aliquots,
    bundle: { resourceType: 'Bundle', type: 'transaction', entry },
    ...(remaining && { remaining }),
  });
}
