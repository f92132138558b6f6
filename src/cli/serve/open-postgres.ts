import pg from 'pg';
import { Refusal } from '../command.ts';
import type { OpenDatabase } from './open-database.ts';

const FORM =
  'Write it like postgres://user:password@host:5432/database, with any @ / ? # or % in the password percent-encoded.';

/** A pool on a PostgreSQL server. `source` is the flag or variable that gave the URL, which no message repeats. */
export function openPostgres(url: string, source: string): OpenDatabase {
  // With a bare / ? or # in it, part of the password would be taken for a port or a name, and be printed.
  if (!/^postgres(ql)?:\/\/[^/?#]*(\/[^@?#]*)?(\?[^=#@]*(=[^#]*)?)?$/.test(url)) {
    throw new Refusal(`${source} is not a PostgreSQL URL. ${FORM}`);
  }
  const config: pg.PoolConfig = {
    connectionString: url,
    fallback_application_name: 'timegrain',
    // By default pg waits for ever, on a network that has gone silent too.
    connectionTimeoutMillis: 10_000,
    query_timeout: 30_000,
    keepAlive: true,
    // A server that freezes inside a transaction must not keep the others from a run. PgBouncer refuses this at start-up.
    onConnect: (client) => client.query("set idle_in_transaction_session_timeout = '30s'"),
  };
  let target: pg.Client;
  try {
    // A pool reads its URL only when it first connects.
    target = new pg.Client(config);
  } catch (error) {
    throw new Refusal(`${source} cannot be used: ${(error as Error).message}. ${FORM}`);
  }
  const pool = new pg.Pool(config);
  return {
    database: pool,
    description: `the PostgreSQL database ${target.database} at ${target.host}:${target.port}`,
    close: () => pool.end(),
  };
}
