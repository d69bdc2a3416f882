import { css } from 'lit';

// Light or dark follows the `color-scheme` that the page sets. Inherited text styles, other than the font, are reset.
export const themeStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  .root {
    --accent: var(--specimen-accent, light-dark(#0b5cad, #8dbdf5));
    --on-accent: var(--specimen-on-accent, light-dark(#fff, #0c1622));
    --text: var(--specimen-text, light-dark(#1b2430, #e7ebf0));
    --muted: var(--specimen-muted, light-dark(#556070, #a9b3c1));
    --background: var(--specimen-background, light-dark(#fff, #171c23));
    --surface: var(--specimen-surface, light-dark(#f3f5f8, #222933));
    --border: var(--specimen-border, light-dark(#828c9a, #7b8797));
    --line: var(--specimen-line, light-dark(#dbe0e7, #38424f));
    --error: var(--specimen-error, light-dark(#b3201a, #ffa39b));
    --warning: var(--specimen-warning, light-dark(#7d5100, #f2c568));
    --radius: var(--specimen-radius, 6px);
    --gap: var(--specimen-gap, 0.75em);
    position: relative;
    container-type: inline-size;
    color: var(--text);
    font-size: var(--specimen-font-size, 14px);
    font-style: normal;
    font-weight: 400;
    line-height: 1.35;
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    text-shadow: none;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media print {
    .root {
      color-scheme: light;
    }
    details,
    .tools,
    .actions,
    .tool {
      display: none !important;
    }
  }
`;
