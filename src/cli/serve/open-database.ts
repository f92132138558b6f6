import type { Database } from '../../server/index.ts';

/** A database that takes statements at once, even if it is still opening. */
export interface OpenDatabase {
  readonly database: Database;
  /** Says where it is, and never holds a password. */
  readonly description: string;
  /** Rejects if it breaks for good. */
  readonly broken?: Promise<never>;
  close(): Promise<void>;
}
