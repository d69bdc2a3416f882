import '@zxing/library/umd/index.min.js';
import { expect } from 'chai';
import { BLOOD, specimen, ucum } from '../specimen/fixtures.js';
import { all, button, click, expectAccessible, mount, stage, textOf, until } from './support.js';

const {
  BarcodeFormat,
  BinaryBitmap,
  Code128Reader,
  DataMatrixReader,
  DecodeHintType,
  HTMLCanvasElementLuminanceSource,
  HybridBinarizer,
} = window.ZXing;
const PRINTER_DOTS_PER_MM = 8;
const PIXELS_PER_MM = 96 / 25.4;

const labelled = (value) =>
  specimen({
    identifier: [{ value }],
    type: BLOOD,
    collection: { collectedDateTime: '2025-06-01', quantity: ucum(2) },
  });
const stickers = (root) => all(root, '[part=sticker]');

async function label(properties) {
  const element = stage.appendChild(Object.assign(document.createElement('specimen-label'), properties));
  await until(() => all(element, '[part=sticker], .message').length);
  return element;
}

/** Reads the whole label as a 203 dpi printer would put it on paper. */
async function read(sticker) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(sticker))}`;
  await image.decode();
  const { width, height } = sticker.viewBox.baseVal;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * PRINTER_DOTS_PER_MM,
    height: height * PRINTER_DOTS_PER_MM,
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const bitmapOf = (source) => new BinaryBitmap(new HybridBinarizer(new HTMLCanvasElementLuminanceSource(source)));
  try {
    return summary(new Code128Reader().decode(bitmapOf(canvas), new Map([[DecodeHintType.TRY_HARDER, true]])));
  } catch {
    // This reader looks for a matrix only in the middle of its picture, so it is aimed, as a scanner would be.
    const [outer, inner] = [sticker, sticker.querySelector('path')].map((element) => element.getBoundingClientRect());
    const [scale, margin] = [canvas.width / outer.width, 6];
    const side = Math.round(inner.width * scale) + 2 * margin;
    const aimed = Object.assign(document.createElement('canvas'), { width: side, height: side });
    const corner = (edge) => margin - Math.round((inner[edge] - outer[edge]) * scale);
    aimed.getContext('2d').drawImage(canvas, corner('left'), corner('top'));
    return summary(new DataMatrixReader().decode(bitmapOf(aimed)));
  }
}

const summary = (result) => [BarcodeFormat[result.getBarcodeFormat()], result.getText()];

describe('<specimen-label>', () => {
  for (const [code, properties, format] of [
    ['A1001-2', {}, 'CODE_128'],
    ['000123456789012345', {}, 'CODE_128'],
    ['a^b/c $1', { width: 76, height: 38 }, 'CODE_128'],
    ['LAB-2025-06-01-XYZ', { symbology: 'code128' }, 'CODE_128'],
    ['A1001-2', { symbology: 'datamatrix' }, 'DATA_MATRIX'],
    ['0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0', {}, 'DATA_MATRIX'],
    ['Größe-7', {}, 'DATA_MATRIX'],
    ['A1001-2', { width: 25, height: 13 }, 'DATA_MATRIX'],
  ]) {
    it(`prints ${code} with ${JSON.stringify(properties)} as ${format} that another library reads`, async () => {
      const [sticker] = stickers(await label({ resource: labelled(code), ...properties }));
      expect(await read(sticker)).to.eql([format, code]);
      expect(sticker.getBoundingClientRect().width).to.be.closeTo((properties.width ?? 50) * PIXELS_PER_MM, 0.1);
    });
  }

  it('says what the specimen is, within its edges', async () => {
    const subject = { display: 'A patient with a name that is far too long for a label of any usual size' };
    const [sticker] = stickers(await label({ resource: { ...labelled('S1'), subject } }));
    const texts = [...sticker.querySelectorAll('text')];
    expect(texts.slice(0, -3).map(textOf).join(' ')).to.equal(subject.display);
    expect(texts.slice(-3).map(textOf)).to.eql(['2 mL Whole blood', 'Jun 1, 2025', 'S1']);
    for (const text of texts)
      expect(text.getBoundingClientRect().right).to.be.below(sticker.getBoundingClientRect().right);
    await expectAccessible();
  });

  it('follows the containers of the form around it', async () => {
    const form = await mount({ value: specimen() }, '<specimen-label></specimen-label>');
    expect(all(form, '.message').map(textOf)).to.eql(['A label needs an identifier. Enter one, or scan a tube.']);
    form.value = specimen({ container: ['T1', 'T2'].map((value) => ({ identifier: [{ value }] })) });
    await until(() => stickers(form).length === 2);
    expect(await read(stickers(form)[1])).to.eql(['CODE_128', 'T2']);
  });

  it('refuses a barcode that does not fit', async () => {
    const element = await label({ resource: labelled('X'.repeat(60)), symbology: 'code128' });
    expect(stickers(element)).to.eql([]);
    expect(await element.print().catch(({ message }) => message)).to.include('cannot be printed');
  });

  it('prints every label on a page of its size, and leaves the page as it was', async () => {
    const element = await label({
      resource: Array.from({ length: 30 }, (_, index) => labelled(`S${index}`)),
      width: 40,
      height: 20,
    });
    const { print } = window;
    let printed;
    window.print = () => {
      const page = [...document.adoptedStyleSheets.at(-1).cssRules].find((rule) => rule instanceof CSSPageRule);
      printed = [stickers(document.querySelector('specimen-print')).length, page.style.size];
      dispatchEvent(new Event('afterprint'));
    };
    try {
      await click(button(element, 'Print 30 labels'));
    } finally {
      window.print = print;
    }
    expect(printed).to.eql([30, '40mm 20mm']);
    expect([document.querySelector('specimen-print'), document.adoptedStyleSheets.length]).to.eql([null, 0]);
  });
});
