import { readFileSync } from 'node:fs';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { formatInstant, intervals } from '../../core/index.ts';
import { freshDatabase } from '../../store/testing/databases.ts';
import { toSql } from '../index.ts';

const { url, drop } = await freshDatabase();
const client = new pg.Client(url);
await client.connect();
await client.query(`SET TimeZone = 'Pacific/Chatham'; CREATE TABLE events (at timestamptz)`);
afterAll(() => client.end().then(drop));

const events = { engine: 'postgresql', table: 'events', column: 'at' };
const cases = readFileSync('src/core/fixtures/named-cases.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('PostgreSQL counts as core does: $name', async ({ plan }) => {
  const list = intervals(plan);
  // Each boundary has its own number of records on it and just before it, so that no slip can cancel another.
  const micros = [
    list.range.begin / 1_000n,
    ...[...list.boundaries()].flatMap((ms, index) => [
      ...Array(index + 1).fill(BigInt(ms) * 1_000n),
      ...Array(2 * index + 5).fill(BigInt(ms) * 1_000n - 1n),
    ]),
  ];
  await client.query('TRUNCATE events');
  await client.query('INSERT INTO events SELECT unnest($1::timestamptz[])', [
    [null, ...micros.map((us) => formatInstant(us * 1_000n))],
  ]);
  const { rows } = await client.query(
    `SELECT extract(epoch FROM begins_at) * 1000 AS ms, record_count FROM (${toSql(plan, events).replace(/;\n$/, '')}) AS result`,
  );
  const counts = list.count(micros.map((us) => Number((us - (us < 0n ? 999n : 0n)) / 1_000n)));
  expect(rows.map((row) => [+row.ms, +row.record_count])).toEqual(
    [...counts].map((count, index) => [list.boundaries()[index], count]),
  );
});

test('odd names stay names, and an empty interval has a row', async () => {
  await client.query(`CREATE SCHEMA "a b"; CREATE TABLE "a b"."x""; --" ("place" date, "boundaries'" int)`);
  await client.query(`INSERT INTO "a b"."x""; --" VALUES ('2024-01-01', 1), ('2024-01-01', 4), ('2024-01-01', NULL)`);
  const number = "boundaries'";
  const options = {
    ...events,
    table: 'a b.x"; --',
    column: 'place',
    sum: number,
    mean: number,
    min: number,
    max: number,
  };
  const plan = { begin: '2024-01-01', end: '2024-01-02', zone: 'Pacific/Chatham' };
  const { rows } = await client.query({ text: toSql(plan, options), rowMode: 'array' });
  expect(rows.map((row) => row.slice(2).map((value) => value && +value))).toEqual([
    [3, 5, 2.5, 1, 4],
    [0, 0, null, null, null],
  ]);
});

test('the largest plan runs, and one more interval is refused', async () => {
  const plan = { begin: 1_700_000_000, end: 1_700_099_999, grouping: 'second' };
  expect((await client.query(toSql(plan, events))).rowCount).toBe(100_000);
  expect(() => toSql({ ...plan, end: plan.end + 1 }, events)).toThrow('a query for PostgreSQL can list 100,000');
});

test.each([{ engine: 'oracle' }, { table: 'a..b' }, { table: [] }, { column: 'a\0' }, { sum: '' }, { colum: 'a' }])(
  '%j is refused',
  (fault) => {
    const field = Object.keys(fault)[0];
    expect(() => toSql({ begin: '2024', end: '2025' }, { ...events, ...fault })).toThrow(
      expect.objectContaining({ field }),
    );
  },
);
