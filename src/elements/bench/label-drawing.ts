import { html, nothing, svg, type TemplateResult } from 'lit';
import { type Barcode, encode, type Symbology } from './barcode.js';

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

let ruler: OffscreenCanvasRenderingContext2D | undefined;

function widthOf(text: string, size: number, weight: number): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = `${weight} 100px sans-serif`;
  return (ruler.measureText(text).width * size) / 100;
}

/** A text that is too long is narrowed, and then cut, unless it must be whole. */
function lineView(text: string, [x, y]: number[], room: number, size: number, kind?: 'name' | 'code'): unknown {
  const weight = kind ? 700 : 400;
  const letters = [...text];
  const kept = Math.floor((letters.length * room * 1.45) / widthOf(text, size, weight));
  const shown = kind === 'code' || !text || kept >= letters.length ? text : `${letters.slice(0, kept - 1).join('')}…`;
  const isNarrowed = widthOf(shown, size, weight) > room;
  return svg`<text x=${x} y=${y} font-size=${size} font-weight=${weight} textLength=${isNarrowed ? room : nothing} lengthAdjust="spacingAndGlyphs">${shown}</text>`;
}

/** Undefined if no barcode of the code fits. */
export function labelDrawing(
  code: string,
  lines: readonly string[],
  format: LabelFormat,
  name: string,
): TemplateResult | undefined {
  const { width, height } = format;
  const bars = placeBars(code, format);
  const placed = bars ?? placeMatrix(code, format);
  if (!placed) return undefined;
  const { barcode, module } = placed;
  const size = fontSizeOf(format);
  const leading = size * (bars ? 1.12 : 1.4);
  const quiet = QUIET_CELLS * module;
  const barsTop = MARGIN + 3 * leading + size * 0.2;
  const left = bars ? wholeDots((width - barcode.width * module) / 2) : Math.max(MARGIN, quiet);
  const transform = bars
    ? `translate(${left} ${barsTop}) scale(${module} ${height - MARGIN - size * 1.1 - barsTop})`
    : `translate(${left} ${left}) scale(${module})`;
  const textLeft = bars ? MARGIN : left + barcode.width * module + Math.max(quiet, 1);
  const codeLeft = bars ? Math.max(MARGIN, (width - widthOf(code, size, 700)) / 2) : left;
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
    <path d=${barcode.path} transform=${transform} fill-rule="evenodd"></path>
    ${lines.map((line, index) =>
      lineView(
        line,
        [textLeft, MARGIN + size * 0.8 + index * leading],
        width - MARGIN - textLeft,
        size,
        index ? undefined : 'name',
      ),
    )}
    ${lineView(code, [codeLeft, height - MARGIN], width - MARGIN - codeLeft, size, 'code')}
  </svg>`;
}
