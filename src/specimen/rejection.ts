import { InputError } from '../fhir/errors.js';
import { type GivenResource, deepEqual, type JsonObject, listOf, type Resource } from '../fhir/json.js';
import { mutableCopy } from '../fhir/mutable-copy.js';
import type { FhirVersion } from '../fhir/version.js';
import { benchRejection } from '../messages/en/bench-rejection.js';
import { addEnglish, translate } from '../messages/wording.js';
import { givenSpecimen, givenVersion } from './arguments.js';
import { nameOf } from './concepts.js';
import { conceptOf } from './definition-part.js';
import { revised } from './revise.js';

addEnglish(benchRejection);

export const REJECTED = 'unsatisfactory';

/** Words, or a CodeableConcept such as one of a definition's criteria. */
export type RejectionReason = string | object;

export interface RejectOptions {
  /** Default: R4. */
  readonly fhirVersion?: FhirVersion;
  readonly lang?: string;
}

/** A reason as a value of the list that can hold it. */
export function reasonAs(list: 'condition' | 'note', reason: RejectionReason, lang?: string): JsonObject {
  const concept = conceptOf(typeof reason === 'string' ? { text: reason } : (reason as JsonObject));
  if (!concept) throw new InputError(translate('bench.reject.noReason', {}, lang));
  return list === 'condition' ? concept : { text: translate('bench.reject.note', { reason: nameOf(concept) }, lang) };
}

/** A copy that is `unsatisfactory`, with the reason in `condition`, or in STU3, which lacks that, in a note. */
export function rejectSpecimen(given: GivenResource, reason: RejectionReason, options: RejectOptions = {}): Resource {
  const specimen = givenSpecimen(given);
  const name = givenVersion(options.fhirVersion) === 'STU3' ? 'note' : 'condition';
  const value = reasonAs(name, reason, options.lang);
  const list = listOf(specimen[name]);
  const reasons = list.some((item) => deepEqual(item, value)) ? list : [...list, value];
  return mutableCopy(revised(specimen, { status: REJECTED, [name]: reasons }));
}
