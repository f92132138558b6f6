import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { manualClock } from '../../clock/index.ts';
import { freshDatabase } from '../../store/testing/databases.ts';
import { createServer } from '../index.ts';
import { clientOf } from '../testing/client.ts';

test('health does not wait for ever on a database that is silent', async () => {
  const { url, drop } = await freshDatabase();
  const database = new pg.Pool({ connectionString: url, max: 1 });
  const clock = manualClock('2024-01-01');
  const server = createServer({ database, clock });
  onTestFinished(async () => {
    await server.close();
    await database.end().then(drop);
  });
  await server.ready;
  const api = clientOf(server.fetch);

  const onlyConnection = await database.connect();
  const health = api.send('GET /health');
  await clock.advance('5s');
  const response = await health.finally(() => onlyConnection.release());
  expect([response.status, await response.json()]).toEqual([
    503,
    { status: 'away', detail: 'The database does not answer.' },
  ]);
  expect(await api.call('GET /health')).toMatchObject({ status: 'ready' });
});
