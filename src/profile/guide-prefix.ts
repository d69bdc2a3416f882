import { type JsonObject, stringOf } from '../fhir/json.js';
import { oncePer } from '../fhir/lazy.js';
import type { Library } from './library.js';

/** The words of a title, without those that only say what kind of definition it is. */
function wordsOf(title: string): string[] {
  return title.replace(/^(Extension|Profile)\b/, '').match(/[^\s:_]*[^\s:_|–-]/g) ?? [];
}

/** A guide's definitions have addresses that differ only in their last part. */
function guideOf({ url }: JsonObject): string {
  return String(url).replace(/[^/:]*$/, '');
}

/** For each guide and each run of first words, how many titles of extensions and of profiles begin with it. */
const beginningsIn = oncePer(({ resources }: Library) => {
  const counts = new Map<string, { extensions: number; profiles: number }>();
  for (const structure of resources.filter(({ resourceType }) => resourceType === 'StructureDefinition')) {
    const words = wordsOf(stringOf(structure.title) ?? '');
    for (let length = 0; length < words.length; length++) {
      const key = guideOf(structure) + words.slice(0, length).join();
      if (!counts.has(key)) counts.set(key, { extensions: 0, profiles: 0 });
      counts.get(key)![structure.type === 'Extension' ? 'extensions' : 'profiles']++;
    }
  }
  return counts;
});

/**
 * "UK Core Sample Category" without "UK Core": the first words that most of a guide's extensions share, or that a
 * profile shares with this one. A word that also begins the slice's name is part of the meaning, and stays.
 */
export function withoutGuidePrefix(title: string, structure: JsonObject, library: Library, sliceName = ''): string {
  const words = wordsOf(title);
  const count = (length: number): { extensions: number; profiles: number } =>
    beginningsIn(library).get(guideOf(structure) + words.slice(0, length).join()) ?? { extensions: 0, profiles: 0 };
  const start = words.findIndex((word, index) => {
    const { extensions, profiles } = count(index + 1);
    const isShared = profiles || (extensions > 1 && extensions * 2 > count(0).extensions);
    const isMeant = sliceName.toLowerCase().startsWith(word.toLowerCase()) && !(profiles && /^[A-Z]+$/.test(word));
    return !isShared || isMeant || index === words.length - 1;
  });
  const rest = words.slice(start).join(' ');
  return start > 0 && rest !== 'Extension' ? rest : title;
}
