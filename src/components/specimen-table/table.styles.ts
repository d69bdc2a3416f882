import { css } from 'lit';
import { controlStyles } from '../../controls/controls.styles.js';
import { iconStyles } from '../../controls/icons.styles.js';
import { layoutStyles } from '../../controls/layout/layout.styles.js';
import { themeStyles } from '../shared/theme.styles.js';
import { gridStyles } from './grid/grid.styles.js';
import { modalStyles } from './modal.styles.js';

const ownStyles = css`
  .table {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: calc(var(--gap) * 0.6);
    padding: var(--gap) 1.1em;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--background);
  }
  .table[inert] {
    opacity: 0.6;
  }
  .head,
  .files,
  .bar,
  .bar > span,
  .foot,
  .counts,
  .details,
  .export {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em var(--gap);
  }
  .head {
    align-items: start;
  }
  .head > .field {
    display: block;
    flex: 1 1 12em;
    max-width: 26em;
  }
  .files {
    margin: var(--target) 0 0 auto;
    gap: 0.35em;
  }
  .files .action {
    min-height: var(--box);
    padding-inline: 0.8em;
    border: 1px solid var(--line);
  }
  .bar > span {
    gap: 0.1em;
  }
  .bar select {
    width: 11em;
    min-height: max(1.9em, var(--target));
    margin-inline-start: auto;
    padding-block: 0;
    border-color: var(--line);
  }
  .details {
    align-content: start;
    min-height: 1.9em;
  }
  #details:not(:has(*)),
  .general:not(:has(*)) {
    position: absolute;
  }
  .counts .icon::before {
    margin-inline-end: 0.3em;
  }
  .foot .radio {
    min-height: var(--target);
    border: 0;
  }
  .foot .submit {
    margin-inline-start: auto;
  }
  .report,
  .exports {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0.25em 2em;
    padding: 0.6em 0.9em;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .exports {
    flex-wrap: wrap;
  }
  dialog.over {
    width: min(72em, 100% - 1em);
    background: var(--surface);
    scroll-padding-top: 5em;
  }
  .over-head {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.7em 1.1em;
    border-bottom: 1px solid var(--line);
    background: var(--background);
  }
  .over h2 {
    margin: 0;
    font-size: 1.25em;
  }
  .over-body {
    padding: 1.1em;
  }
`;

export const tableStyles = [themeStyles, iconStyles, controlStyles, layoutStyles, gridStyles, modalStyles, ownStyles];
