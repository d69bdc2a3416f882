import type { Library } from './library.js';
import type { Shape } from './model.js';

/** The shape of an extension that no slice names, if its definition is known. */
export function shapeOfExtension(library: Library, url: string): Shape | undefined {
  const profile = url.includes(':') ? library.profile(url) : undefined;
  return profile?.type === 'Extension' && profile.isConstraint ? profile.root : undefined;
}
