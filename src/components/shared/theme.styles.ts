import { css, type CSSResult, unsafeCSS } from 'lit';

/** Each colour's light and dark form. A host sets one as `--specimen-accent` and so on. */
const COLOURS = {
  accent: ['#0b5cad', '#8dbdf5'],
  'on-accent': ['#fff', '#0c1622'],
  text: ['#1b2430', '#e7ebf0'],
  muted: ['#556070', '#a9b3c1'],
  background: ['#fff', '#171c23'],
  surface: ['#f3f5f8', '#222933'],
  border: ['#828c9a', '#7b8797'],
  line: ['#dbe0e7', '#38424f'],
  error: ['#b3201a', '#ffa39b'],
  warning: ['#7d5100', '#f2c568'],
} as const;

function colours(pick: (light: string, dark: string) => string): CSSResult {
  const lines = Object.entries(COLOURS).map(
    ([name, [light, dark]]) => `--${name}:var(--specimen-${name},${pick(light, dark)});`,
  );
  return unsafeCSS(lines.join(''));
}

// Light or dark follows the `color-scheme` that the page sets. Inherited text styles, other than the font, are reset.
// A browser without `light-dark()` gets the light form. Touch gets 16px, as iOS zooms in on an input with smaller text.
export const themeStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  .root {
    ${colours((light, dark) => `light-dark(${light},${dark})`)}
    --target: 24px;
    --box: max(2.3em, var(--target));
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
  @supports not (color: light-dark(#000, #fff)) {
    .root {
      ${colours((light) => light)}
      color-scheme: light;
      background: var(--background);
    }
  }
  @media (pointer: coarse) {
    .root {
      --target: 44px;
      font-size: var(--specimen-font-size, 16px);
    }
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  .announcer,
  .unseen {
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
    .mark,
    .tools,
    .actions,
    .tool {
      display: none !important;
    }
  }
`;
