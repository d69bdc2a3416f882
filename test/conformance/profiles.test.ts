import { describe, expect, it } from 'vitest';
import { objectOf, objectsOf } from '../../src/fhir/json.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { definitionsOf, listGuides } from './guides.js';
import { unfold } from './tree.js';

const guides = await Promise.all(
  listGuides()
    .filter(({ definitionFiles }) => definitionFiles.length)
    .map(async (guide) => ({ ...guide, definitions: await definitionsOf(guide) })),
);

describe.each(guides)('$name', ({ definitions, fhirVersion, profileUrls }) => {
  const structures = definitions.filter(({ resourceType }) => resourceType === 'StructureDefinition');

  it('has the profiles that it lists', () => {
    expect(structures.map(({ url }) => url)).toEqual(expect.arrayContaining(profileUrls));
  });

  it.each(structures)('unfolds $url, with each element that it names', async (structure) => {
    const profile = await loadProfile(structure, { definitions, fhirVersion });
    const facts = await whenLoaded(() => unfold(profile));
    const places = [...facts.keys()].join('\n');
    const sliceNames = objectsOf(objectOf(structure.snapshot ?? structure.differential)?.element)
      .filter(({ sliceName, path }) => sliceName && String(path).endsWith('.extension'))
      .filter(({ max }) => max !== '0')
      .map(({ sliceName }) => `:${sliceName} min`);
    expect(profile.root.children.length).toBeGreaterThan(0);
    expect(sliceNames.filter((name) => !places.includes(name))).toEqual([]);
    expect([...facts].filter(([key, value]) => key.endsWith(' kind') && value === '"unknown"')).toEqual([]);
  });
});
