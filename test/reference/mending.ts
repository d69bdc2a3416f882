import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORE_PREFIX, splitCanonical } from '../../src/fhir/canonical.js';
import { type JsonObject, objectOf, objectsOf, type Resource, stringsOf } from '../../src/fhir/json.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { RELEASE_NUMBERS } from '../../src/fhir/version.js';
import { elementsOf } from '../../src/profile/rules.js';
import { loadRelease } from '../../src/releases/release.js';
import { definitionsOf, type Guide } from '../conformance/guides.js';
import { CACHE } from './referee.js';

/** A guide with what the reference needs before it can judge. */
export interface Mended {
  /** For both sides: a profile with no rules of its own for each target profile that the guide lacks. */
  standIns: Resource[];
  /** For the reference: the guide's files, the stand-ins, and corrected copies of faulty profiles. */
  files: string[];
}

/** The resource types of the profiles whose names do not tell. */
const TYPES = new Map([
  ['Collection', 'Organization'],
  ['cimi-AnatomicalLocation', 'BodySite'],
  ['cimi-entity-SpecimenTreatment', 'Procedure'],
  ['specimen-additive-substance-eu-lab', 'Substance'],
]);

/** Faults in published profiles, each with what the author must have meant. Our side gets the profiles as published. */
const CORRECTIONS: [profile: RegExp, element: RegExp, correct: (element: JsonObject) => void][] = [
  [/oncology-BreastSpecimen$/, /\.processing$/, slicedBy('value', 'procedure.coding.system', 'procedure.coding.code')],
  [
    /oncology-BreastSpecimen$/,
    /:collectionsite\.url$/,
    (element) => (element.fixedUri = `${CORE_PREFIX}body-site-instance`),
  ],
  [/modul-biobank/, /\.processing$/, slicedBy('pattern', 'procedure.coding')],
  [/modul-biobank/, /\.processing\.procedure\.coding$/, slicedBy('pattern', '$this')],
  [/modul-biobank/, /:lagerprozess\.time\[x\]$/, slicedBy('type', '$this')],
];

function slicedBy(type: string, ...paths: string[]) {
  return (element: JsonObject) => {
    const discriminator = paths.map((path) => ({ type, path }));
    element.slicing = { rules: 'open', ...objectOf(element.slicing), discriminator };
  };
}

function inBothViews(definition: Resource): JsonObject[] {
  return [...elementsOf(definition, 'snapshot'), ...elementsOf(definition, 'differential')];
}

function corrected(definition: Resource): Resource[] {
  const copy = structuredClone(definition);
  for (const [profile, id, correct] of CORRECTIONS) {
    if (profile.test(String(copy.url))) inBothViews(copy).forEach((item) => id.test(String(item.id)) && correct(item));
  }
  return JSON.stringify(copy) === JSON.stringify(definition) ? [] : [copy];
}

async function standInsFor({ fhirVersion }: Guide, definitions: Resource[]): Promise<Resource[]> {
  const longestFirst = [...(await loadRelease(fhirVersion)).resourceTypes].sort((a, b) => b.length - a.length);
  const targets = definitions
    .flatMap(inBothViews)
    .flatMap(({ type }) => objectsOf(type))
    .flatMap(({ targetProfile }) => stringsOf(targetProfile))
    .map((target) => splitCanonical(target).url)
    .filter((url) => !url.startsWith(CORE_PREFIX) && !definitions.some((definition) => definition.url === url));
  return [...new Set(targets)].map((url) => {
    const name = url.split('/').at(-1)!;
    const letters = name.replaceAll('-', '').toLowerCase();
    const type = TYPES.get(name) ?? longestFirst.find((candidate) => letters.includes(candidate.toLowerCase()));
    if (!type) throw new Error(`The name of ${url} does not tell its resource type. Add it to TYPES.`);
    return {
      ...{ resourceType: 'StructureDefinition', url, name: `StandIn${type}`, status: 'draft', type },
      ...{ fhirVersion: RELEASE_NUMBERS[fhirVersion], kind: 'resource', abstract: false, derivation: 'constraint' },
      baseDefinition: CORE_PREFIX + type,
      differential: { element: [{ id: type, path: type }] },
    };
  });
}

/** Undefined for a guide that needs nothing. */
export async function mend(guide: Guide): Promise<Mended | undefined> {
  const definitions = await definitionsOf(guide);
  const standIns = await standInsFor(guide, definitions);
  const added = [...standIns, ...definitions.flatMap(corrected)];
  if (!added.length) return undefined;
  const file = join(CACHE, `mended-${guide.name}.json`);
  mkdirSync(CACHE, { recursive: true });
  const entry = added.map((resource) => ({ resource }));
  writeFileSync(file, serializeResource({ resourceType: 'Bundle', type: 'collection', entry }));
  // Of two definitions with one URL, the reference keeps the first.
  return { standIns, files: [file, ...guide.definitionFiles] };
}
