// Runs the generated SQL on DuckDB and ClickHouse. PostgreSQL has the same tests beside the source.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, test } from 'node:test';
import { DuckDBInstance } from '@duckdb/node-api';
import { Session } from 'chdb';
import { formatInstant, intervals } from '../../dist/core/index.js';
import { toSql } from '../../dist/data/index.js';

const caseLines = readFileSync(new URL('../../src/core/fixtures/named-cases.jsonl', import.meta.url), 'utf8');
const cases = caseLines
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const duck = await (await DuckDBInstance.create()).connect();
await duck.run("SET TimeZone = 'Pacific/Chatham'");
const click = new Session();
after(() => click.close());

const engines = {
  duckdb: {
    run: async (sql) => (await duck.runAndReadAll(sql)).getRowsJson(),
    create: (table, columns) => `CREATE OR REPLACE TABLE ${table} (${columns})`,
    types: ['timestamptz', 'integer'],
    time: (us) => `'${formatInstant(us * 1_000n)}'`,
    epochMs: 'epoch_ms(begins_at)',
    oddName: '"x""`\\; --"',
    mostIntervals: 100_000,
  },
  clickhouse: {
    run: async (sql) =>
      click
        .query(sql, 'JSONCompactEachRow')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    create: (table, columns) => `CREATE OR REPLACE TABLE ${table} (${columns}) ENGINE = Memory`,
    types: ["Nullable(DateTime64(6, 'Pacific/Chatham'))", 'Nullable(Int32)'],
    time: (us) => `fromUnixTimestamp64Micro(toInt64(${us}))`,
    epochMs: 'toUnixTimestamp64Milli(begins_at)',
    oddName: '"x""`\\\\; --"',
    mostIntervals: 15_000,
  },
};

const numbers = (rows) => rows.map((row) => row.map((value) => (value === null ? null : Number(value))));

for (const [engine, { run, create, types, time, epochMs, oddName, mostIntervals }] of Object.entries(engines)) {
  const events = { engine, table: 'events', column: 'begins_at' };
  const fill = async (micros) => {
    await run(create('events', `begins_at ${types[0]}`));
    await run(`INSERT INTO events VALUES (NULL), ${micros.map((us) => `(${time(us)})`).join(', ')}`);
  };

  describe(engine, () => {
    for (const { name, plan } of cases) {
      test(`counts as core does: ${name}`, async () => {
        const list = intervals(plan);
        // Each boundary has its own number of records on it and just before it, so that no slip can cancel another.
        const micros = [...list.boundaries()].flatMap((ms, index) => [
          ...Array(index + 1).fill(BigInt(ms) * 1_000n),
          ...Array(2 * index + 5).fill(BigInt(ms) * 1_000n - 1n),
        ]);
        micros.push(list.range.begin / 1_000n);
        await fill(micros);
        const rows = await run(`SELECT ${epochMs}, record_count FROM (${toSql(plan, events).replace(/;\n$/, '')})`);
        const counts = list.count(micros.map((us) => Number((us - (us < 0n ? 999n : 0n)) / 1_000n)));
        assert.deepEqual(
          numbers(rows),
          [...counts].map((count, index) => [list.boundaries()[index], count]),
        );
      });
    }

    test('odd names stay names, and an empty interval has a row', async () => {
      const [name, at] = ['x"`\\; --', time(1_704_067_200_000_000n)];
      await run(create(oddName, `record_count ${types[0]}, ${oddName} ${types[1]}`));
      await run(`INSERT INTO ${oddName} VALUES (${at}, 1), (${at}, 4), (${at}, NULL)`);
      const options = { engine, table: name, column: 'record_count', sum: name, mean: name, min: name, max: name };
      const rows = await run(toSql({ begin: '2024-01-01', end: '2024-01-02' }, options));
      assert.deepEqual(numbers(rows.map((row) => row.slice(2))), [
        [3, 5, 2.5, 1, 4],
        [0, 0, null, null, null],
      ]);
    });

    test('the largest plan runs with the longest boundaries, and one more interval is refused', async () => {
      const begin = BigInt(Date.UTC(9000, 0)) * 1_000_000n;
      const plan = (length) => ({
        begin,
        end: begin + BigInt(length) * 1_000_000_000n,
        grouping: 'second',
        bounds: 'half-open',
      });
      await fill([begin / 1_000n]);
      const rows = await run(toSql(plan(mostIntervals), events));
      assert.deepEqual([rows.length, Number(rows[0][2])], [mostIntervals, 1]);
      assert.throws(() => toSql(plan(mostIntervals + 1), events), /can list/);
    });
  });
}
