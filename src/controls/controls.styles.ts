import { css } from 'lit';

// A text input is contained, and has a layer while it has the focus, so that a key redraws nothing around it.
// A select is contained because WebKit lets its longest option widen the page.
export const controlStyles = css`
  input,
  textarea,
  select,
  button {
    font: inherit;
    color: inherit;
    margin: 0;
  }
  input:not([type='checkbox'], .radio > *),
  textarea,
  select,
  .unit {
    display: block;
    width: 100%;
    min-width: 0;
    min-height: var(--box);
    padding: 0.35em 0.6em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
  }
  input[type='text'] {
    contain: strict;
    contain-intrinsic-size: 20ch 1lh;
  }
  input[type='text']:focus {
    will-change: opacity;
  }
  select {
    contain: paint;
  }
  textarea {
    resize: vertical;
    field-sizing: content;
    max-height: 16em;
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  [aria-invalid='true']:is(input, textarea, select) {
    border-color: var(--error);
    box-shadow: inset 0 0 0 1px var(--error);
  }
  :disabled {
    cursor: not-allowed;
    opacity: 0.6;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.35em;
    min-width: var(--target);
    min-height: var(--target);
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
    text-align: start;
  }
  .tool {
    flex: none;
    color: var(--muted);
  }
  .action {
    padding: 0.2em 0.45em;
    color: var(--accent);
    font-weight: 500;
  }
  :is(.tool, .action):hover,
  .tool[aria-expanded='true'] {
    background: color-mix(in srgb, var(--accent) 10%, transparent);
  }
  [aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  .submit {
    padding: 0.6em 2em;
    border: 1px solid transparent;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  .link {
    justify-content: start;
    text-decoration: underline;
    vertical-align: baseline;
  }
  .action[aria-expanded='true'].icon-chevron::before {
    rotate: 180deg;
  }
  .hint,
  small {
    color: var(--muted);
    font-size: 0.9em;
  }
  summary {
    width: fit-content;
    line-height: var(--target);
    cursor: pointer;
  }
  .joined {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.2em;
  }
  .joined > [type='text'] {
    flex: 1 1 10em;
    width: 0;
  }
  .joined > .picker:not(.shown) {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.35em;
  }
  .unit {
    border-color: transparent;
  }
  .fixed {
    display: flex;
    align-items: center;
    gap: 0.45em;
    min-height: var(--box);
    padding: 0.35em 0.6em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .radios {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
  }
  .radio {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-height: var(--box);
    padding: 0.2em 0.7em 0.2em 0.5em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    accent-color: var(--accent);
    cursor: pointer;
  }
  .radio:has(:checked) {
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 8%, transparent);
  }
  [aria-invalid='true'] > .radio {
    border-color: var(--error);
  }
  .combobox {
    display: block;
    position: relative;
  }
  .combobox > input[role] {
    padding-inline-end: 1.8em;
    text-overflow: ellipsis;
  }
  .combobox::after {
    position: absolute;
    top: calc(var(--box) / 2 - 0.55em);
    inset-inline-end: 0.45em;
    color: var(--muted);
    pointer-events: none;
  }
  specimen-listbox {
    display: flex;
    flex-direction: column;
    inset: auto;
    margin: 0;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    box-shadow: 0 6px 18px #0003;
  }
  specimen-listbox:not(:has([role='listbox'])):has(.note:empty) {
    visibility: hidden;
  }
  [role='listbox'] {
    max-height: 21em;
    overflow-y: auto;
    overflow-anchor: none;
  }
  [role='listbox'] > svg {
    display: block;
  }
  [role='option'] {
    display: grid;
    align-content: center;
    height: 3em;
    padding: 0 0.6em;
    line-height: 1.25;
    cursor: pointer;
  }
  .line,
  [role='option'] > * {
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  [role='option']:hover {
    background: var(--surface);
  }
  [aria-selected='true'] {
    background: var(--surface);
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .note:not(:empty) {
    padding: 0.5em 0.6em;
    color: var(--muted);
    font-size: 0.9em;
  }
  .message {
    display: flex;
    gap: 0.35em;
    margin-top: 0.25em;
    font-size: 0.9em;
  }
  .message::before {
    align-self: start;
    margin-top: 0.1em;
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
  .information {
    color: var(--muted);
  }
`;
