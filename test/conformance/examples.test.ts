import { describe, expect, it } from 'vitest';
import { cursorsOf, Draft, setText, type Cursor } from '../../src/draft/index.js';
import { withChanges } from '../../src/fhir/digits.js';
import { objectOf, type JsonObject } from '../../src/fhir/json.js';
import { whenLoaded } from '../../src/fhir/lazy.js';
import { serializeResource } from '../../src/fhir/serialize.js';
import { loadProfile } from '../../src/profile/load-profile.js';
import { definitionsOf, examplesOf, listGuides } from './guides.js';

const guides = await Promise.all(
  listGuides()
    .filter(({ exampleFiles }) => exampleFiles.length)
    .map(async (guide) => ({ ...guide, definitions: await definitionsOf(guide), examples: await examplesOf(guide) })),
);

function leavesBelow(cursor: Cursor): Cursor[] {
  const { shape, value } = cursor.entry;
  if (shape.kind === 'primitive') return value === undefined || cursor.entry.placeholder ? [] : [cursor];
  return shape.children.flatMap((element) => cursorsOf(cursor, element).flatMap(leavesBelow));
}

/** The text without what a first edit is documented to change. */
function lasting(resource: JsonObject): string {
  const meta = withChanges(objectOf(resource.meta) ?? {}, { profile: undefined });
  const text = objectOf(resource.text)?.status === 'generated' ? undefined : resource.text;
  return serializeResource(withChanges(resource, { text, meta: Object.keys(meta).length ? meta : undefined }), 1);
}

describe.each(guides)('$name', async ({ definitions, examples, fhirVersion, profileUrls }) => {
  const load = (source: string) => loadProfile(source, { definitions, fhirVersion });
  const profiles = await Promise.all(profileUrls.map(load));

  it('has examples', () => {
    expect(examples).not.toEqual([]);
  });

  describe.each(examples)('$name', ({ resource }) => {
    it('opens and comes back unchanged under each profile', async () => {
      for (const profile of [await load(resource.resourceType), ...profiles]) {
        if (profile.type !== resource.resourceType) continue;
        const text = await whenLoaded(() => serializeResource(Draft.open(profile, resource).resource));
        expect(text).toBe(serializeResource(resource));
      }
    });

    it('is the same after each of its values is typed again', async () => {
      const profile =
        profiles.find(({ type }) => type === resource.resourceType) ?? (await load(resource.resourceType));
      const retyped = await whenLoaded(() => {
        const draft = Draft.open(profile, resource);
        return leavesBelow(draft.cursor).reduce(
          (latest, leaf) => latest.edit(leaf, (entry) => setText(entry, entry.digits ?? String(entry.value))),
          draft,
        );
      });
      expect(retyped.edited).toBe(true);
      expect(lasting(retyped.resource)).toBe(lasting(resource));
    });
  });
});
