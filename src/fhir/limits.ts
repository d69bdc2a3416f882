import { InputError } from './errors.js';

export const MEGABYTE = 1024 * 1024;
export const MAX_RESOURCE_BYTES = 16 * MEGABYTE;
/** One file of definitions: the Bundles of a release's core definitions are far larger than any resource. */
export const MAX_DEFINITION_BYTES = 64 * MEGABYTE;
/** A package, unpacked. */
export const MAX_PACKAGE_BYTES = 256 * MEGABYTE;
/** Elements within elements. The list of a repeating element is no level, so JSON and XML count alike. */
export const MAX_DEPTH = 100;

export const TOO_DEEP = `The content is nested more than ${MAX_DEPTH} levels deep`;

export function tooLarge(limit: number): InputError {
  return new InputError(`The content is larger than the limit of ${limit / MEGABYTE} MB.`);
}

/** The level of a value, given the level of the object or list that holds it. */
export function depthOf(value: unknown, holder: unknown, holderDepth: number): number {
  return Array.isArray(value) && !Array.isArray(holder) ? holderDepth : holderDepth + 1;
}
