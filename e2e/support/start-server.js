import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const builtCommand = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** Runs `timegrain serve` on a free port. Unless `dataDir` is given, its data is in a folder that `stop` removes. */
export async function startServer({ port = 0, dataDir, env } = {}) {
  const folder = dataDir ?? mkdtempSync(join(tmpdir(), 'timegrain-e2e-'));
  const server = spawn(process.execPath, [builtCommand, 'serve', '--port', String(port), '--data-dir', folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, TIMEGRAIN_TOKEN: '', ...env },
  });
  const exited = once(server, 'exit');
  const [greeting] = await Promise.race([once(server.stdout, 'data'), exited]);
  const url = /http:\S+/.exec(greeting)?.[0];
  if (!url) throw new Error(`The server did not start: ${greeting}`);
  return {
    url,
    async stop(signal = 'SIGTERM') {
      server.kill(signal);
      await exited;
      if (!dataDir) rmSync(folder, { recursive: true, force: true });
    },
  };
}
