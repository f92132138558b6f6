import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { browsers } from './browsers.ts';

/** The element as one classic script, which also runs as a module. */
export async function elementScript(): Promise<string> {
  const entry = fileURLToPath(new URL('../embed/element.ts', import.meta.url));
  const [bundle] = (await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: { write: false, target: browsers, lib: { entry, formats: ['iife'], name: 'timegrain' } },
  })) as Rolldown.RolldownOutput[];
  return bundle!.output[0].code;
}
