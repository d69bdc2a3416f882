/** Finds which of many texts start with some text, by halving a sorted list. */
export class PrefixIndex {
  readonly #texts: readonly string[];
  readonly #order: Uint32Array;

  constructor(texts: readonly string[]) {
    this.#texts = texts;
    this.#order = Uint32Array.from(texts.keys()).sort((a, b) =>
      texts[a]! < texts[b]! ? -1 : +(texts[a]! > texts[b]!),
    );
  }

  startingWith(text: string): Uint32Array {
    return this.#between(text, `${text}\uffff`);
  }

  equalTo(text: string): Uint32Array {
    return this.#between(text, `${text}\0`);
  }

  #between(first: string, end: string): Uint32Array {
    return this.#order.subarray(this.#countBefore(first), this.#countBefore(end));
  }

  #countBefore(text: string): number {
    let low = 0;
    for (let high = this.#order.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#texts[this.#order[middle]!]! < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Finds which of many lists of words hold some pieces of words. Each distinct word is read once. */
export class WordIndex {
  readonly #size: number;
  /** The distinct words, each between spaces. */
  readonly #vocabulary: string;
  /** For each character of the vocabulary, the number of its word. */
  readonly #wordAt: Uint32Array;
  /** The lists that have each word, one word after another. Flat arrays are read much faster than many small ones. */
  readonly #holders: Uint32Array;
  /** For each word, where its holders start. */
  readonly #starts: Uint32Array;

  constructor(lists: readonly (readonly string[])[]) {
    const holders = new Map<string, number[]>();
    lists.forEach((words, list) => {
      for (const word of words) if (!holders.get(word)?.push(list)) holders.set(word, [list]);
    });
    this.#size = lists.length;
    this.#vocabulary = ['', ...holders.keys(), ''].join(' ');
    this.#holders = Uint32Array.from([...holders.values()].flat());
    this.#starts = new Uint32Array(holders.size + 1);
    this.#wordAt = new Uint32Array(this.#vocabulary.length);
    let at = 0;
    [...holders].forEach(([word, { length }], number) => {
      this.#wordAt.fill(number, at, (at += word.length + 1));
      this.#starts[number + 1] = this.#starts[number]! + length;
    });
  }

  /** The lists that hold every piece. A piece with a space before it must start a word. */
  holdingAll(pieces: readonly string[]): Uint32Array {
    const piecesFound = new Uint32Array(this.#size);
    const lists = new Uint32Array(this.#size);
    let count = 0;
    for (let earlier = 0; earlier < pieces.length; earlier++) {
      count = this.#narrow(pieces[earlier]!, earlier, piecesFound, lists);
      if (!count) break;
    }
    return lists.subarray(0, count);
  }

  /** Writes into `lists` those that hold the piece and all the earlier ones, and counts them. */
  #narrow(piece: string, earlier: number, piecesFound: Uint32Array, lists: Uint32Array): number {
    const vocabulary = this.#vocabulary;
    let count = 0;
    for (let at = vocabulary.indexOf(piece); at >= 0; at = vocabulary.indexOf(piece, at + piece.length)) {
      const word = this.#wordAt[at]!;
      for (let holder = this.#starts[word]!; holder < this.#starts[word + 1]!; holder++) {
        const list = this.#holders[holder]!;
        if (piecesFound[list] !== earlier) continue;
        piecesFound[list] = earlier + 1;
        lists[count++] = list;
      }
    }
    return count;
  }
}
