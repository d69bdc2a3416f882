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
  /** The distinct words, each between spaces. */
  readonly #vocabulary: string;
  /** For each character of the vocabulary, the number of its word. */
  readonly #wordAt: Uint32Array;
  /** The lists that have each word, one word after another. Flat arrays are read much faster than many small ones. */
  readonly #holders: Uint32Array;
  /** For each word, where its holders start. */
  readonly #starts: Uint32Array;
  /** Shared by all searches, since garbage collection would take longer than a search does. */
  readonly #piecesFound: Uint32Array;

  constructor(lists: readonly (readonly string[])[]) {
    const holders = new Map<string, number[]>();
    lists.forEach((words, list) => {
      for (const word of words) if (!holders.get(word)?.push(list)) holders.set(word, [list]);
    });
    this.#piecesFound = new Uint32Array(lists.length);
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

  /** Sets `marks` to `mark` for the lists that hold every piece. A piece with a space before it must start a word. */
  markHolders(pieces: readonly string[], marks: Uint8Array, mark: number): void {
    const piecesFound = this.#piecesFound.fill(0);
    let found = 0;
    while (found < pieces.length && this.#narrow(pieces[found]!, found)) found++;
    if (!found || found < pieces.length) return;
    for (let list = 0; list < piecesFound.length; list++) if (piecesFound[list] === found) marks[list] = mark;
  }

  /** Counts the piece for the lists that hold it and all the earlier ones, and tells whether there are any. */
  #narrow(piece: string, earlier: number): boolean {
    const vocabulary = this.#vocabulary;
    const piecesFound = this.#piecesFound;
    let any = false;
    for (let at = vocabulary.indexOf(piece); at >= 0; at = vocabulary.indexOf(piece, at + piece.length)) {
      const word = this.#wordAt[at]!;
      for (let holder = this.#starts[word]!; holder < this.#starts[word + 1]!; holder++) {
        const list = this.#holders[holder]!;
        if (piecesFound[list] !== earlier) continue;
        piecesFound[list] = earlier + 1;
        any = true;
      }
    }
    return any;
  }
}
