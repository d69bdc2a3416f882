import { css, unsafeCSS } from 'lit';

/** The points of a closed outline, as `x y x y …` in hundredths of the icon's size. */
type Outline = string;

function box(left: number, top: number, right: number, bottom: number): Outline {
  return [left, top, right, top, right, bottom, left, bottom].join(' ');
}

function circle(x: number, y: number, radius: number): Outline {
  const corners = radius > 10 ? 20 : 8;
  return Array.from({ length: corners }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / corners;
    return `${Math.round(x + radius * Math.cos(angle))} ${Math.round(y + radius * Math.sin(angle))}`;
  }).join(' ');
}

/** An outline inside another is a hole in it. */
const OUTLINES = {
  add: ['45 16 55 16 55 45 84 45 84 55 55 55 55 84 45 84 45 55 16 55 16 45 45 45'],
  remove: ['27 20 50 43 73 20 80 27 57 50 80 73 73 80 50 57 27 80 20 73 43 50 20 27'],
  up: ['50 12 80 42 73 49 55 31 55 85 45 85 45 31 27 49 20 42'],
  down: ['50 88 80 58 73 51 55 69 55 15 45 15 45 69 27 51 20 58'],
  duplicate: [box(33, 33, 86, 86), box(42, 42, 77, 77), '14 14 66 14 66 23 23 23 23 66 14 66'],
  more: [circle(20, 50, 8), circle(50, 50, 8), circle(80, 50, 8)],
  help: [circle(50, 50, 45), circle(50, 50, 36), circle(50, 31, 6), box(45, 44, 55, 73)],
  unchecked: [circle(50, 50, 34), circle(50, 50, 26), '50 26 62 29 71 38 74 50 71 62 62 71 50 74'],
  chevron: ['27 33 50 56 73 33 80 40 50 70 20 40'],
  calendar: [
    '11 17 30 17 30 8 39 8 39 17 61 17 61 8 70 8 70 17 89 17 89 89 11 89',
    box(20, 26, 80, 36),
    box(20, 45, 80, 80),
  ],
  lock: [
    '17 42 30 42 30 29 34 18 43 11 57 11 66 18 70 29 70 42 83 42 83 89 17 89',
    '39 42 39 30 42 23 47 20 53 20 58 23 61 30 61 42',
    box(26, 51, 74, 80),
  ],
  alert: ['47 8 53 8 96 84 93 89 7 89 4 84', '50 22 83 80 17 80', box(45, 41, 55, 62), circle(50, 71, 5)],
} satisfies Record<string, Outline[]>;

export type IconName = keyof typeof OUTLINES;

/** A polygon has one outline, so each is reached from the corner and left the same way, which encloses nothing. */
function clipPath(outlines: readonly Outline[]): string {
  const points = outlines.map((outline) => `${outline} ${outline.split(' ', 2).join(' ')} 0 0`).join(' ');
  return `clip-path:polygon(evenodd${points.replace(/(\d+) (\d+)/g, ',$1% $2%')})`;
}

const shapes = Object.entries(OUTLINES).map(([name, outlines]) => `.icon-${name}::before{${clipPath(outlines)}}`);

// An icon takes no node, so those in rows out of sight cost nothing. It is cut from a border because a background is
// dropped in print and in forced colours, and an image may be refused by the page's policy.
export const iconStyles = css`
  .icon::before,
  .combobox::after {
    content: '';
    display: inline-block;
    flex: none;
    width: 1.15em;
    border-top: 1.15em solid;
    vertical-align: -0.2em;
  }
  .combobox::after {
    ${unsafeCSS(clipPath(OUTLINES.chevron))}
  }
  ${unsafeCSS(shapes.join(''))}
`;
