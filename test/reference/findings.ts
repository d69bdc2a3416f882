import type { ReferenceMessage } from './validator.js';

/** The kinds of message that the comparison tells apart and that have no id of their own, by their wording. */
export const KINDS = {
  lacksCodes: /CodeSystem is unknown and can't be validated|Unable to expand ValueSet/,
  lacksDefinition: /invalid Version '5\.0'|use of resolve\(\) - profile/,
  unlikeUnits: /HAPI-0676|"[lr]unit" is null/,
  uncommonLanguage: /is not in valueset: http:\/\/hl7\.org\/fhir\/ValueSet\/languages/,
  missingStatusValue: /status\.value: minimum required/,
  missingTypedValue: /\.value\w+: minimum required/,
  cannotRunTim9: /tim-9.*Error evaluating/,
  unknownCode: /^Unknown code/,
};

/** The reference reports a missing or surplus element at its parent, and names it in the text. */
export const COUNTED_CHILD = /\.(\w+)[^.\s]*: (?:minimum required|max allowed)/;

export type Kind = keyof typeof KINDS;

/** What the comparison needs of one of the reference's errors. It quotes neither the resource nor the profile. */
export interface Finding {
  location: string;
  /** HL7's message id, or an invariant's key. */
  id?: string;
  /** The child of `location` that is missing or surplus. */
  child?: string;
  kinds?: Kind[];
  /** The full message. It is not recorded, so only a new answer has it. */
  text?: string;
}

export function findingOf({ location, id, text }: ReferenceMessage): Finding {
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => KINDS[kind].test(text));
  return {
    location: location.replace(/\/\*.*?\*\/|\[url=[^\]]*\]/g, ''),
    id: id?.split('#').at(-1),
    child: COUNTED_CHILD.exec(text)?.[1],
    kinds: kinds.length ? kinds : undefined,
    text,
  };
}

export const isKind = ({ kinds = [] }: Finding, kind: Kind): boolean => kinds.includes(kind);
