import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { FHIR_VERSIONS } from '../../src/fhir/version.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import type { Profile } from '../../src/profile/model.js';
import type { Guide } from '../conformance/guides.js';
import { type Candidate, compare } from './comparison.js';
import { candidatesFor, candidatesForProbe, comparedGuides, profilesOf } from './corpus.js';
import { mend, type Mended } from './mending.js';
import { probeSet } from './probes/index.js';
import { type Judge, Referee } from './referee.js';
import { agrees, outcomeOf, report, type Outcome } from './verdicts.js';

const referee = new Referee();
afterEach(() => referee.save());
afterAll(() => {
  const { recorded, asked } = referee.counts;
  console.log(`${recorded} verdicts came from the record.${asked ? ` ${asked} are new: commit the record.` : ''}`);
  return referee.stop();
});

const unexplainedIn = (outcomes: Outcome[]) => outcomes.flatMap(({ unexplained }) => unexplained);
const isSubmitted = ({ origin, weAccept }: Outcome) => origin === 'filled' && weAccept;
const shareOf = (outcomes: Outcome[], test: (outcome: Outcome) => boolean) =>
  outcomes.filter(test).length / outcomes.length;

/** One list of outcomes for each of the guide's profiles. */
async function judgeGuide(guide: Guide, mended?: Mended): Promise<Outcome[][]> {
  const judge = referee.judgeFor(guide.fhirVersion, mended?.files ?? guide.definitionFiles);
  const lists: Outcome[][] = [];
  for (const { profile, examples } of await profilesOf(guide, mended?.standIns)) {
    lists.push(await judgeAll(await candidatesFor(profile, examples), profile, judge));
  }
  return lists;
}

async function judgeAll(candidates: Candidate[], profile: Profile, judge: Judge): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const candidate of candidates) outcomes.push(outcomeOf(await compare(candidate, profile, judge)));
  return outcomes;
}

describe('the published guides', () => {
  const all = { published: [] as Outcome[], mended: [] as Outcome[] };

  it.each(comparedGuides())('$name', async (guide) => {
    const published = await judgeGuide(guide);
    const mending = await mend(guide);
    const mended = mending ? await judgeGuide(guide, mending) : published;
    all.published.push(...published.flat());
    all.mended.push(...mended.flat());
    const withoutValidForm = [...published, ...mended].filter((outcomes) => !outcomes.some(isSubmitted));
    expect(withoutValidForm.map((outcomes) => outcomes[0]?.profileUrl)).toEqual([]);
    expect(unexplainedIn([...published, ...mended].flat())).toEqual([]);
  });

  describe.each([
    ['published', 0.98],
    ['mended', 0.99],
  ] as const)('%s', (state, leastAgreement) => {
    const outcomes = all[state];

    it('agree on at least 2,000 resources, a third or more of them valid', () => {
      report(state, outcomes);
      expect(new Set(outcomes.map(({ text }) => text)).size).toBeGreaterThanOrEqual(2000);
      expect(shareOf(outcomes, ({ weAccept }) => weAccept)).toBeGreaterThan(1 / 3);
      expect(shareOf(outcomes, agrees)).toBeGreaterThanOrEqual(leastAgreement);
    });

    it('have no error for the reference in a form that we would submit', () => {
      const submitted = outcomes.filter(isSubmitted);
      const clean = submitted.filter(({ theirs }) => !theirs.length);
      console.log(`${submitted.length} filled forms would be submitted, ${clean.length} with no message set aside.`);
      expect(submitted).not.toEqual([]);
      expect(submitted.filter(({ theyAccept }) => !theyAccept).map(({ name, theirs }) => [name, theirs])).toEqual([]);
    });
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
      outcomes.push(...(await judgeAll(await candidatesForProbe(profile, probe), profile, judge)));
    }
    all.push(...outcomes);
    expect(unexplainedIn(outcomes)).toEqual([]);
  });
});
