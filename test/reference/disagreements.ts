import { CORE_PREFIX } from '../../src/fhir/canonical.js';
import type { Issue } from '../../src/validation/issue.js';
import { samePlace, type Comparison } from './comparison.js';
import { type Finding, isKind } from './findings.js';

/** Why one side has an error that the other lacks. docs/conformance.md gives the grounds for each. */
interface Disagreement {
  name: string;
  ours?(issue: Issue, comparison: Comparison): boolean;
  theirs?(message: Finding, comparison: Comparison): boolean;
}

const is = ({ messageId = '' }: Issue, ids: RegExp) => ids.test(messageId.replace('validation.', ''));
const inProbe = ({ name }: Comparison, probe: RegExp) => probe.test(name.split(' ')[0]!);

export const DISAGREEMENTS: Disagreement[] = [
  {
    name: 'it does not check that a system in a CodeableConcept is a URI',
    ours: (issue) => is(issue, /^format\.uri$/) && /\.coding\[\d+\]\.system$/.test(issue.path),
  },
  {
    name: 'it accepts an element that has only an id',
    ours: ({ key }, { text }) => key === 'ele-1' && /{"id":"\w+"}/.test(text),
  },
  { name: 'it accepts an empty list of primitives', ours: (issue) => is(issue, /^emptyList$/) },
  {
    name: 'it does not check the unit of a Duration, Age or Distance',
    ours: (issue) =>
      is(issue, /^(unit|binding\.error)$/) && /(Duration|Age|Distance|\.duration|\.retentionTime)$/.test(issue.path),
  },
  {
    name: 'it does not convert units',
    ours: ({ key }) => key === 'rng-2',
    theirs: (message) => isKind(message, 'unlikeUnits'),
  },
  {
    name: 'it skips the other codings once one is in the value set',
    ours: (issue, { text }) =>
      is(issue, /^(unknownCode|required)$/) && /\.coding\[\d+\]/.test(issue.path) && /"coding":\[[^\]]*},{/.test(text),
  },
  {
    name: 'it takes the common languages for all languages',
    theirs: (message) => isKind(message, 'uncommonLanguage'),
  },
  {
    name: 'it does not check the form of base64, media types and language tags',
    ours: (issue) =>
      is(issue, /^format\.base64Binary$/) ||
      /\.(contentType|language)$/.test(issue.path) ||
      issue.args?.system === 'urn:ietf:bcp:47',
  },
  {
    name: 'it refuses fractions of a second in a time',
    theirs: ({ id }, { text }) => id === 'Type_Specific_Checks_DT_Time_Valid' && /:\d\d\.\d/.test(text),
  },
  { name: 'it ignores limits on dates', ours: (issue) => is(issue, /^too(Early|Late)$/) },
  { name: 'it ignores openAtEnd', ours: (issue) => is(issue, /^sliceAfterOthers$/) },
  {
    name: 'it reopens the closed slicing of a choice',
    ours: (_, comparison) => inProbe(comparison, /^choice-closed-0$/),
  },
  {
    name: "it ignores the binding on a datatype profile's root",
    ours: (issue, comparison) => is(issue, /^(binding|noCode)\./) && inProbe(comparison, /^profiled-concept$/),
  },
  {
    name: "it ignores a CodeableReference's targets and text",
    ours: (_, comparison) => inProbe(comparison, /^codeable-reference$/),
  },
  { name: "it never finds a primitive's value", theirs: (message) => isKind(message, 'missingStatusValue') },
  {
    name: 'it counts no item for a resliced slice or one without a discriminator',
    theirs: ({ id }, comparison) =>
      id === 'Validation_VAL_Profile_Minimum_SLICE' && inProbe(comparison, /^(reslice|slice-without-discriminator)$/),
  },
  {
    name: 'it puts a reference that it cannot follow in no slice',
    theirs: ({ id = '' }, comparison) =>
      /_(NotSlice|Minimum_SLICE)$/.test(id) &&
      inProbe(comparison, /^(parents|references)-by-/) &&
      !comparison.text.includes('"#'),
  },
  {
    name: 'it gives a date the widest time zones in R5',
    ours: ({ key }, { fhirVersion }) => key === 'per-1' && fhirVersion === 'R5',
  },
  { name: 'it ignores a code system named with a version', ours: ({ args }) => String(args?.system).includes('|') },
  {
    name: 'we take an unknown system under hl7.org/fhir for that of a missing guide',
    theirs: ({ id }) => id === 'Terminology_TX_System_Unknown',
  },
  {
    name: 'it accepts an exponent in an STU3 decimal',
    ours: (issue, { fhirVersion }) => is(issue, /^format\.decimal$/) && fhirVersion === 'STU3',
  },
  { name: "it cannot run STU3's tim-9 on two values", theirs: (message) => isKind(message, 'cannotRunTim9') },
  {
    name: "it loses a sliced element's rules in a derived profile",
    ours: (issue, comparison) => is(issue, /^required$/) && inProbe(comparison, /^child-constrains-slice$/),
  },
  {
    name: 'both reject a profile that does not fit, and one adds the details',
    ours: ({ path }, { ours }) => path.includes('.contained[') && ours.some((issue) => is(issue, /^targetProfile$/)),
    theirs: (_, { ours }) => ours.some((issue) => is(issue, /^(profileType|notAnExtension)$/)),
  },
  {
    name: 'it throws on malformed input that we refuse too',
    theirs: ({ id }, { ours }) => id === 'exception' && ours.length > 0,
  },
  {
    name: 'it accepts any target if it lacks all target profiles',
    ours: (issue, { origin, profileUrl }) =>
      is(issue, /^targetType$/) && origin === 'mutation' && !profileUrl.startsWith(CORE_PREFIX),
  },
  {
    name: 'it cannot tell which slice an item is in',
    ours: (issue, { theirs }) =>
      theirs.some((message) => message.id === 'SLICING_CANNOT_BE_EVALUATED' && samePlace(issue, message)),
  },
  {
    name: "the profile's slice has two URLs, and the two sides go by different ones",
    ours: ({ elementId, path }, { profileUrl }) =>
      profileUrl.endsWith('/oncology-BreastSpecimen') &&
      path === 'Specimen.extension' &&
      !!elementId?.endsWith(':collectionsite'),
  },
  {
    name: "both reject a choice's type, one as wrong and one as missing",
    theirs: (message, { ours }) =>
      isKind(message, 'missingTypedValue') &&
      ours.some((issue) => is(issue, /^choiceType$/) && issue.path.startsWith(message.location)),
  },
  {
    name: 'it holds a string to an extensible binding as to a required one',
    theirs: (message) => message.location.endsWith('.ofType(string)') && isKind(message, 'unknownCode'),
  },
  {
    name: 'it accepts a time without a zone under some STU3 profiles',
    ours: (issue, { fhirVersion }) => is(issue, /^format\.zone$/) && fhirVersion === 'STU3',
  },
  {
    name: "R4B's definitions give an element's id the format of a resource's",
    theirs: ({ id, location }, { fhirVersion }) =>
      fhirVersion === 'R4B' && id === 'Type_Specific_Checks_DT_ID_Valid' && /\]\.id$/.test(location),
  },
];
