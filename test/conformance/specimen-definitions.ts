import { examplesOf, listGuides } from './guides.js';

/** Every published SpecimenDefinition, with its guide's name before its own. */
export async function publishedDefinitions() {
  const examples = await Promise.all(
    listGuides().map(async (guide) =>
      (await examplesOf(guide)).map(({ name, resource }) => ({ name: `${guide.name}/${name}`, resource })),
    ),
  );
  return examples.flat().filter(({ resource }) => resource.resourceType === 'SpecimenDefinition');
}
