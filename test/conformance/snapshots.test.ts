import { describe, expect, it } from 'vitest';
import { withChanges } from '../../src/fhir/digits.js';
import type { Resource } from '../../src/fhir/json.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import type { FhirVersion } from '../../src/fhir/version.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { definitionsOf, listGuides } from './guides.js';
import { unfold } from './tree.js';

interface Difference {
  /** The guide, the place in the tree and the fact. */
  key: string;
  snapshot?: string;
  differential?: string;
}

/** The items of a fact, without the versions of canonical URLs. */
function unversioned(fact = 'null'): string {
  const items = [JSON.parse(fact.replace(/\|\d[\d.]*/g, ''))].flat().map((item) => JSON.stringify(item));
  return [...new Set(items)].sort().join();
}

const EXPLANATIONS: Record<string, (difference: Difference) => boolean> = {
  'the snapshot adds the version of the release to core URLs': ({ snapshot, differential }) =>
    unversioned(snapshot) === unversioned(differential),
  "the snapshot's minimum for the parts of an extension is the sum of its slices' minimums": ({ key, differential }) =>
    /^(ips|ncpi) .*\.extension min$/.test(key) && differential === '0',
  'the snapshot repeats the limit of 1 MB that holds for every string': ({ snapshot, differential }) =>
    snapshot === '{"maxLength":1048576}' && !differential,
  "the snapshot's slice has lost a binding and a target that the sliced element states": ({ key }) =>
    /^mii-biobank-1\.0 Specimen\.processing:lagerprozess\.(procedure binding|additive targets)$/.test(key),
  'the snapshot spells out another extension than the one that the slice names': ({ key }) =>
    /^breastcancer-0\.1\.0 Specimen\.extension:collectionsite\.value/.test(key),
};

async function differencesIn(name: string, definitions: Resource[], fhirVersion: FhirVersion): Promise<Difference[][]> {
  const bare = definitions.map((item) => (item.differential ? withChanges(item, { snapshot: undefined }) : item));
  const factsOf = async (all: Resource[], index: number) => {
    const profile = await loadProfile(all[index], { definitions: all, fhirVersion });
    return whenLoaded(() => unfold(profile));
  };
  const profiles: Difference[][] = [];
  for (const [index, definition] of definitions.entries()) {
    if (!definition.snapshot || !definition.differential) continue;
    const [snapshot, differential] = [await factsOf(definitions, index), await factsOf(bare, index)];
    profiles.push(
      [...new Set([...snapshot.keys(), ...differential.keys()])]
        .filter((key) => snapshot.get(key) !== differential.get(key))
        .map((key) => ({ key: `${name} ${key}`, snapshot: snapshot.get(key), differential: differential.get(key) })),
    );
  }
  return profiles;
}

const profiles: Difference[][] = [];
for (const guide of listGuides()) {
  profiles.push(...(await differencesIn(guide.name, await definitionsOf(guide), guide.fhirVersion)));
}
const differences = profiles.flat();
const explanationOf = (difference: Difference) =>
  Object.keys(EXPLANATIONS).find((why) => EXPLANATIONS[why]!(difference));

describe(`the trees from snapshot and differential of ${profiles.length} profiles`, () => {
  it(`are the same for ${profiles.filter(({ length }) => !length).length}, and differ in nothing unexplained`, () => {
    expect(differences.filter((difference) => !explanationOf(difference))).toEqual([]);
  });

  for (const why of Object.keys(EXPLANATIONS)) {
    const explained = differences.filter((difference) => explanationOf(difference) === why);
    it(`differ in ${explained.length} facts because ${why}`, () => {
      expect(explained).not.toEqual([]);
    });
  }
});
