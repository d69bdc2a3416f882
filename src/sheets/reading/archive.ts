import { Inflate, Unzip, UnzipPassThrough, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import type { Pace } from '../../fhir/pace.js';
import { checkSize, Refusal } from './grid.js';

/** Deflate can grow this a thousandfold, which still leaves a short task. */
const PACKED_PIECE = 4096;
const ZIP_PIECE = 64 * 1024;
const DEFLATE = 8;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Hands a part over still packed, so that it can be unpacked later, piece by piece. */
class KeepPacked extends UnzipPassThrough {
  static override compression = DEFLATE;
}

interface Part {
  /** Unpacked, as the archive's directory states it. */
  readonly size: number;
  readonly isPacked: boolean;
  readonly chunks: Uint8Array[];
}

/** Names come without their namespace prefix. Text and attributes come as written: see `unescapeXml`. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Record<string, string | undefined>): void;
  close?(name: string): void;
  text?(raw: string): void;
  isDone?(): boolean;
}

/** Resolves XML's entities, and the `_x000D_` by which a workbook writes control characters. */
export function unescapeXml(raw: string): string {
  return raw.replace(
    /&(?:#x([\da-f]+)|#(\d+)|(amp|lt|gt|quot|apos));|_x([\da-f]{4})_/gi,
    (whole, hex?: string, decimal?: string, name?: string, unit?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(decimal ? +decimal : parseInt((hex ?? unit)!, 16)),
  );
}

/** Whatever the libraries throw means that the file is damaged. */
function unlessDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('damaged');
  }
}

function parserFor(visitor: XmlVisitor): Parser {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  return new Parser()
    .on('openTag', (name, attributes) => visitor.open?.(local(name), attributes))
    .on('closeTag', (name) => visitor.close?.(local(name)))
    .on('text', (raw) => visitor.text?.(raw))
    .on('cdata', (text) => visitor.text?.(text.replace(/&/g, '&amp;')))
    .on('error', (error) => {
      throw error;
    });
}

/** The XML parts of a ZIP archive. None is ever held unpacked as a whole. */
export class Archive {
  readonly #parts = new Map<string, Part>();
  readonly #pace: Pace;

  private constructor(pace: Pace) {
    this.#pace = pace;
  }

  static async open(bytes: Uint8Array, pace: Pace): Promise<Archive> {
    // The lowest of an entry's flags says that it is encrypted.
    if (bytes[6]! & 1) throw new Refusal('encrypted');
    const archive = new Archive(pace);
    const parts = archive.#parts;
    const keyOf = (name: string): string => name.replace(/\\/g, '/').toLowerCase();
    let total = 0;
    unlessDamaged(() =>
      unzipSync(bytes, {
        filter({ name, originalSize: size, compression }) {
          checkSize((total += size));
          parts.set(keyOf(name), { size, isPacked: compression === DEFLATE, chunks: [] });
          return false;
        },
      }),
    );
    const unzip = new Unzip((file) => {
      file.ondata = (error, chunk) => {
        if (!error) parts.get(keyOf(file.name))?.chunks.push(chunk);
      };
      file.start();
    });
    unzip.register(KeepPacked);
    for (let at = 0; at < bytes.length; at += ZIP_PIECE) {
      unlessDamaged(() => unzip.push(bytes.subarray(at, at + ZIP_PIECE), at + ZIP_PIECE >= bytes.length));
      if (pace.isDue) await pace.rest();
    }
    return archive;
  }

  has(name: string): boolean {
    return this.#parts.has(name.toLowerCase());
  }

  /** Walks through a part. `share` is how much of the whole work that is, for the progress. */
  async visit(name: string, visitor: XmlVisitor, share = 0): Promise<void> {
    const part = this.#parts.get(name.toLowerCase());
    if (!part) throw new Refusal('damaged');
    const parser = parserFor(visitor);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    const unpacked: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => unpacked.push(chunk));
    let size = 0;
    for (const packed of piecesOf(part.chunks, PACKED_PIECE)) {
      if (part.isPacked) unlessDamaged(() => inflate.push(packed));
      else unpacked.push(packed);
      for (const piece of piecesOf(unpacked.splice(0), ZIP_PIECE)) {
        if ((size += piece.length) > part.size) throw new Refusal('damaged');
        unlessDamaged(() => parser.write(decoder.decode(piece, { stream: true })));
        if (visitor.isDone?.()) return;
        if (this.#pace.isDue) await this.#pace.rest((share * size) / part.size);
      }
    }
    if (size < part.size || unlessDamaged(() => parser.end())) throw new Refusal('damaged');
  }
}

function* piecesOf(chunks: readonly Uint8Array[], size: number): Generator<Uint8Array> {
  for (const chunk of chunks) for (let at = 0; at < chunk.length; at += size) yield chunk.subarray(at, at + size);
}
