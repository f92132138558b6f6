import {
  ConcurrentModificationError,
  ConnectionError,
  ConstraintError,
  StoreError,
  type Violation,
} from '../errors.ts';

/** The fields that pg and PGlite copy from an error report of Postgres. */
interface Report {
  readonly message?: string;
  readonly code?: string;
  readonly severity?: string;
  readonly detail?: string;
  readonly table?: string;
  readonly column?: string;
  readonly constraint?: string;
}

// No SQLSTATE begins with E, and Node's own codes, such as EPIPE, do.
const sqlState = /^(?!E)[0-9A-Z]{5}$/;
const sessionEnded = /^(08(?!P01)|57P0|25P0[34])/;
const lostRace = /^40(001|P01)$/;
const violations: Record<string, Violation['kind']> = {
  23001: 'foreign-key',
  23502: 'not-null',
  23503: 'foreign-key',
  23505: 'unique',
  23514: 'check',
};

export function connectionError(cause: unknown): ConnectionError {
  // A host name with several addresses fails with an AggregateError, whose message is empty.
  const { message, code } = (cause ?? {}) as Report;
  const reason = message || code || String(cause);
  return new ConnectionError(`The database cannot be reached: ${reason}`, { code, cause });
}

/** Turns a driver's failure to run a statement into one of the store's errors. */
export function translateError(cause: unknown): StoreError {
  const report = (cause ?? {}) as Report;
  const { code = '', message = String(cause) } = report;
  // The driver could not turn a value into text, and sent nothing. The last is how PGlite says so.
  const isUnsent = cause instanceof TypeError || cause instanceof RangeError || message.startsWith('Invalid input for');
  if (isUnsent) return new StoreError(message, { cause });
  if (!sqlState.test(code) || sessionEnded.test(code) || report.severity === 'FATAL') return connectionError(cause);
  if (lostRace.test(code)) return new ConcurrentModificationError(message, { code, cause });
  if (!code.startsWith('23')) return new StoreError(message, { code, cause });
  const kind = violations[code] ?? 'other';
  const columns = report.column ? [report.column] : kind === 'check' ? [] : keyColumns(report.detail ?? '');
  return new ConstraintError({ kind, table: report.table, constraint: report.constraint, columns }, { code, cause });
}

/** In every language of the server, the detail spells a key as `(a, "b c")=(1, 2)`. */
function keyColumns(detail: string): string[] {
  const list = /\((.+?)\)=\(/s.exec(detail)?.[1] ?? '';
  return Array.from(list.matchAll(/"((?:[^"]|"")*)"|[^, ][^,]*/g), ([bare, quoted]) =>
    quoted === undefined ? bare : quoted.replaceAll('""', '"'),
  );
}
