// The store beside hand-written SQL that does the same, on a PostgreSQL server that waits for its disk.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { v7 } from 'uuid';
import { column, createStore, defineRepository, syncSchema } from '../../../dist/store/index.js';
// oxlint-disable-next-line no-restricted-imports -- The tests' database server is no part of the product.
import { createDatabase, openPostgres } from '../../../src/store/testing/postgres-server.js';
import { race, report, reportRatio } from './measure.js';

const now = new Date('2024-01-01T00:00:00Z');
const firstEvents = ({ name, email }, { id }) => [{ type: 'initialized', id, name, email }];
const initial = () => ({ name: '', email: '' });
const evolve = (user, event) => ({ name: event.name, email: event.email ?? user.email });
const columns = { name: column.text(), email: column.text().unique() };
const users = defineRepository({ entity: 'user', firstEvents, initial, evolve, columns });

const inputsFor = (count) =>
  Array.from({ length: count }, (_, n) => ({ id: v7(), name: `User ${n}`, email: `user${n}@example.com` }));
const open = (connectionString) => {
  const pool = new pg.Pool({ connectionString, max: 1 });
  return { pool, store: createStore(pool, { clock: { now: () => BigInt(now.getTime()) * 1_000_000n } }) };
};

/** One transaction of two statements, each with its rows as arrays. */
async function createByHand(pool, inputs) {
  const events = inputs.map((input) => firstEvents(input, input)[0]);
  const ids = inputs.map(({ id }) => id);
  const client = await pool.connect();
  try {
    await client.query('begin');
    await client.query(
      'insert into users (created_at, id, name, email) select $1, * from unnest($2::uuid[], $3::text[], $4::text[])',
      [now, ids, inputs.map(({ name }) => name), inputs.map(({ email }) => email)],
    );
    await client.query(
      `insert into user_events (recorded_at, sequence, id, event_type, event)
       select $1, 1, * from unnest($2::uuid[], $3::varchar[], $4::jsonb[])`,
      [now, ids, events.map(({ type }) => type), events.map((event) => JSON.stringify(event))],
    );
    await client.query('commit');
  } finally {
    client.release();
  }
  return events.map((event) => ({ id: event.id, state: evolve(initial(), event) }));
}

/** One statement, folded into entities in the order asked. */
async function findByHand(pool, ids) {
  const { rows } = await pool.query(
    'select id, sequence, event, context, recorded_at from user_events where id = any($1) order by id, sequence',
    [ids],
  );
  const found = new Map();
  for (const row of rows) {
    if (!found.has(row.id)) found.set(row.id, { id: row.id, state: initial(), history: [] });
    const user = found.get(row.id);
    user.state = evolve(user.state, row.event);
    user.history.push(row);
  }
  return ids.map((id) => found.get(id));
}

const states = (entities) => entities.map(({ id, state }) => ({ id, state }));

async function compare(url, count, rounds) {
  const { pool, store } = open(url);
  await syncSchema(store, [users]);
  const inputs = inputsFor(count);
  const before = () => pool.query('truncate users, user_events');
  const digest = async () =>
    (
      await pool.query(
        `select md5(string_agg(concat(u, e), '' order by u.id)) from users u join user_events e using (id)`,
      )
    ).rows;

  const writes = await race(
    {
      hand: { before, run: () => createByHand(pool, inputs) },
      store: { before, run: () => users.createAll(store, inputs) },
    },
    { rounds },
  );
  deepStrictEqual(states(writes.store.answer), writes.hand.answer);
  const written = await digest();
  await before();
  await createByHand(pool, inputs);
  deepStrictEqual(written, await digest());

  await pool.query('vacuum analyze');
  const ids = inputs
    .filter((_, n) => n % 10 === 0)
    .map(({ id }) => id)
    .reverse();
  const reads = await race(
    { hand: () => findByHand(pool, ids), store: () => users.findAll(store, ids) },
    { rounds: rounds * 5, warmUps: 5 },
  );
  deepStrictEqual(states(reads.store.answer), states(reads.hand.answer));
  await pool.end();

  for (const [job, times] of [
    [`createAll of ${count.toLocaleString('en-US')}`, writes],
    [`findAll of ${ids.length.toLocaleString('en-US')}`, reads],
  ]) {
    report(job, times.store.ms);
    report('  hand-written pg', times.hand.ms);
    reportRatio('  the store over hand-written pg', times.store.ms / times.hand.ms, { atMost: 1.5 });
  }
  return { createAll: writes.store.ms, findAll: reads.store.ms };
}

/** Runs in a process of its own, and prints by how many MB one job raises the peak of its resident memory. */
async function printPeak(url, job, count) {
  const { pool, store } = open(url);
  if (job === 'createAll') await pool.query('truncate users, user_events');
  const argument =
    job === 'createAll'
      ? inputsFor(count)
      : (await users.index.select(store, { fields: ['id'], limit: count })).map(({ id }) => id);
  const before = process.memoryUsage.rss();
  await users[job](store, argument);
  console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);
  await pool.end();
}

async function main() {
  const server = await openPostgres({ durable: true });
  const { url, drop } = await createDatabase(server.url);
  try {
    const [small, large] = [await compare(url, 10_000, 9), await compare(url, 100_000, 3)];
    for (const [job, count] of [
      ['createAll', 10_000],
      ['findAll', 1_000],
    ]) {
      report(`${job} at ten times the size: time`, large[job] / small[job], 'x');
      for (const size of [count, count * 10]) {
        const peak = execFileSync(process.execPath, [fileURLToPath(import.meta.url), url, job, size]);
        report(`  peak memory added by ${size.toLocaleString('en-US')}`, Number(peak), 'MB');
      }
    }
  } finally {
    await drop();
    await server.close();
  }
}

const [url, job, count] = process.argv.slice(2);
await (job ? printPeak(url, job, Number(count)) : main());
