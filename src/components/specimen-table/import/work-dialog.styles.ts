import { css } from 'lit';

export const dialogStyles = css`
  dialog.root {
    width: min(30em, 100% - 1em);
    background: var(--background);
    box-shadow: 0 12px 40px #0005;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog.asking {
    width: min(56em, 100% - 1em);
  }
  h2,
  .body,
  .foot {
    margin: 0;
    padding: 0.9rem 1.25rem;
  }
  h2 {
    font-size: 1.25em;
    font-weight: 600;
  }
  .body {
    padding-top: 0.2em;
    overflow-y: auto;
    scroll-padding: 3em;
    border-bottom: 1px solid var(--line);
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.5em 1em;
  }
  .status {
    flex: 1 1 18em;
    color: var(--muted);
  }
  .status .message {
    margin: 0;
    font-size: 1em;
  }
  progress {
    display: block;
    width: 100%;
    accent-color: var(--accent);
  }
  .source {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em var(--gap);
  }
  .source > div {
    flex: 1 1 14em;
    min-width: 0;
    font-weight: 500;
  }
  select {
    font-weight: 400;
    text-overflow: ellipsis;
  }
  h3 {
    margin: 1.2em 0 0.3em;
    color: var(--muted);
    font-size: 1em;
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding: 0.4em 0;
    border-top: 1px solid var(--line);
  }
  .column,
  .question {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 18em;
    align-items: center;
    gap: 0.25em var(--gap);
  }
  .column {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 18em;
  }
  .column b {
    font-weight: 600;
  }
  .samples {
    display: flex;
    gap: 0.3em;
    color: var(--muted);
    font-size: 0.9em;
  }
  .samples > span {
    padding: 0.1em 0.45em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .skipped select {
    color: var(--muted);
  }
  .question {
    margin-top: 0.35em;
    padding-inline-start: var(--gap);
    border-inline-start: 3px solid var(--line);
  }
  .question[role='radiogroup'] {
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .question.open {
    border-color: var(--warning);
  }
  .question.open > :first-child {
    color: var(--warning);
    font-weight: 600;
  }
  details {
    margin-top: 0.35em;
  }
  summary {
    color: var(--accent);
  }
  @container (max-width: 40em) {
    .column,
    .question,
    .question[role] {
      grid-template-columns: minmax(0, 1fr);
    }
    h2,
    .body,
    .foot {
      padding-inline: 0.75rem;
    }
  }
`;
