import { html, nothing, svg, type TemplateResult } from 'lit';
import { type Barcode, encode, type Symbology } from './barcode.js';
import type { LabelLine } from './label-content.js';
import { rowsOf, widthOf } from './label-text.js';

// A label is one SVG whose units are millimetres, so it needs no style to have its size.

export interface LabelFormat {
  readonly width: number;
  readonly height: number;
  readonly symbology?: Symbology;
}

interface Placed {
  readonly barcode: Barcode;
  readonly module: number;
}

/** A dot of the usual 203 dpi label printer. Bars that are whole dots print evenly. */
const DOT = 0.125;
const QUIET_BARS = 10;
const QUIET_CELLS = 2;
const MARGIN = 1.5;
const LEADING = 1.12;
/** Smaller text cannot be read from such a printer. */
const SMALLEST_FONT = 10 * DOT;

function wholeDots(length: number): number {
  return Math.floor(length / DOT) * DOT;
}

function fontSizeOf({ width, height }: LabelFormat): number {
  return Math.min((height - 2 * MARGIN) / 7.8, width / 14, 4.5);
}

function placeBars(code: string, { width, symbology }: LabelFormat): Placed | undefined {
  const barcode = symbology === 'datamatrix' ? undefined : encode('code128', code);
  const module = barcode ? Math.min(wholeDots(width / (barcode.width + 2 * QUIET_BARS)), 4 * DOT) : 0;
  // Bars of one dot are hard to read, and are printed only for a host that insists on Code 128.
  return barcode && module >= (symbology ? 1 : 2) * DOT ? { barcode, module } : undefined;
}

function placeMatrix(code: string, format: LabelFormat): Placed | undefined {
  const barcode = format.symbology === 'code128' ? undefined : encode('datamatrix', code);
  const side = Math.min(format.height - MARGIN - 1.3 * fontSizeOf(format), format.width / 3);
  const module = barcode ? wholeDots(side / (Math.max(barcode.width, barcode.height) + 2 * QUIET_CELLS)) : 0;
  return barcode && module >= 2 * DOT ? { barcode, module } : undefined;
}

function rowView({ text, kind }: LabelLine, [x, y]: number[], room: number, size: number): unknown {
  const isNarrowed = widthOf(text, size, !!kind) > room;
  return svg`<text x=${x} y=${y} font-size=${size} font-weight=${kind ? 700 : 400} textLength=${isNarrowed ? room : nothing} lengthAdjust="spacingAndGlyphs">${text}</text>`;
}

/** The rows at the largest font size at which they fit the room. Undefined if there is none. */
function fitText(
  lines: readonly LabelLine[],
  width: number,
  height: number,
  largest: number,
): { rows: LabelLine[]; size: number } | undefined {
  const smallest = Math.min(SMALLEST_FONT, largest);
  for (let size = largest; ; size = Math.max(size * 0.95, smallest)) {
    const rows = rowsOf(lines, width, size);
    if (rows && rows.length * size * LEADING <= height) return { rows, size };
    if (size === smallest) return undefined;
  }
}

/** Bars lie under the text, and a matrix beside it. The code is the last row. */
function layOut(code: string, lines: readonly LabelLine[], format: LabelFormat, isBars: boolean): unknown {
  const placed = (isBars ? placeBars : placeMatrix)(code, format);
  if (!placed) return undefined;
  const { width, height } = format;
  const { barcode, module } = placed;
  const codeSize = fontSizeOf(format);
  const codeTop = height - MARGIN - codeSize;
  const quiet = QUIET_CELLS * module;
  const left = isBars ? wholeDots((width - barcode.width * module) / 2) : Math.max(MARGIN, quiet);
  const textLeft = isBars ? MARGIN : left + barcode.width * module + Math.max(quiet, 1);
  const room = width - MARGIN - textLeft;
  const codeWidth = widthOf(code, codeSize, true);
  // A short code stays under the matrix, and leaves the text the whole height.
  const textBottom = isBars ? codeTop - height / 4 : left + codeWidth < textLeft ? height - MARGIN : codeTop;
  const text = fitText(lines, room, textBottom - MARGIN, codeSize);
  if (!text) return undefined;
  const { rows, size } = text;
  const barsTop = MARGIN + (rows.length * LEADING + 0.2) * size;
  const transform = isBars
    ? `translate(${left} ${barsTop}) scale(${module} ${codeTop - barsTop})`
    : `translate(${left} ${left}) scale(${module})`;
  const codeLeft = isBars ? Math.max(MARGIN, (width - codeWidth) / 2) : left;
  return [
    svg`<path d=${barcode.path} transform=${transform} fill-rule="evenodd"></path>`,
    rows.map((row, index) => rowView(row, [textLeft, MARGIN + size * (0.8 + index * LEADING)], room, size)),
    rowView({ text: code, kind: 'name' }, [codeLeft, height - MARGIN], width - MARGIN - codeLeft, codeSize),
  ];
}

/** Undefined if no barcode of the code fits together with the whole text. */
export function labelDrawing(
  code: string,
  lines: readonly LabelLine[],
  format: LabelFormat,
  name: string,
): TemplateResult | undefined {
  const { width, height } = format;
  const content = layOut(code, lines, format, true) ?? layOut(code, lines, format, false);
  if (!content) return undefined;
  return html`<svg
    part="sticker"
    role="img"
    aria-label=${name}
    width="${width}mm"
    height="${height}mm"
    viewBox="0 0 ${width} ${height}"
    font-family="sans-serif"
    direction="ltr"
  >
    <rect width=${width} height=${height} fill="#fff"></rect>
    ${content}
  </svg>`;
}
