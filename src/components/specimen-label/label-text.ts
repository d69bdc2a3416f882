import type { LabelLine } from './label-content.js';

/** How much wider than its room a row may be. It is then narrowed to fit. */
const MOST_NARROWING = 1.25;
/** Where a line may break, from the best place to the worst: between facts, words, and the parts of a word. */
const BREAKS = [/(?<= · )/, /(?<= )/, /(?<=[-\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])/u];

let ruler: OffscreenCanvasRenderingContext2D | undefined;

export function widthOf(text: string, size: number, isBold: boolean): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = `${isBold ? 700 : 400} 100px sans-serif`;
  return (ruler.measureText(text.trim()).width * size) / 100;
}

function piecesOf(text: string, fits: (text: string) => boolean, [at, ...worse] = BREAKS): string[] {
  return !at || fits(text) ? [text] : text.split(at).flatMap((piece) => piecesOf(piece, fits, worse));
}

/** The lines, broken into rows that fit the room at this font size. Undefined if a word is too long. */
export function rowsOf(lines: readonly LabelLine[], room: number, size: number): LabelLine[] | undefined {
  const rows: LabelLine[] = [];
  for (const { text, kind } of lines) {
    const fullness = (part: string): number => widthOf(part, size, kind === 'name') / (room * MOST_NARROWING);
    const fits = (part: string): boolean => fullness(part) <= 1;
    if (kind === 'description') {
      const letters = [...text];
      const kept = Math.floor(letters.length / fullness(text)) - 1;
      rows.push({ text: fits(text) ? text : `${letters.slice(0, kept).join('')}…` });
      continue;
    }
    const texts = [''];
    for (const piece of piecesOf(text, fits)) {
      if (!fits(piece)) return undefined;
      if (fits(texts.at(-1) + piece)) texts[texts.length - 1] += piece;
      else texts.push(piece);
    }
    rows.push(...texts.map((part) => ({ text: part.replace(/· $/, ''), kind })));
  }
  return rows;
}
