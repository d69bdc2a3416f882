import { code128, datamatrix, type DrawingContext } from 'bwip-js/generic';

export type Symbology = 'code128' | 'datamatrix';

/** An SVG path, and its size, in modules. Code 128 is one module high, to be stretched. */
export interface Barcode {
  readonly path: string;
  readonly width: number;
  readonly height: number;
}

/** Collects what the encoder draws. It draws bars as lines, and a matrix as polygons. */
function pathDrawing(pixelsPerModule: number): DrawingContext<Barcode> {
  const barcode = { path: '', width: 0, height: 0 };
  const nothing = (): void => undefined;
  return {
    scale: () => null,
    measure: () => ({ width: 0, ascent: 0, descent: 0 }),
    init: (width, height) =>
      Object.assign(barcode, { width: width / pixelsPerModule, height: height / pixelsPerModule }),
    line(x, _top, _x, _bottom, width) {
      barcode.path += `M${x - Math.ceil(width / 2)} 0h${width}v1h-${width}z`;
      barcode.height = 1;
    },
    polygon(points) {
      barcode.path += `M${points.map(([x, y]) => `${x / pixelsPerModule} ${y / pixelsPerModule}`).join('L')}z`;
    },
    hexagon: nothing,
    ellipse: nothing,
    fill: nothing,
    text: nothing,
    end: () => barcode,
  };
}

/** Undefined if the symbology cannot hold the text. */
export function encode(symbology: Symbology, text: string): Barcode | undefined {
  const options = { bcid: symbology, text, scale: 1 };
  try {
    // Few scanners read more than ASCII from Code 128.
    if (symbology === 'code128') return /^[ -~]+$/.test(text) ? code128(options, pathDrawing(1)) : undefined;
    // Data Matrix is Latin-1 unless it announces UTF-8.
    const charset = /[\u0100-\uffff]/.test(text)
      ? { parsefnc: true, text: `^ECI000026${text.replaceAll('^', '^^')}` }
      : { binarytext: true };
    return datamatrix({ ...options, ...charset }, pathDrawing(2));
  } catch {
    return undefined;
  }
}
