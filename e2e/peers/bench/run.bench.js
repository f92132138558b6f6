// A run at full speed, from the request that starts it to the answer that it has finished, beside a bare bulk INSERT
// of the same rows into the same tables. The PostgreSQL server waits for its disk.
import { deepStrictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
// oxlint-disable-next-line no-restricted-imports -- The tests' database server is no part of the product.
import { createDatabase, openPostgres } from '../../../src/store/testing/postgres-server.js';
import { race, report, reportRatio } from './measure.js';

const command = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const printPeak = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
const tables = ['timegrain.intervals', 'timegrain.interval_events'];

async function serve(url) {
  const child = spawn(
    process.execPath,
    ['--import', printPeak, command, 'serve', '--port', '0', '--database-url', url],
    {
      env: { ...process.env, TIMEGRAIN_TOKEN: '' },
    },
  );
  const api = `${/http:\S+/.exec(await once(child.stdout, 'data'))[0]}/api`;
  while (!(await fetch(`${api}/health`)).ok) await sleep(50);
  const call = async (path, init) => (await fetch(api + path, init)).json();
  return {
    async play(years) {
      const plan = {
        begin: '2015',
        end: `${2015 + years}`,
        grouping: 'hour',
        zone: 'America/New_York',
        bounds: 'half-open',
      };
      const body = JSON.stringify({ plan, clock: { tickIntervalMs: 0.001, tickDurationSecs: 1e12 } });
      let run = await call('/runs', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
      while (run.status === 'playing') run = await sleep(25).then(() => call(`/runs/${run.id}`));
      deepStrictEqual([run.status, run.closed], ['finished', run.total]);
    },
    async stopAndGivePeakMb() {
      child.kill();
      return (Number(await text(child.stderr)) * 1024) / 1e6;
    },
  };
}

/** For each table, one INSERT of the rows that it holds now, with every value ready to send. */
async function bareInserts(client) {
  const inserts = [];
  for (const table of tables) {
    const { rows: columns } = await client.query(
      'select attname as name, atttypid::regtype::text as type from pg_attribute where attrelid = $1::regclass and attnum > 0 order by attnum',
      [table],
    );
    const arrays = columns.map(({ name }) => `array_agg("${name}")::text`);
    const { rows } = await client.query({
      text: `select ${arrays} from (select * from ${table} order by 1, 2) as sorted`,
      rowMode: 'array',
    });
    inserts.push({
      text: `insert into ${table} select * from unnest(${columns.map(({ type }, n) => `$${n + 1}::${type}[]`)})`,
      values: rows[0],
    });
  }
  return inserts;
}

async function insert(client, inserts) {
  await client.query('begin');
  for (const statement of inserts) await client.query(statement);
  await client.query('commit');
}

const postgres = await openPostgres({ durable: true });
const { url, drop } = await createDatabase(postgres.url);
const client = new pg.Client(url);
await client.connect();
let server;
try {
  const empty = () => client.query(`truncate ${tables}`);
  const [jobs, peaks] = [{}, {}];
  for (const years of [1, 10]) {
    // A new process for each size, so that the peak is that run's own.
    server = await serve(url);
    await empty();
    await server.play(years);
    peaks[years] = await server.stopAndGivePeakMb();
    const inserts = await bareInserts(client);
    jobs[`run ${years}`] = { before: empty, run: () => server.play(years) };
    jobs[`bare ${years}`] = { before: empty, run: () => insert(client, inserts) };
  }
  server = await serve(url);
  const times = await race(jobs, { rounds: 5 });

  for (const [years, name] of [
    [1, 'a year'],
    [10, 'ten years'],
  ]) {
    report(`a run of ${name} of hours`, times[`run ${years}`].ms);
    report('  a bare bulk INSERT of its rows', times[`bare ${years}`].ms);
    report("  the server's peak memory", peaks[years], 'MB');
  }
  reportRatio('a year over its bare INSERT', times['run 1'].ms / times['bare 1'].ms, { atMost: 3 });
  reportRatio('ten years over one', times['run 10'].ms / times['run 1'].ms, { atMost: 12 });
  reportRatio('peak memory of ten years over one', peaks[10] / peaks[1], { atMost: 10 });
} finally {
  await server?.stopAndGivePeakMb();
  await client.end();
  await drop();
  await postgres.close();
}
