// `timegrain count` beside a DuckDB process that reads the same CSV and groups it by the same days.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { race, report, reportRatio } from './measure.js';

const command = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const TEN_YEARS_S = 3_653 * 86_400;
/** Makes a process end by writing its peak memory, in kB, as the last line of standard error. */
const PEAK = `--import=data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** Flights in no order over ten years, at about 33 bytes a row. */
function writeFlights(path, rows) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const row = () => {
    const time = new Date((1_400_000_000 + random(TEN_YEARS_S)) * 1_000).toISOString().slice(0, 19);
    return `${time}Z,${['ORD', 'DFW', 'MEM'][random(3)]},${random(150) - 30},${200 + random(2_500)}\n`;
  };
  writeFileSync(path, 'departed_at,destination,delay,miles\n');
  for (let done = 0; done < rows; done += 100_000) appendFileSync(path, Array.from({ length: 100_000 }, row).join(''));
}

function runNode(args) {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [PEAK, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  assert.equal(status, 0, stderr);
  return { rows: JSON.parse(stdout), megabytes: (Number(stderr.trim().split('\n').at(-1)) * 1_024) / 1e6 };
}

function timegrain(path, zone) {
  const { rows, megabytes } = runNode([command, 'count', path, '--zone', zone, '--format', 'json']);
  return { counts: rows.filter(({ count }) => count).map(({ begin, count }) => [Date.parse(begin), count]), megabytes };
}

function duckdb(path, zone) {
  const script = `
    import { DuckDBInstance } from '@duckdb/node-api';
    const [, path, zone] = process.argv;
    const connection = await (await DuckDBInstance.create()).connect();
    await connection.run("SET TimeZone = '" + zone + "'");
    const sql = "SELECT epoch_ms(date_trunc('day', departed_at))::double, count(*)::integer FROM read_csv(?) GROUP BY 1 ORDER BY 1";
    console.log(JSON.stringify((await connection.runAndReadAll(sql, [path])).getRows()));`;
  const { rows, megabytes } = runNode(['--input-type=module', '-e', script, path, zone]);
  return { counts: rows, megabytes };
}

async function compare(path, rows, zone, rounds) {
  const jobs = { timegrain: () => timegrain(path, zone), DuckDB: () => duckdb(path, zone) };
  const results = await race(jobs, { rounds, warmUps: 0 });
  assert.deepEqual(results.timegrain.answer.counts, results.DuckDB.answer.counts);
  console.log(`${rows.toLocaleString('en-US')} rows, ${Math.round(statSync(path).size / 1e6)} MB, by days in ${zone}`);
  for (const [name, { ms, answer }] of Object.entries(results)) {
    report(name, ms);
    report(`${name}, peak memory`, answer.megabytes, 'MB');
  }
  return { ms: results.timegrain.ms, megabytes: results.timegrain.answer.megabytes, duckdbMs: results.DuckDB.ms };
}

const folder = mkdtempSync(join(tmpdir(), 'timegrain-bench-'));
const path = join(folder, 'flights.csv');
try {
  writeFlights(path, 300_000);
  const small = await compare(path, 300_000, 'America/New_York', 5);
  writeFlights(path, 3_000_000);
  for (const zone of ['America/New_York', 'UTC']) {
    const large = await compare(path, 3_000_000, zone, 5);
    reportRatio('time against DuckDB', large.ms / large.duckdbMs, { atMost: 3 });
    reportRatio('peak memory against 400 MB', large.megabytes / 400, { atMost: 1 });
    if (zone === 'UTC') continue;
    reportRatio('time against a tenth of the rows', large.ms / small.ms, { atMost: 10 });
    reportRatio('peak memory against a tenth of the rows', large.megabytes / small.megabytes, { atMost: 10 });
  }
  writeFlights(path, 20_000_000);
  await compare(path, 20_000_000, 'America/New_York', 1);
} finally {
  rmSync(folder, { recursive: true });
}
