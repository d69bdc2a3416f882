import { css } from 'lit';

// Each row is contained, so that drawing or scrolling one lays out no other.
// The padding at the bottom keeps a floating scroll bar off the last row.
export const gridStyles = css`
  .sheet {
    --number: 4.4em;
    --height: max(2.15em, var(--target));
    --selected: color-mix(in srgb, var(--accent) 12%, var(--background));
    max-height: var(--specimen-table-height, 60vh);
    overflow: auto;
    overflow-anchor: none;
    scroll-padding: var(--height) 0 0 var(--number);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
    -webkit-user-select: none;
    user-select: none;
    touch-action: manipulation;
    padding-bottom: 0.7em;
    cursor: cell;
  }
  .sheet > svg {
    display: block;
  }
  .sheet > .line {
    display: grid;
    height: var(--height);
    overflow: visible;
    contain: size layout;
  }
  .sheet > .line > * {
    padding: 0 0.5em;
    overflow: hidden;
    border: solid var(--line);
    border-width: 0;
    border-block-end-width: 1px;
    border-inline-end-width: 1px;
    line-height: calc(var(--height) - 1px);
    text-overflow: ellipsis;
    white-space: nowrap;
    outline: 0;
  }
  .sheet > .header {
    position: sticky;
    top: 0;
    z-index: 3;
    font-weight: 600;
    cursor: pointer;
  }
  .header > *,
  .number {
    display: flex;
    align-items: center;
    gap: 0.2em;
    background: var(--surface);
  }
  .header > .icon::before {
    order: 1;
  }
  .header span:first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .needed::after {
    content: '*';
    content: '*' / '';
    color: var(--error);
  }
  .number {
    position: sticky;
    inset-inline-start: 0;
    z-index: 2;
    justify-content: end;
    cursor: default;
  }
  .number:not(.error, .warning) {
    color: var(--muted);
  }
  [role='gridcell'][aria-readonly] {
    background: var(--surface);
    color: var(--muted);
  }
  [role='gridcell']:is(.error, .warning) {
    background: linear-gradient(225deg, currentColor 6px, color-mix(in srgb, currentColor 8%, transparent) 0);
  }
  [role='gridcell'][aria-selected='true'] {
    background-color: var(--selected);
  }
  .sheet > .line > [tabindex='0'] {
    outline: 1px solid var(--border);
    outline-offset: -1px;
  }
  .sheet > .line > :focus {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  [data-depth] > [data-column='0']::before {
    content: '↳';
    content: '↳' / '';
    margin-inline: calc(var(--depth, 0) * 0.8em) 0.3em;
    color: var(--muted);
  }
  [data-depth='2'] {
    --depth: 1;
  }
  [data-depth='3'] {
    --depth: 2;
  }
  [data-depth='4'] {
    --depth: 3;
  }
  .sheet > .editing {
    z-index: 1;
    position: relative;
  }
  .sheet > .editing > :has(> .editor) {
    position: relative;
    overflow: visible;
  }
  .editor {
    position: absolute;
    inset: 0 0 auto;
    min-height: 100%;
    --box: var(--height);
    background: var(--background);
    color: var(--text);
    line-height: 1.3;
    white-space: normal;
    -webkit-user-select: text;
    user-select: text;
    cursor: auto;
  }
  .editor :is(input, textarea)[part] {
    padding-block: 0.2em;
    border-radius: 0;
    outline-offset: -2px;
  }
  .editor > .hint {
    display: none;
  }
  @media (forced-colors) {
    [role='gridcell'][aria-selected='true'] {
      forced-color-adjust: none;
      background: SelectedItem;
      color: SelectedItemText;
    }
    [role='gridcell'].error {
      text-decoration: underline wavy;
    }
  }
`;
