import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import type { Plugin } from 'vite';
import { elementScript } from './element-script.ts';
import { manualFiles } from './manual.ts';

const fontLicence = createRequire(import.meta.url).resolve('@fontsource-variable/inter/LICENSE');

const manual = (): Map<string, string | Uint8Array> =>
  new Map(manualFiles().map(([name, source]) => [`docs/${name}`, source]));

/** What stands beside the app, built and in development alike: the element's script and the manual. */
export function companionFiles(): Plugin {
  return {
    name: 'timegrain:companion-files',
    async generateBundle() {
      const files = manual()
        .set('element.js', await elementScript())
        .set('font-license.txt', readFileSync(fontLicence));
      for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source });
    },
    configureServer({ middlewares }) {
      middlewares.use(async (request, response, next) => {
        const path = new URL(request.url ?? '', 'http://localhost').pathname.slice(1).replace(/\/$/, '/index.html');
        try {
          const source =
            path === 'element.js' ? await elementScript() : path.startsWith('docs/') ? manual().get(path) : undefined;
          if (source === undefined) return next();
          response.setHeader('content-type', getMimeType(extname(path)) ?? 'application/octet-stream').end(source);
        } catch (error) {
          next(error);
        }
      });
    },
  };
}
