/** Whatever the database refuses. The subclasses are the cases that a caller can act on. */
export class StoreError extends Error {
  override readonly name: string = 'StoreError';
  /** Postgres's SQLSTATE, where it gave one. */
  readonly code: string | undefined;

  constructor(message: string, options: { code?: string; cause?: unknown } = {}) {
    super(message, options);
    this.code = options.code;
  }
}

/** A read or write that needs a row found none. */
export class NotFoundError extends StoreError {
  override readonly name = 'NotFoundError';
}

/** Another writer got there first. Load the row again and retry. */
export class ConcurrentModificationError extends StoreError {
  override readonly name = 'ConcurrentModificationError';
}

/** The database is out of reach. If this interrupts a commit, the commit may or may not have happened. */
export class ConnectionError extends StoreError {
  override readonly name = 'ConnectionError';
}

export interface Violation {
  readonly kind: 'unique' | 'not-null' | 'foreign-key' | 'check' | 'other';
  readonly table: string | undefined;
  readonly constraint: string | undefined;
  /** By their names in the database. */
  readonly columns: readonly string[];
}

/** A write broke a rule of the table. */
export class ConstraintError extends StoreError implements Violation {
  override readonly name = 'ConstraintError';
  readonly kind: Violation['kind'];
  readonly table: string | undefined;
  readonly constraint: string | undefined;
  readonly columns: readonly string[];

  constructor({ kind, table, constraint, columns }: Violation, options?: { code?: string; cause?: unknown }) {
    const rule = constraint === undefined ? `${kind} constraint` : `${kind} constraint "${constraint}"`;
    const place = columns.length > 0 ? `${table} (${columns.join(', ')})` : table;
    super(`The write breaks the ${rule}${place === undefined ? '' : ` on ${place}`}.`, options);
    this.kind = kind;
    this.table = table;
    this.constraint = constraint;
    this.columns = columns;
  }
}

/** The database differs from the definitions in a way that cannot be mended without risk to its data. */
export class SchemaConflictError extends StoreError {
  override readonly name = 'SchemaConflictError';
  readonly conflicts: readonly string[];

  constructor(conflicts: readonly string[], options?: { code?: string; cause?: unknown }) {
    super(`The schema was left as it is. ${conflicts.join(' ')}`, options);
    this.conflicts = conflicts;
  }
}
