import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Lazy } from '../../fhir/lazy.js';

const renderer = new Lazy(() => import('./markdown-tokens.js'));
const MARKUP = /[*_`[<&#|~\\\n]|https?:|^(?:[-+>]|\d+[.)]) /;
// The parser's time can grow with the square of the length.
const MAX_LENGTH = 10_000;

/** Most texts have no markup, and need no parser. */
export function markdownView(text: string | undefined): unknown {
  const tokens = text && text.length <= MAX_LENGTH && MARKUP.test(text) ? renderer.get() : undefined;
  return tokens ? guard([text], () => html`<div class="markdown">${tokens.renderMarkdown(text!)}</div>`) : text;
}
