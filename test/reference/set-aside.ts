import { samePlace, type Comparison } from './comparison.js';
import { type Finding, isKind } from './findings.js';

/** A class of the reference's errors that say that it could not make a check, and so are no verdict. */
interface SetAside {
  name: string;
  covers(message: Finding, comparison: Comparison): boolean;
}

const LACKS_DEFINITION = /^(Extension_EXT_Unknown_NotHere|VALIDATION_VAL_PROFILE_UNKNOWN_NOT_POLICY)$/;

/** Whether we told the user that we could not check the same place. */
function weSaySo(message: Finding, { notChecked }: Comparison): boolean {
  return notChecked.some((issue) => samePlace(issue, message));
}

export const SET_ASIDE: SetAside[] = [
  {
    // Its "not in the value set" follows from that, at the same place.
    name: 'the code needs a terminology server',
    covers: (message, { ours, theirs }) =>
      /^Terminology_(PassThrough_TX_Message|TX_NoValid_\w+)$/.test(message.id ?? '') &&
      theirs.some((other) => other.location === message.location && isKind(other, 'lacksCodes')) &&
      !ours.some((issue) => issue.code === 'code-invalid' && samePlace(issue, message)),
  },
  {
    name: 'an extension or a claimed profile has no definition',
    covers: (message, comparison) =>
      (LACKS_DEFINITION.test(message.id ?? '') || isKind(message, 'lacksDefinition')) && weSaySo(message, comparison),
  },
  {
    // It leaves a profile that it lacks out of the allowed targets.
    name: "the guide lacks a reference's target profile",
    covers: (message, comparison) => message.id === 'Reference_REF_BadTargetType2' && weSaySo(message, comparison),
  },
  {
    // It then finds this error in every item of the sliced element, whatever the item holds.
    name: "it cannot evaluate a published profile's discriminator",
    covers: ({ id }, { profileUrl }) => id === 'SLICING_CANNOT_BE_EVALUATED' && !profileUrl.includes('lab.test'),
  },
];
