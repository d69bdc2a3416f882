import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json', '.css': 'text/css' };

/** Starts a server on the loopback address. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/**
 * Serves a folder, and the texts that a test puts in `pages`. `gate` sees each path first: it may wait, or return a
 * status to fail with. `served` lists the paths that were delivered.
 */
export async function serve(folder) {
  const site = { pages: {}, headers: {}, served: [], gate: undefined };
  const server = await listen(async (request, response) => {
    const path = new URL(request.url, 'http://site').pathname.replace(/\/$/, '/index.html');
    const file = join(folder, path);
    const refusal = await site.gate?.(path);
    const body = site.pages[path] ?? (statSync(file, { throwIfNoEntry: false })?.isFile() && readFileSync(file));
    if (refusal || !body) return response.writeHead(refusal || 404).end();
    site.served.push(path);
    const type = `${TYPES[extname(path)] ?? 'application/octet-stream'}; charset=utf-8`;
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store', ...site.headers }).end(body);
  });
  return Object.assign(site, server);
}
