import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { etag } from 'hono/etag';
import { markServed } from './mark-served.ts';

const POLICY = [
  "default-src 'self'",
  // The Parquet reader unpacks Snappy in WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');

/** The app, its docs and the element's script, from the folder that the build made. */
export function staticSite(root: string): Hono {
  const site = new Hono();
  site.use(async (c, next) => {
    await next();
    const { path } = c.req;
    const embedded = (path === '/' || path === '/index.html') && c.req.query('embed') !== undefined;
    // The wildcard would leave out pages opened from a file, so the directive itself is left out.
    c.header('Content-Security-Policy', embedded ? POLICY : `${POLICY}; frame-ancestors 'self'`);
    c.header('X-Content-Type-Options', 'nosniff');
    c.header('Referrer-Policy', 'same-origin');
    // The build names each asset after its content.
    const lasting = path.startsWith('/assets/') && c.res.status < 400;
    c.header('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
    if (path !== '/element.js') return;
    c.header('Access-Control-Allow-Origin', '*');
    c.header('Cross-Origin-Resource-Policy', 'cross-origin');
  });
  if (!existsSync(root)) return site.all('*', (c) => c.text('The app has not been built. Run "npm run build".', 404));

  // Without its slash, a folder's page would resolve its relative links one level up.
  site.get('/:folder{[\\w-]+}', (c, next) =>
    existsSync(join(root, c.req.param('folder'), 'index.html')) ? c.redirect(`${c.req.param('folder')}/`) : next(),
  );
  site.use(compress(), etag());
  site.on('GET', ['/', '/index.html'], async (c) =>
    c.html(markServed(await readFile(join(root, 'index.html'), 'utf8'))),
  );
  return site.use(serveStatic({ root }));
}
