import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/fhir+json',
};

/** A server on loopback. It sends everything gzipped at zlib's default level, as most servers do. */
export class Site {
  readonly #folders: Readonly<Record<string, string>>;
  readonly #bodies = new Map<string, Buffer>();
  readonly #server = createServer(({ url = '/' }, response) => {
    const { pathname } = new URL(url, this.origin);
    const body = this.#bodyOf(pathname);
    if (!body) return void response.writeHead(404).end();
    const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(body);
  });

  /** `folders` are served under their keys: `{ ours: 'dist' }` makes `/ours/a.js` of `dist/a.js`. */
  static async open(folders: Record<string, string>): Promise<Site> {
    const site = new Site(folders);
    await new Promise<void>((resolve) => site.#server.listen(0, '127.0.0.1', resolve));
    return site;
  }

  private constructor(folders: Record<string, string>) {
    this.#folders = folders;
  }

  get origin(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** Serves a page, and gives its address. */
  publish(html: string): string {
    const path = `/page-${this.#bodies.size}.html`;
    this.#bodies.set(path, gzipSync(html));
    return this.origin + path;
  }

  /** The gzipped size of the files at these paths, in kB of 1,000 bytes. */
  kilobytesOf(paths: readonly string[]): number {
    return [...new Set(paths)].reduce((sum, path) => sum + (this.#bodyOf(path)?.length ?? 0), 0) / 1000;
  }

  close(): void {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  #bodyOf(path: string): Buffer | undefined {
    const [, name = '', ...rest] = path.split('/');
    const folder = this.#folders[name];
    try {
      if (folder && !this.#bodies.has(path)) this.#bodies.set(path, gzipSync(readFileSync(join(folder, ...rest))));
    } catch {
      return undefined;
    }
    return this.#bodies.get(path);
  }
}
