import { sql, type RawBuilder } from 'kysely';
import { refuse } from '../../core/input-error.ts';
import type { Columns, ColumnSpec } from './column.ts';
import { checkName, snakeCase } from './names.ts';

/** A column under its two names: `key` in JavaScript and `name` in the database. */
export interface Field extends ColumnSpec {
  readonly key: string;
  readonly name: string;
  /** `users.email`, for errors. */
  readonly label: string;
}

export type Values = Readonly<Record<string, unknown>>;

export function toFields(owner: string, columns: Columns): Field[] {
  return Object.entries(columns).map(([key, { spec }]) => {
    if (!spec) refuse(`${owner}.${key}`, columns[key], 'is not a column. Declare it as column.text(), say.');
    return { ...spec, key: checkName(key), name: spec.name ?? checkName(snakeCase(key)), label: `${owner}.${key}` };
  });
}

export function encode(field: Field, value: unknown): string | null {
  const text = value === null ? null : field.codec.encode(value);
  if (text === undefined) refuse(field.label, value, `is not ${field.codec.takes}.`);
  return text;
}

/** Binds any number of encoded values as one parameter. */
export function arraySql(field: Field, texts: readonly (string | null)[]): RawBuilder<unknown> {
  const items = texts.map((text) => (text === null ? 'NULL' : `"${escapeItem(text)}"`));
  // A cast to varchar(5) would cut longer text short, where assigning it to the column is an error.
  const type = field.sqlType
    .replace(/\(.*\)/, '')
    .replace(/^char(acter)?$/, 'bpchar')
    .replace(/^bit$/, 'varbit');
  return sql`${`{${items.join(',')}}`}::${sql.raw(type)}[]`;
}

function escapeItem(text: string): string {
  return text.includes('"') || text.includes('\\') ? text.replaceAll('\\', '\\\\').replaceAll('"', '\\"') : text;
}

/** A select list whose rows `decodeRows` reads. `source` gives the expression behind a field. */
export function readSql(
  fields: readonly Field[],
  source: (field: Field) => RawBuilder<unknown> = ({ name }) => sql.id(name),
): RawBuilder<unknown> {
  return sql.join(
    fields.map((field) => {
      const value = field.codec.kind === 'timestamp' ? sql`extract(epoch from ${source(field)})` : source(field);
      return sql`${value}::text as ${sql.id(field.key)}`;
    }),
  );
}

/** Decodes in place. */
export function decodeRows<R>(fields: readonly Field[], rows: Record<string, unknown>[]): R[] {
  for (const { key, codec } of fields) {
    if (codec.decode === String) continue;
    for (const row of rows) if (row[key] !== null) row[key] = codec.decode(row[key] as string);
  }
  return rows as R[];
}
