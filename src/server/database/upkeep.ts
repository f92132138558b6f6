import { sql, type Store } from '../../store/index.ts';
import { tableNames } from './stored-format.ts';

const EVERY_WAL_BYTES = 4_000_000;

/**
 * PGlite has no background processes, so nothing frees the rows of rolled-back previews or trims the write-ahead log.
 * This does both, if enough has been written since the last time.
 */
export async function tidyPglite(store: Store): Promise<void> {
  const { rowCount: isDue } = await store.execute(
    sql`select from pg_control_checkpoint() where pg_current_wal_insert_lsn() - redo_lsn > ${EVERY_WAL_BYTES}`,
  );
  if (!isDue) return;
  await store.execute(sql`vacuum ${sql.join(tableNames.map((name) => sql.id(store.schema, name)))}`);
  await store.execute(sql`checkpoint`);
}
