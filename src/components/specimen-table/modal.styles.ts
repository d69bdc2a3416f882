import { css } from 'lit';

/** The frame of the table's dialogs. Each sets its own width and background. The classes outrank the theme's `.root`. */
export const modalStyles = css`
  dialog:is(.root, .over) {
    position: fixed;
    max-width: none;
    max-height: calc(100dvh - 2em);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 2);
  }
  dialog::backdrop {
    background: #10182866;
  }
`;
