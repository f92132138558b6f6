// The whole backend in a browser. The page's first message names the site, and so its lock, channel and database.
import { createServer, pgliteOptions, type Server } from '../../server/index.ts';
import { type Call, openChannel, type OwnerStatus } from './channel.ts';
import { openStoredPglite, type StoredPglite } from './stored-pglite.ts';

/** What a playing run has stored since then is lost when its tab closes, and is stored again. */
const KEEP_EVERY_MS = 1_000;
/** A changed table is copied whole, so a large database is kept less often: this many times the last copy's length. */
const KEEP_REST = 5;

async function keepForEver(stored: StoredPglite): Promise<never> {
  for (;;) {
    const sinceMs = performance.now();
    await stored.keep();
    const restMs = Math.max(KEEP_EVERY_MS, (performance.now() - sinceMs) * KEEP_REST);
    await new Promise((resolve) => setTimeout(resolve, restMs));
  }
}

/** Answers only once a change is in IndexedDB, so that closing the tab then loses nothing. */
async function answer(server: Server, stored: StoredPglite, { method, path, body }: Call): Promise<Response> {
  const response = await server.fetch(new Request(new URL(path, location.origin), { method, body }));
  if (method !== 'GET' && path !== '/api/preview') await stored.keep();
  return response;
}

/** Serves every page until this one closes or the database fails. */
async function own(name: string): Promise<void> {
  let status: OwnerStatus = { status: 'opening', detail: '' };
  let serve: ((call: Call) => Promise<Response>) | undefined;
  const post = openChannel(name, async (message) => {
    if (message.type === 'hello') post({ type: 'status', ...status });
    if (message.type !== 'call' || !serve) return;
    const response = await serve(message);
    post({ type: 'answer', id: message.id, status: response.status, text: await response.text() });
  });
  const announce = (next: OwnerStatus): void => {
    if (next.detail !== status.detail) post({ type: 'status', ...(status = next) });
  };
  const fail = (error: Partial<Error> | undefined): void => {
    announce({ status: 'failed', detail: error?.message ?? 'The browser would not store it.' });
    close();
  };
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });

  try {
    announce({ status: 'opening', detail: 'Loading PostgreSQL.' });
    const stored = await openStoredPglite(name, pgliteOptions, (detail) => announce({ status: 'opening', detail }));
    const server = createServer({ database: stored.database });
    await server.ready;
    await stored.keep();
    serve = (call) => answer(server, stored, call);
    announce({ status: 'ready', detail: 'The database is ready.' });
    await keepForEver(stored);
  } catch (error) {
    fail(error as Error);
  }
}

addEventListener('message', ({ data: name }: MessageEvent<string>) => navigator.locks.request(name, () => own(name)), {
  once: true,
});
