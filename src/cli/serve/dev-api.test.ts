import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clientOf, eventually } from '../../server/testing/client.ts';
import { database } from './testing/postgres.ts';
import { tempFolder } from './testing/serve-process.ts';

test('the dev server has the API, guarded, and lets go of the database when it closes', async () => {
  const db = await database();
  vi.stubEnv('DATABASE_URL', db.url).stubEnv('TIMEGRAIN_TOKEN', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const vite = await createServer({
    root: fileURLToPath(new URL('../../..', import.meta.url)),
    cacheDir: tempFolder(),
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { port: 0, watch: null },
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  const api = clientOf(fetch, new URL(vite.resolvedUrls!.local[0]!).origin);

  await eventually(() => api.call('GET /health'));
  expect(await api.preview({ plan: { begin: '2024-01-01', end: '2024-01-02T12:00' } })).toMatchObject({ total: 2 });
  expect(await api.problem('GET /runs', undefined, { origin: 'http://example.test' })).toMatchObject({ status: 403 });
  await vite.close();
  const sessions = `select from pg_stat_activity where datname = current_database() and application_name = 'timegrain'`;
  await eventually(async () => expect(await db.select(sessions)).toEqual([]));
});
