import { css } from 'lit';

export const rackStyles = css`
  .rack {
    padding: var(--gap);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--background);
  }
  .rack-bar,
  .rack-bar label {
    display: flex;
    align-items: center;
    gap: 0.4em;
    white-space: nowrap;
  }
  .rack-bar {
    flex-wrap: wrap;
    column-gap: 1em;
  }
  .rack .rack-bar :is(select, input[type]) {
    width: auto;
    max-width: 14em;
    min-height: 2em;
    padding-block: 0;
  }
  .rack .rack-bar input[type='number'] {
    width: 4.2em;
  }
  .rack-bar > span {
    color: var(--muted);
    white-space: normal;
  }
  .rack-scroller {
    margin-block: 0.4em;
    overflow-x: auto;
  }
  .rack table {
    width: 100%;
    border-spacing: 3px;
  }
  .rack th {
    padding: 0 0.3em;
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
  }
  .rack th[scope='row'] {
    width: 1em;
  }
  .place > b::before {
    content: attr(data-count) '×';
  }
  .place {
    width: 6.4em;
    min-width: var(--target);
    max-width: 0;
    height: max(2.1em, var(--target));
    padding: 0;
    border: 1px dashed var(--border);
    border-radius: 1.05em;
    text-align: center;
  }
  .place:focus-visible {
    outline-offset: 0;
  }
  /* Tubes differ in the end of their code, so a long one loses its start. */
  .place > span {
    display: block;
    padding-inline: 0.5em;
    overflow: hidden;
    font-size: 0.8em;
    direction: rtl;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .place.taken {
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 14%, var(--background));
    cursor: pointer;
  }
  .place.unread {
    border: 1px dotted var(--warning);
    color: var(--warning);
  }
  .place.clash {
    border: 2px solid var(--error);
    background: color-mix(in srgb, var(--error) 10%, var(--background));
    color: var(--error);
    cursor: pointer;
    white-space: nowrap;
  }
  @container (max-width: 46em) {
    .rack {
      padding-inline: 0.3em;
    }
    .rack table {
      border-spacing: 1px;
    }
    .place {
      width: 2.1em;
    }
    .place > span {
      display: none;
    }
    .place.taken {
      background: var(--accent);
    }
    .place.unread::after {
      content: '?';
    }
  }
  @media (forced-colors: active) {
    .place.taken {
      border-width: 3px;
    }
  }
`;
