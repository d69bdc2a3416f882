import { css } from 'lit';

// A pair takes two columns, but one where the host has set their width: a length is no valid `grid-column`.
// An isolated row or section is painted from a cache. The one with the focus is not, so a host's pop-up can leave it.
export const layoutStyles = css`
  .section,
  .notice,
  .loading {
    margin: 0 0 var(--gap);
    padding: var(--gap) 1.1em;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--background);
  }
  .notice {
    border-color: currentColor;
    border-inline-start-width: 4px;
  }
  .notice::before,
  .notice > b::before {
    margin-inline-end: 0.3em;
  }
  .notice li {
    margin-inline-start: 1.5em;
  }
  .notice ul {
    margin: 0.3em 0 0;
    padding: 0;
  }
  .heading {
    margin-bottom: 0.3em;
  }
  .heading,
  .single > .grid > .field > .caption {
    font-size: 1.15em;
    font-weight: 600;
  }
  .grid,
  .facts {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--specimen-column, 18em)), 1fr));
    gap: calc(var(--gap) * 0.7) calc(var(--gap) * 1.6);
    align-items: start;
  }
  .root > .grid {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--specimen-column, 18em)), 1fr));
  }
  .caption[hidden],
  :is(.grid, .actions):not(:has(> *)) {
    display: none;
  }
  .wide,
  .single > .grid > * {
    grid-column: 1 / -1;
  }
  .grid:has(> .twin, > .beside) {
    container-type: inline-size;
  }
  @container (min-width: 40em) {
    .twin,
    .beside {
      grid-column: var(--specimen-column, span 2);
    }
    .beside {
      grid-template-rows: repeat(3, min-content) 1fr;
      grid-auto-columns: calc(50% + var(--gap) * 0.8);
    }
    .beside > .rest {
      display: contents;
    }
    .beside > .rest > * {
      grid-column: 1 / 3;
    }
    .field.beside > .rest > .grid {
      grid-area: var(--specimen-column, 1 / 3 / span 4);
      margin: 0;
      margin-inline-start: calc(var(--gap) * 0.6 - 2px);
    }
  }
  .twin > .rest > .grid {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 16em), 1fr));
  }
  .twin > .rest > .grid > [part='field'] > :is(.caption, .tools) {
    grid-row: 2;
    color: var(--muted);
    font-size: 0.9em;
    font-weight: 400;
  }
  .grid > .empty {
    align-self: end;
  }
  .section.empty {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1em;
    padding-block: calc(var(--gap) * 0.6);
  }
  .section.empty > .caption {
    flex: 1 1 auto;
  }
  .section.empty :is(.heading, .actions) {
    margin-block: 0;
  }
  .section.empty > .messages:has(> *) {
    order: 1;
    width: 100%;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    min-width: 0;
  }
  .field > :not(.caption, .tools) {
    grid-column: 1 / -1;
  }
  .caption {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    column-gap: 0.5em;
    min-height: var(--target);
    font-weight: 500;
  }
  .group:not(.twin) > .caption {
    justify-content: start;
  }
  specimen-scan {
    flex: 0 1 24em;
    font-weight: 400;
  }
  .field[part~='scan'] {
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 0.6em;
  }
  .field[part~='scan'] > input {
    grid-column: 2;
  }
  .required {
    color: var(--muted);
    font-size: 0.9em;
    font-weight: 400;
  }
  .tools {
    display: flex;
    grid-area: 1 / 2;
    align-items: end;
  }
  .mark {
    display: inline-flex;
    align-items: center;
    min-height: var(--target);
    color: var(--muted);
  }
  .text ~ .messages:not(:has(.message)) {
    display: inline;
  }
  .footnotes {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0 1.5em;
  }
  .footer .footnotes {
    flex: 1;
    margin-top: 0.5em;
  }
  .footnote {
    color: var(--muted);
    font-size: 0.9em;
  }
  .footnote ul {
    margin: 0;
  }
  .footnote > .icon::before {
    margin-inline-end: 0.3em;
  }
  @media (hover) {
    .control:focus-within + .tools > [aria-keyshortcuts]::after {
      content: 'F1';
      margin-inline: -0.2em 0.2em;
      font-size: 0.8em;
    }
  }
  .tool.marked {
    color: var(--accent);
    background: color-mix(in srgb, var(--accent) 12%, transparent);
  }
  .variant select {
    min-height: var(--target);
    padding: 0;
    border: 0;
    color: var(--accent);
    font-size: 0.9em;
    font-weight: 400;
    field-sizing: content;
  }
  .group:not(.twin) > .rest,
  .contained,
  [part='field'] > .rest > .grid {
    padding-inline-start: var(--gap);
    border-inline-start: 2px solid var(--line);
  }
  .contained {
    display: block;
  }
  .contained,
  [part='field'] > .rest > .grid,
  .messages + .grid {
    margin-top: 0.4em;
  }
  .further {
    margin-top: 0.4em;
    padding: 0.5em var(--gap);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .help {
    margin: 0 0 0.4em;
    max-width: 60em;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.6em;
    margin: 0.3em -0.45em -0.2em;
  }
  .footer {
    justify-content: end;
    align-items: start;
    margin: 0;
  }
  .undo,
  .stray {
    color: var(--muted);
  }
  :is(.row, .section):not(:focus-within) {
    isolation: isolate;
  }
  .folded {
    content-visibility: auto;
    contain-intrinsic-height: auto var(--box);
  }
  .row {
    margin-top: 0.4em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .row-head {
    display: flex;
    align-items: center;
    gap: 0.2em;
    padding-inline-end: 0.35em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .row-title {
    flex: 1;
    padding: 0.45em var(--gap);
    font-weight: 600;
  }
  .toggle {
    flex: 1;
    justify-content: start;
    min-height: var(--box);
    padding: 0 0.5em;
  }
  .toggle:focus-visible {
    outline-offset: -2px;
  }
  .toggle b {
    font-weight: 600;
  }
  .toggle[aria-expanded='false']::before {
    rotate: -90deg;
  }
  .toggle[aria-expanded='false']:dir(rtl)::before {
    rotate: 90deg;
  }
  .summary {
    flex: 1;
    margin-inline-start: 0.4em;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
    color: var(--muted);
  }
  .badge {
    display: flex;
    align-items: center;
    gap: 0.25em;
    font-size: 0.9em;
    white-space: nowrap;
  }
  .row-body {
    padding: 0.3em var(--gap) 0.5em;
  }
  .facts {
    margin: 0;
  }
  .fact {
    break-inside: avoid;
  }
  .fact > dt {
    color: var(--muted);
    font-size: 0.9em;
  }
  .fact.wide > dt {
    border-bottom: 1px solid var(--line);
    color: inherit;
    font-size: 1em;
    font-weight: 600;
  }
  .fact > dd {
    margin: 0;
  }
  .fact > dd > .facts {
    margin-top: 0.25em;
    padding-inline-start: var(--gap);
  }
  .text {
    white-space: pre-wrap;
  }
  @container (max-width: 30em) {
    .section {
      padding-inline: 0.7em;
    }
    .toggle {
      flex-wrap: wrap;
      row-gap: 0;
    }
  }
`;
