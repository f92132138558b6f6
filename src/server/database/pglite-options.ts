/**
 * For making a PGlite that is kept. A checkpoint leaves old files of the write-ahead log for reuse: by default up to a
 * gigabyte, in pieces of 16 MB. A browser copies each changed piece whole.
 */
export const pgliteOptions = {
  initDbStartParams: ['--wal-segsize=1', '--set=min_wal_size=2MB', '--set=max_wal_size=4MB'],
};
