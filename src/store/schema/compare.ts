import { sql } from 'kysely';
import type { Sql } from '../connection/statement.ts';
import type { Store } from '../connection/store.ts';
import type { Field } from '../table/field.ts';
import { tableSql, type Layout, type SortKey } from '../table/layout.ts';
import type { StoredTable } from './catalog.ts';
import { columnSql, defaultSql, foreignKeySql, indexSql, primaryKeySql, uniqueSql } from './ddl.ts';

/** A statement that mends a difference, or the words for one that cannot be mended. */
export type Finding = Sql | string;

export async function compareTable(store: Store, layout: Layout, stored: StoredTable): Promise<Finding[]> {
  const alter = (action: Sql): Sql => sql`alter table ${tableSql(store, layout)} ${action}`;
  const findings: Finding[] = [];
  const { drop, add } = comparePrimaryKey(layout, stored);
  // The old key goes first, since its columns cannot be loosened while it stands.
  findings.push(...drop);
  for (const field of layout.fields) findings.push(...(await compareColumn(store, layout, field, stored)));
  findings.push(...add);
  const key = layout.primaryKey;
  for (const unique of layout.uniques) {
    const isThere = stored.indexes.some(
      (index) => index.isOnTable && index.isUnique && !index.isPrimary && hasKeys(index, ascending(unique.fields)),
    );
    // Postgres makes no second index for what the primary key already covers.
    const isKey = unique.fields.length === key.length && unique.fields.every((field, n) => field === key[n]);
    if (!isThere && !isKey) findings.push(sql`add ${uniqueSql(unique)}`);
  }
  for (const field of layout.fields) findings.push(...compareForeignKey(store, layout, field, stored));
  const alterations = findings.map((finding) => (typeof finding === 'string' ? finding : alter(finding)));
  return [...alterations, ...compareIndexes(store, layout, stored)];
}

async function compareColumn(store: Store, layout: Layout, field: Field, table: StoredTable): Promise<Finding[]> {
  const holds = async (condition: Sql): Promise<boolean> =>
    (await store.execute(sql`select where ${condition}`)).rowCount > 0;
  const place = `${layout.name}.${field.name}`;
  const stored = table.columns.find(({ name }) => name === field.name);
  if (!stored) {
    const hasValue = field.nullable || field.defaultValue !== undefined || field.generated === 'identity';
    if (hasValue || !(await holds(sql`exists (select from ${tableSql(store, layout)})`))) {
      return [sql`add column ${columnSql(field)}`];
    }
    return [`${place} is new and NOT NULL, and the table has rows: give it a default or make it nullable.`];
  }
  if (!stored.hasDeclaredType || sizeOf(stored.type) !== sizeOf(field.sqlType)) {
    return [`${place} is ${stored.type} in the database and ${field.sqlType} in the definition.`];
  }
  if (!stored.notNull && !field.nullable) return [`${place} allows NULL in the database and not in the definition.`];
  if (field.generated === 'identity' && !stored.isIdentity && stored.defaultSql === null) {
    return [`${place} is an identity in the definition, and the database does not number it.`];
  }
  const findings: Finding[] = [];
  const name = sql.id(field.name);
  if (stored.notNull && field.nullable) findings.push(sql`alter column ${name} drop not null`);
  if (field.defaultValue !== undefined) {
    // Postgres rewrites a default as it stores it, so only Postgres can tell whether two are the same.
    const asText = (value: Sql): Sql => sql`(${value})::${sql.raw(field.sqlType)}::text`;
    const isSame = await holds(sql`${asText(sql.raw(stored.defaultSql ?? 'null'))} = ${asText(defaultSql(field))}`);
    if (!isSame) findings.push(sql`alter column ${name} set default ${defaultSql(field)}`);
  }
  return findings;
}

/** The part of a type in brackets, less what goes without saying: numeric(5,0) is numeric(5), and char(1) is char. */
function sizeOf(type: string): string {
  const plain = type
    .replaceAll(' ', '')
    .replace(',0)', ')')
    .replace(/^(char|character|bit)\(1\)$/, '');
  return /\(.*\)/.exec(plain)?.[0] ?? '';
}

function comparePrimaryKey(layout: Layout, table: StoredTable): { drop: Sql[]; add: Sql[] } {
  const stored = table.indexes.find(({ isOnTable, isPrimary }) => isOnTable && isPrimary);
  if (layout.primaryKey.length === 0) return { drop: [], add: [] };
  const add = [sql`add ${primaryKeySql(layout)}`];
  if (!stored) return { drop: [], add };
  if (!hasKeys(stored, ascending(layout.primaryKey)))
    return { drop: [sql`drop constraint ${sql.id(stored.name)}`], add };
  const { primaryKeyName = stored.name } = layout;
  const rename = sql`rename constraint ${sql.id(stored.name)} to ${sql.id(primaryKeyName)}`;
  return { drop: [], add: primaryKeyName === stored.name ? [] : [rename] };
}

function compareForeignKey(store: Store, layout: Layout, field: Field, table: StoredTable): Finding[] {
  if (!field.references) return [];
  const targets = table.columns.find(({ name }) => name === field.name)?.targets ?? [];
  if (targets.length === 0) return [sql`add ${foreignKeySql(store, field, field.references)}`];
  const wanted = `${field.references.schema ?? store.schema}.${field.references.name}`;
  if (targets.includes(wanted)) return [];
  return [`${layout.name}.${field.name} refers to ${targets[0]} in the database and to ${wanted} in the definition.`];
}

function compareIndexes(store: Store, layout: Layout, table: StoredTable): Finding[] {
  return layout.indexes.flatMap((index): Finding[] => {
    const stored = table.indexes.find(({ name }) => name === index.name);
    if (!stored) return [indexSql(store, layout, index)];
    if (!stored.isOnTable) return [`The index ${index.name} of ${layout.name} has the name of another table's index.`];
    if (stored.isUnique === index.unique && hasKeys(stored, index.keys)) return [];
    return [sql`drop index ${sql.id(layout.schema ?? store.schema, index.name)}`, indexSql(store, layout, index)];
  });
}

function ascending(fields: readonly Field[]): SortKey[] {
  return fields.map((field) => ({ field, descending: false }));
}

function hasKeys({ isPlain, keys }: StoredTable['indexes'][number], wanted: readonly SortKey[]): boolean {
  return (
    isPlain && JSON.stringify(keys) === JSON.stringify(wanted.map(({ field, descending }) => [field.name, descending]))
  );
}
