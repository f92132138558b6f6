import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { refuse } from '../../core/input-error.ts';
import { type Command, Refusal } from '../command.ts';

const DEFAULT_PORT = '4646';

export const command: Command = {
  usage: 'timegrain serve [flags]',
  flags: {
    port: { value: 'N', summary: `The port to listen on; 0 takes any free one (default ${DEFAULT_PORT})` },
    host: { value: 'HOST', summary: 'The address to listen on (default 127.0.0.1)' },
  },
  examples: ['timegrain serve', 'timegrain serve --port 8080'],
  async run({ port = DEFAULT_PORT, host = '127.0.0.1' }) {
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      refuse('port', port, 'is not a port. Use a number from 0 to 65535.');
    const app = new Hono().use(serveStatic({ root: fileURLToPath(new URL('../../app', import.meta.url)) }));
    const server = serve({ fetch: app.fetch, port: Number(port), hostname: host });
    await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE')
        throw new Refusal(`Port ${port} is in use. Stop what is using it, or choose another with --port.`);
      throw new Refusal(`Could not listen on ${host}, port ${port}: ${error.message}`);
    });
    console.log(`timegrain is at http://${host}:${(server.address() as AddressInfo).port}`);
  },
};
