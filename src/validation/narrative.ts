import { Lazy } from '../fhir/lazy.js';
import type { NarrativeFacts } from './narrative-markup.js';
import type { Run } from './run.js';

const markup = new Lazy(() => import('./narrative-markup.js'));

/** Several rules ask about one narrative, which is parsed once. Undefined until the parser has loaded. */
export function inspectNarrative(text: string, run: Run): NarrativeFacts | undefined {
  const known = run.memo<string, NarrativeFacts | undefined>(markup);
  if (!known.get(text)) known.set(text, markup.get()?.inspectMarkup(text));
  return known.get(text);
}
