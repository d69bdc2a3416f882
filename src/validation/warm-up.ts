import { nextTask } from '../fhir/next-task.js';
import type { Profile, Shape } from '../profile/model.js';
import { compileExpression, fhirpath } from './expressions/engine.js';
import { expressionsOf } from './rules/invariants.js';

const LEVELS = 3;

/**
 * Loads the FHIRPath engine and compiles the profile's usual expressions, each in a task of its own, so that the
 * first validation does not hold up typing.
 */
export async function warmUp(profile: Profile): Promise<void> {
  await fhirpath.load();
  const compiled = new Set<string>();
  let shapes: readonly Shape[] = [profile.root];
  for (let level = 1; level <= LEVELS; level++) {
    await nextTask();
    for (const expression of shapes.flatMap(expressionsOf)) {
      if (compiled.has(expression)) continue;
      compiled.add(expression);
      compileExpression(expression);
      await nextTask();
    }
    const holders = level < LEVELS ? shapes.filter(({ type }) => type !== 'Extension') : [];
    shapes = holders.flatMap(({ children }) => children.flatMap((child) => (child.max ? child.shapes : [])));
  }
}
