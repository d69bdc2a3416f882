import { describe, expect, it } from 'vitest';
import { importSpecimens, readSheet, suggestMapping, validate, writeSheet } from '../../src/core.js';
import { comparedGuides, profilesOf } from '../reference/corpus.js';
import { filledForms } from '../reference/fill.js';

/** A sheet holds no narrative, and its columns decide the order of a list's slices. */
function comparable(json) {
  if (Array.isArray(json))
    return json.map((item) => comparable(item)).sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  if (typeof json !== 'object') return json;
  const keys = Object.keys(json).filter((name) => !(name === 'text' && json.resourceType === 'Specimen'));
  return Object.fromEntries(keys.sort().map((name) => [name, comparable(json[name])]));
}

const guides = await Promise.all(
  comparedGuides().map(async (guide) => ({
    name: guide.name,
    profiles: (await profilesOf(guide)).map(({ profile }) => profile).filter(({ type }) => type === 'Specimen'),
  })),
);

describe.each(guides.filter(({ profiles }) => profiles.length))('$name', ({ profiles }) => {
  it('has templates whose columns are all matched, and gets its filled forms back from a sheet', async () => {
    let compared = 0;
    for (const profile of profiles) {
      const template = await readSheet(await writeSheet([], profile));
      expect.soft(Object.keys(await suggestMapping(template, profile)), profile.url).toEqual(template.headers);
      for (const { name, resource } of await filledForms(profile, 1)) {
        if (Object.keys(resource).length < 3 || !(await validate(resource, profile)).valid) continue;
        const sheet = await readSheet(await writeSheet([resource], profile, { format: 'csv' }));
        const { specimens } = await importSpecimens(sheet, profile);
        expect.soft(comparable(specimens[0]), `${profile.url}, ${name}`).toEqual(comparable(resource));
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(0);
  });
});
