import { css, type LitElement } from 'lit';

const panelStyles = css`
  .bench > * + * {
    margin-top: calc(var(--gap) * 0.7);
  }
  .bench .facts {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 9em), 1fr));
  }
  .fact.long {
    grid-column: span 2;
  }
  .fact :is(ul, ol) {
    margin: 0;
    padding-inline-start: 1.1em;
  }
  .markdown :is(p, ul, ol, pre, blockquote, table) {
    margin-block: 0 0.3em;
  }
  .markdown a {
    color: var(--accent);
  }
  .markdown :is(th, td) {
    padding-inline-end: 0.8em;
    text-align: start;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-weight: 550;
  }
  .tubes {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 20em), 1fr));
    gap: 0.5em;
    margin-top: 0.25em;
  }
  .tube,
  .choice {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-height: max(2em, var(--target));
  }
  .tube {
    padding: 0.4em 0.7em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .tube:has(:checked) {
    border-color: var(--accent);
    background: var(--surface);
  }
  .tube small {
    display: block;
  }
  .tube > svg {
    flex: none;
    width: 1.1em;
    height: 2.6em;
    stroke: var(--border);
    forced-color-adjust: none;
  }
  .bench input[type='radio'] {
    flex: none;
    width: 1.15em;
    min-height: 1.15em;
    accent-color: var(--accent);
  }
  .reject.open {
    max-width: 36em;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em 0.8em;
  }
  .buttons > .action:first-child {
    margin-inline-start: -0.45em;
  }
  .buttons > .submit {
    padding: 0.45em 1.2em;
  }
  .batch {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8em, 12em));
    gap: 0.5em var(--gap);
  }
  .stickers {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap);
  }
  .stickers > svg {
    max-width: 100%;
    border-radius: 1.5mm;
    outline: 1px solid var(--border);
    forced-color-adjust: none;
  }
  @container (max-width: 22em) {
    .fact.long {
      grid-column: 1 / -1;
    }
  }
  @media print {
    .buttons > button {
      display: none;
    }
  }
`;

/** The elements are defined before these styles have loaded, so a view adds them as it is drawn. */
export function adoptStyles({ shadowRoot }: LitElement): void {
  const sheet = panelStyles.styleSheet!;
  if (!shadowRoot!.adoptedStyleSheets.includes(sheet)) shadowRoot!.adoptedStyleSheets.push(sheet);
}
