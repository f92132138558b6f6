import { getRequestListener } from '@hono/node-server';
import type { Plugin, ViteDevServer } from 'vite';
import type * as BackendModule from './backend.ts';
import { markServed } from './mark-served.ts';

/** Gives `npm run dev` the API. It starts with its first request, on a folder apart from that of `npm start`. */
export function devApi(): Plugin {
  let starting: Promise<BackendModule.Backend> | undefined;

  async function start(vite: ViteDevServer): Promise<BackendModule.Backend> {
    const loaded = await vite.ssrLoadModule('/src/cli/serve/backend.ts');
    const { startBackend, defaultStorage, DEFAULT_FOLDER } = loaded as typeof BackendModule;
    const token = process.env.TIMEGRAIN_TOKEN || undefined;
    // The Host check alone would not stop another machine, which can send any Host.
    if (vite.config.server.host && !token) throw new Error('With --host, the API needs a token. Set TIMEGRAIN_TOKEN.');
    const backend = await startBackend(defaultStorage(`${DEFAULT_FOLDER}/dev`), {
      loopback: !vite.config.server.host,
      token,
    });
    backend.failed.catch((error: Error) => vite.config.logger.error(error.message));
    return backend;
  }

  return {
    name: 'timegrain-api',
    apply: 'serve',
    transformIndexHtml: markServed,
    configureServer(vite) {
      const listener = getRequestListener(async (request) => (await (starting ??= start(vite))).fetch(request), {
        overrideGlobalObjects: false,
        errorHandler(error) {
          starting = undefined;
          vite.config.logger.error(`The API could not start. ${(error as Error).message}`);
          return new Response(null, { status: 503 });
        },
      });
      vite.middlewares.use((request, response, next) =>
        request.url?.startsWith('/api/') ? void listener(request, response) : next(),
      );
    },
    async closeBundle() {
      const closing = starting;
      starting = undefined;
      await closing?.then(
        (backend) => backend.close(),
        () => {},
      );
    },
  };
}
