import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const builtApp = fileURLToPath(new URL('../../dist/app', import.meta.url));

const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a folder as the plainest of hosts would, on a free port and under a sub-path. `url` ends in a slash.
 * `missing(request, response)` answers for what is not there, in place of a 404.
 */
export async function startStaticHost({ root = builtApp, base = '/team/tools/', missing } = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://host').pathname.replace(/\/$/, '/index.html');
    const isAsked = request.method === 'GET' && path.startsWith(base);
    const content = isAsked && (await readFile(join(root, path.slice(base.length))).catch(() => undefined));
    if (!content) return missing ? missing(request, response) : response.writeHead(404).end('Not found');
    response.setHeader('Content-Type', types[extname(path)] ?? 'application/octet-stream').end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
