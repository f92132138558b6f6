import { column, defineTable, query, sql, type Store, syncSchema } from '../../store/index.ts';
import { datasets } from '../datasets/datasets.ts';
import { recordTimes } from '../datasets/record-times.ts';
import { intervals } from '../intervals/interval-repository.ts';
import { lease } from '../runs/lease.ts';
import { progress, runs } from '../runs/run-repository.ts';
import { plans } from '../saved-plans/plan-repository.ts';

export type Migration = (transaction: Store) => Promise<unknown>;

/**
 * The first takes a database from version 1 to 2, and so on. Any change to a table or an event needs one. New tables,
 * columns and indexes are made from the definitions afterwards, so a migration that only adds may be empty.
 */
const migrations: readonly Migration[] = [];

/** One row. Every version must be able to read it, so it never changes. */
const format = defineTable({ name: 'format', columns: { version: column.integer() } });

export const definitions = [format, plans, datasets, recordTimes, runs, progress, lease, intervals];
export const tableNames = definitions.flatMap(({ layouts }) => layouts.map(({ name }) => name));

/** The database holds something that this version must leave alone. */
export class FormatError extends Error {}

/** Nothing for a database that has none of the tables. */
async function readVersion(store: Store, known: number): Promise<number | undefined> {
  const tables = await query(
    store,
    sql`select tablename as name from pg_tables where schemaname = ${store.schema} and tablename in (${sql.join(tableNames)})`,
    { name: column.text() },
  );
  if (tables.length === 0) return undefined;
  const [row] = tables.some(({ name }) => name === 'format') ? await format.select(store) : [];
  if (!row || row.version < 1) {
    throw new FormatError(
      `Its table ${store.schema}.${tables[0]!.name} was not made by timegrain, and was left untouched.`,
    );
  }
  if (row.version <= known) return row.version;
  throw new FormatError(
    `It was written by a newer timegrain: its format is version ${row.version}, and this one knows up to ${known}. It was left untouched. Upgrade timegrain.`,
  );
}

/** Creates or migrates the tables, wholly or not at all. With the format up to date, it only reads. */
export async function ensureFormat(store: Store, steps = migrations): Promise<void> {
  const current = steps.length + 1;
  if ((await readVersion(store, current)) === current) return;
  await store.transaction(async (transaction) => {
    await transaction.execute(sql`select pg_advisory_xact_lock(hashtext('timegrain format'))`);
    const version = await readVersion(transaction, current);
    if (version === current) return;
    for (const migrate of steps.slice((version ?? current) - 1)) await migrate(transaction);
    await syncSchema(transaction, definitions);
    if (version === undefined) await format.insert(transaction, { version: current });
    else await format.updateWhere(transaction, { version }, { version: current });
  });
}
