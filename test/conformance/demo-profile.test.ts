import { expect, it } from 'vitest';
import * as own from '../../demo/profiles/breast-cancer.js';
import { loadProfile, validate } from '../../src/core.js';
import { withChanges } from '../../src/fhir/digits.js';
import { filledForms } from '../reference/fill.js';
import { mutantsOf } from '../reference/mutations.js';
import { Random } from '../reference/random.js';
import { definitionsOf, guideNamed } from './guides.js';

const MUTANTS = 600;

it('the demo’s breast cancer profile gives the verdicts of the published one', async () => {
  const guide = guideNamed('breastcancer-0.2.0');
  const url = guide.profileUrls.find((candidate) => candidate.endsWith('cimi-entity-Specimen'));
  const profiles = [
    await loadProfile(own.profile, own),
    await loadProfile(url, { definitions: await definitionsOf(guide) }),
  ];

  const forms = (await Promise.all(profiles.map((profile) => filledForms(profile, 8)))).flat();
  // Each names the profile that it was made for, which the other library does not have.
  const seeds = forms.map(({ name, resource }) => ({ name, resource: withChanges(resource, { meta: undefined }) }));
  const cases = [...seeds];
  for (const mutant of mutantsOf(seeds, new Random('demo'))) if (cases.push(mutant) === seeds.length + MUTANTS) break;

  const verdicts = [];
  for (const { resource } of cases) {
    const [ours, published] = await Promise.all(profiles.map((profile) => validate(resource, profile)));
    const errors = [...ours.issues, ...published.issues].filter(({ severity }) => severity === 'error');
    verdicts.push({ error: errors[0]?.message, ours: ours.valid, published: published.valid });
  }
  expect(verdicts.filter(({ ours, published }) => ours !== published)).toEqual([]);
  for (const valid of [true, false]) expect(verdicts.filter(({ ours }) => ours === valid).length).toBeGreaterThan(100);
});
