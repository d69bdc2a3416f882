import { afterAll, describe, expect, it } from 'vitest';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { compare } from './comparison.js';
import { candidatesFor, candidatesForProbe, comparedGuides, profilesOf } from './corpus.js';
import { probeSet } from './probes/index.js';
import { Referee } from './referee.js';
import { agrees, outcomeOf, report, type Outcome } from './verdicts.js';

const referee = new Referee();
afterAll(() => referee.stop());

const unexplainedIn = (outcomes: Outcome[]) => outcomes.flatMap(({ unexplained }) => unexplained);

describe('the published guides', () => {
  const all: Outcome[] = [];

  it.each(comparedGuides())('$name', async (guide) => {
    const judge = referee.judgeFor(guide.fhirVersion, guide.definitionFiles);
    const outcomes: Outcome[] = [];
    const withoutValidForm: string[] = [];
    for (const { profile, examples } of await profilesOf(guide)) {
      const own: Outcome[] = [];
      for (const candidate of await candidatesFor(profile, examples)) {
        own.push(outcomeOf(await compare(candidate, profile, judge)));
      }
      if (!own.some(({ origin, weAccept }) => origin === 'filled' && weAccept)) withoutValidForm.push(profile.url);
      outcomes.push(...own);
    }
    all.push(...outcomes);
    expect(withoutValidForm).toEqual([]);
    expect(unexplainedIn(outcomes)).toEqual([]);
  });

  it('agree in 98% of at least 2,000 verdicts, a third or more of them on valid resources', () => {
    report('guides', all);
    expect(new Set(all.map(({ text }) => text)).size).toBeGreaterThanOrEqual(2000);
    expect(all.filter(({ weAccept }) => weAccept).length / all.length).toBeGreaterThan(1 / 3);
    expect(all.filter(agrees).length / all.length).toBeGreaterThanOrEqual(0.98);
  });

  it('have no error for the reference in a form that we would submit', () => {
    const submitted = all.filter(({ origin, weAccept }) => origin === 'filled' && weAccept);
    const clean = submitted.filter(({ theirs }) => !theirs.length);
    console.log(`${submitted.length} filled forms would be submitted, ${clean.length} with no message set aside.`);
    expect(submitted).not.toEqual([]);
    expect(submitted.filter(({ theyAccept }) => !theyAccept).map(({ name, theirs }) => [name, theirs])).toEqual([]);
  });
});

describe('our own probes', () => {
  const all: Outcome[] = [];
  afterAll(() => report('probes', all));

  it.each(FHIR_VERSIONS)('differ in %s only for a known reason', async (fhirVersion) => {
    const { definitions, file, probes } = probeSet(fhirVersion);
    const judge = referee.judgeFor(fhirVersion, [file]);
    const outcomes: Outcome[] = [];
    for (const probe of probes) {
      const profile = await loadProfile(probe.profileUrl, { definitions, fhirVersion });
      for (const candidate of await candidatesForProbe(profile, probe)) {
        outcomes.push(outcomeOf(await compare(candidate, profile, judge)));
      }
    }
    all.push(...outcomes);
    expect(unexplainedIn(outcomes)).toEqual([]);
  });
});
