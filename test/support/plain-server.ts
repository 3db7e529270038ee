import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

export const SITE = join(import.meta.dirname, '../../dist/editor');

/** Only the types that every server knows, and no character set. */
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.txt': 'text/plain',
};

/** Serves the built editor under a path, as a school's server would, with nothing done for Katydid's sake. */
export async function serveUnder(path: string) {
  const requests: string[] = [];
  const missed: string[] = [];
  const server = createServer(async (request, response) => {
    const wanted = decodeURI(new URL(request.url ?? '', 'http://localhost').pathname);
    const name = wanted.slice(path.length) || 'index.html';
    const body = wanted.startsWith(path) && (await readFile(join(SITE, name)).catch(() => undefined));
    (body ? requests : missed).push(body ? name : wanted);
    response.writeHead(body ? 200 : 404, {
      'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
    });
    response.end(body || 'Not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${encodeURI(path)}`,
    requests,
    missed,
    stop: () => server.close().closeAllConnections(),
  };
}
