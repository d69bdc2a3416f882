import { nextTask } from '../fhir/next-task.js';

let turn: Promise<void> | undefined;

/**
 * Drawing in the task that runs a page's scripts would hold up its `DOMContentLoaded`. All who wait go on in the same
 * task, so that no frame is spent on what one of them draws and the next replaces.
 */
export function yieldToLoadingPage(): Promise<void> | undefined {
  if (document.readyState === 'complete') return undefined;
  return (turn ??= nextTask().then(() => (turn = undefined)));
}
