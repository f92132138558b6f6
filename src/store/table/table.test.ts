import { describe, expect, test } from 'vitest';
import { toInstant } from '../../core/index.ts';
import { column, ConcurrentModificationError, defineTable, optional, query, sql, syncSchema } from '../index.ts';
import { onEachDatabase } from '../testing/databases.ts';

const keyValues = defineTable({
  name: 'key_value',
  columns: { clientId: column.text(), key: column.text(), value: column.text() },
  primaryKey: ['clientId', 'key'],
  primaryKeyName: 'key_value_pk',
  ignore: ['cached'],
});

const trades = defineTable({
  name: 'trades',
  columns: {
    id: column.integer(),
    traderId: column.text().named('my_trader_id').default('ann'),
    level: column.enum({ info: 0, warning: 1 }).default('info'),
    amount: column.bigint().nullable(),
    date: column.timestamp().sqlType('timestamp').nullable(),
  },
  primaryKey: ['id'],
});

const counters = defineTable({
  name: 'test-table',
  columns: { id: column.integer(), count: column.integer(), eTag: column.etag().named('etag') },
  primaryKey: ['id'],
});

const pair = (key: string, value: string) => ({ clientId: 'c', key, value });
const day = (date: number) => toInstant(`2024-01-0${date}`);
const sample = [
  { id: 9, traderId: 'ann', amount: 5n, date: day(1) },
  { id: 10, traderId: '50%_OFF\\', amount: 2n ** 62n, date: day(2), level: 'warning' },
  { id: 11, traderId: 'bob', date: day(3) },
  { id: 12, traderId: 'ann', amount: 10n },
];

describe('a definition', () => {
  const a = column.text();
  test.each([
    [{ name: 'é'.repeat(32), columns: { a } }, /longer than the 63 bytes/],
    [{ name: '', columns: { a } }, /cannot be a name/],
    [{ name: 't', columns: {} }, /at least one column/],
    [{ name: 't', columns: { a: column.text } }, /t.a: A function is not a column/],
    [{ name: 't', columns: { aB: a, a_b: a } }, /"a_b" is also the column of t.a_b/],
    [{ name: 't', columns: { a }, primaryKey: ['b'] }, /"b" is not a field. Use a./],
    [{ name: 't', columns: { a: a.nullable() }, primaryKey: ['a'] }, /is nullable/],
    [{ name: 't', columns: { a: a.default(1) } }, /t.a: 1 is not well-formed text/],
    [{ name: 't', columns: { a }, indexes: { i: { on: { a: 'up' } } } }, /"up" is not a direction/],
  ])('is refused: %#', (options, message) => expect(() => defineTable(options)).toThrow(message));

  test('takes nothing but a type as an SQL type', () => {
    for (const type of ['text; drop table t', 'text[]', 'text primary key']) {
      expect(() => a.sqlType(type)).toThrow(/is not an SQL type/);
    }
  });
});

onEachDatabase(() => {
  describe('writing', () => {
    test('inserts, updates, upserts and deletes a key and value with the statements one would write', async ({
      store,
      statements,
    }) => {
      await syncSchema(store, [keyValues]);
      statements.length = 0;
      expect(await keyValues.insert(store, { ...pair('k', '1'), cached: true })).toEqual(pair('k', '1'));
      expect(await keyValues.insertIfAbsent(store, pair('k', '2'))).toBe(false);
      expect(await keyValues.update(store, pair('k', '3'))).toBe(true);
      await keyValues.upsert(store, pair('k', '4'));
      expect(await keyValues.selectOne(store, { where: { clientId: 'c', key: 'k' }, fields: ['value'] })).toEqual({
        value: '4',
      });
      expect(await keyValues.delete(store, { clientId: 'c', key: 'k' })).toBe(1);
      const insert = 'insert into key_value (client_id, key, value) values ($1, $2, $3)';
      expect(
        statements.map((each) =>
          each.sql
            .replaceAll('"', '')
            .replace(`${store.schema}.`, '')
            .replace(/ returning.*/, ''),
        ),
      ).toEqual([
        insert,
        `${insert} on conflict do nothing`,
        'update key_value set value = $1 where client_id = $2 and key = $3',
        `${insert} on conflict (client_id, key) do update set value = excluded.value`,
        'select value::text as value from key_value where client_id = $1 and key = $2 limit $3',
        'delete from key_value where client_id = $1 and key = $2',
      ]);
      expect(await keyValues.update(store, pair('k', '5'))).toBe(false);
      expect(await keyValues.selectOne(store, { where: { key: 'k' } })).toBeUndefined();
      expect(await keyValues.insertIfAbsent(store, pair('k', '6'))).toBe(true);
    });

    test('has a bulk form of each write, and sends nothing for no rows', async ({ store, statements }) => {
      await syncSchema(store, [keyValues]);
      expect(await keyValues.insertAll(store, [pair('a', '1'), pair('b', '1')])).toBe(2);
      expect(await keyValues.insertAllIfAbsent(store, [pair('a', '2'), pair('c', '2')])).toBe(1);
      expect(await keyValues.upsertAll(store, [pair('b', '3'), pair('d', '3')])).toBe(2);
      expect(await keyValues.updateAll(store, [pair('c', '4'), pair('z', '4')])).toBe(1);
      expect(await keyValues.deleteByKeys(store, [pair('d', ''), pair('z', '')])).toBe(1);
      expect(await keyValues.select(store, { orderBy: ['key'] })).toEqual([
        pair('a', '1'),
        pair('b', '3'),
        pair('c', '4'),
      ]);
      statements.length = 0;
      for (const form of ['insertAll', 'insertAllIfAbsent', 'upsertAll', 'updateAll', 'deleteByKeys']) {
        expect(await keyValues[form](store, [])).toBe(0);
      }
      expect(statements).toEqual([]);
    });

    test('fills in defaults on insert, keeps omitted fields on update, and replaces the row on upsert', async ({
      store,
    }) => {
      await syncSchema(store, [trades]);
      const blank = { traderId: 'ann', level: 'info', amount: null, date: null };
      expect(await trades.insert(store, { id: 1 })).toEqual({ id: 1, ...blank });
      await trades.insertAll(store, [
        { id: 2, amount: 2n },
        { id: 3, level: 'warning', amount: 3n },
      ]);
      await trades.updateAll(store, [
        { id: 1, amount: 1n },
        { id: 2, date: day(1) },
        { id: 3, amount: null },
      ]);
      expect(await trades.updateWhere(store, { level: 'warning' }, { traderId: 'bob' })).toBe(1);
      await trades.upsert(store, { id: 1, date: day(2) });
      expect(await trades.select(store, { orderBy: ['id'] })).toEqual([
        { id: 1, ...blank, date: day(2) },
        { id: 2, ...blank, amount: 2n, date: day(1) },
        { id: 3, ...blank, traderId: 'bob', level: 'warning' },
      ]);
    });

    test('writes more values than a statement has parameters, all or none', async ({ store }) => {
      await syncSchema(store, [keyValues]);
      const rows = Array.from({ length: 25_000 }, (_, n) => pair(`${n}`, ''));
      const duplicate = {
        kind: 'unique',
        constraint: 'key_value_pk',
        table: 'key_value',
        columns: ['client_id', 'key'],
      };
      await expect(keyValues.insertAll(store, [...rows, rows[0]])).rejects.toMatchObject(duplicate);
      expect(await keyValues.count(store)).toBe(0);
      expect(await keyValues.insertAll(store, rows)).toBe(25_000);
      const changed = rows.map(({ key }) => pair(key, key === '24999' ? null : 'changed'));
      await expect(keyValues.updateAll(store, changed)).rejects.toMatchObject({ kind: 'not-null', columns: ['value'] });
      expect(await keyValues.count(store, { value: '', key: { in: rows.map(({ key }) => key) } })).toBe(25_000);
    });

    test('names the column of a foreign key, and of a check that the definition lists', async ({ store }) => {
      const notes = defineTable({
        name: 'notes',
        columns: {
          trade: column.integer().named('Trade, "ID"').references(trades),
          stars: column.integer().default(1),
        },
        constraints: { few_stars: 'stars' },
      });
      await syncSchema(store, [notes, trades]);
      await store.execute(sql`alter table ${sql.id(store.schema)}.notes add constraint few_stars check (stars <= 5)`);
      await expect(notes.insert(store, { trade: 1, stars: 6 })).rejects.toMatchObject({
        kind: 'check',
        columns: ['stars'],
      });
      await expect(notes.insert(store, { trade: 1 })).rejects.toMatchObject({
        kind: 'foreign-key',
        columns: ['Trade, "ID"'],
      });
    });

    test('lets the database number rows', async ({ store }) => {
      const tickets = defineTable({ name: 'tickets', columns: { number: column.identity() }, primaryKey: ['number'] });
      await syncSchema(store, [tickets]);
      expect(await tickets.insertAll(store, [{}, {}])).toBe(2);
      expect(await tickets.insert(store, {})).toEqual({ number: 3n });
      await expect(tickets.upsert(store, {})).rejects.toThrow(/has a generated key/);
    });

    test('refuses what would lose or guess at data', async ({ store }) => {
      await syncSchema(store, [trades]);
      await trades.insertAll(store, sample);
      await expect(trades.insert(store, { id: 1, amuont: 1n })).rejects.toThrow(/"amuont" is not a field/);
      await expect(trades.insertAll(store, [{ id: 1 }, null])).rejects.toThrow(/null is not a row/);
      await expect(trades.update(store, { amount: 1n })).rejects.toThrow(/trades.id: undefined/);
      await expect(trades.update(store, { id: 9 })).rejects.toThrow(/no field to change/);
      await expect(
        trades.updateAll(store, [
          { id: 9, amount: 1n },
          { id: 9, amount: 2n },
        ]),
      ).rejects.toThrow(/key of two rows/);
      await expect(trades.upsertAll(store, [{ id: 9 }, { id: 9 }])).rejects.toThrow(/key of two rows/);
      for (const write of [trades.insertAll, trades.deleteByKeys]) {
        await expect(write(store, new Set([{ id: 9 }]))).rejects.toThrow(/is not an array/);
      }
      await expect(trades.selectOne(store, { orderBy: [] })).rejects.toThrow(/Several rows/);
      await expect(trades.selectByKeys(store, [{ id: 9 }], { fields: [] })).rejects.toThrow(/nothing to read/);
      await expect(trades.delete(store, { id: undefined })).rejects.toThrow(/optional\(\)/);
      await expect(trades.delete(store, { id: optional(undefined) })).rejects.toThrow(/would match every row/);
      await expect(trades.updateWhere(store, {}, { amount: 0n })).rejects.toThrow(/would match every row/);
      expect(await trades.delete(store, { id: { in: [] } })).toBe(0);
      expect(await trades.delete(store, sql`true`)).toBe(4);
    });
  });

  describe('reading', () => {
    test('filters', async ({ store }) => {
      await syncSchema(store, [trades]);
      await trades.insertAll(store, sample);
      for (const [where, ids] of [
        [{ traderId: { in: ['ann', 'bob'] }, date: { gt: day(1), lt: day(4) } }, [11]],
        [{ date: { gte: day(1), lte: day(2) } }, [9, 10]],
        [{ date: { gte: day(1) + 999n } }, [9, 10, 11]],
        [{ date: { lt: day(1) + 1000n } }, [9]],
        [{ amount: null }, [11]],
        [{ amount: { ne: null } }, [9, 10, 12]],
        [{ amount: { ne: 5n } }, [10, 11, 12]],
        [{ amount: { in: [5n, null] } }, [9, 11]],
        [{ amount: { notIn: [5n] } }, [10, 11, 12]],
        [{ amount: { notIn: [5n, null] } }, [10, 12]],
        [{ id: { in: [] } }, []],
        [{ id: { notIn: [] } }, [9, 10, 11, 12]],
        [{ level: 'warning' }, [10]],
        [{ traderId: { like: '_o%' } }, [11]],
        [{ traderId: { contains: '%_off\\' } }, [10]],
        [{ traderId: { contains: '_' } }, [10]],
        [{ traderId: optional(null), id: { gt: optional(10), lt: optional(undefined) } }, [11, 12]],
        [sql`id = ${9} or amount = ${10n}`, [9, 12]],
      ]) {
        const rows = await trades.select(store, { where, fields: ['id'], orderBy: ['id'] });
        expect({ where, ids: rows.map(({ id }) => id) }).toEqual({ where, ids });
      }
      await expect(trades.count(store, { id: { above: 1 } })).rejects.toThrow(/"above" is not a condition/);
      await expect(trades.count(store, { id: { gt: null } })).rejects.toThrow(/cannot be compared/);
      await expect(trades.count(store, { id: {} })).rejects.toThrow(/no condition/);
    });

    test('selects some fields of a page, in the order of the values and not of their text', async ({ store }) => {
      await syncSchema(store, [trades]);
      await trades.insertAll(store, sample);
      const page = { fields: ['id', 'traderId'], orderBy: { id: 'desc' }, limit: 2, offset: 2 };
      expect(await trades.select(store, page)).toEqual([
        { id: 10, traderId: '50%_OFF\\' },
        { id: 9, traderId: 'ann' },
      ]);
      await expect(trades.select(store, { limit: -1 })).rejects.toThrow(/limit: -1/);
      await expect(trades.selectOne(store, { where: { traderId: 'ann' } })).rejects.toThrow(/Several rows/);
      expect(await trades.selectOne(store, { orderBy: ['id'], fields: ['id'] })).toEqual({ id: 9 });
    });

    test('answers many keys in one statement, in order, with gaps or a mapping', async ({ store, statements }) => {
      await syncSchema(store, [keyValues]);
      await keyValues.insertAll(store, [pair('a', '1'), pair('b', '2')]);
      const keys = ['b', 'z', 'a', 'b'].map((key) => ({ clientId: 'c', key }));
      statements.length = 0;
      expect(await keyValues.selectByKeys(store, keys)).toEqual([
        pair('b', '2'),
        undefined,
        pair('a', '1'),
        pair('b', '2'),
      ]);
      expect(statements).toHaveLength(1);
      const mapped = await keyValues.selectByKeys(store, keys, { map: (key, row) => row ?? { ...key, value: '' } });
      expect(mapped.map(({ key, value }) => key + value)).toEqual(['b2', 'z', 'a1', 'b2']);
      await expect(keyValues.selectByKeys(store, [{ clientId: 'c' }])).rejects.toThrow(/Several rows/);
      await expect(keyValues.selectByKeys(store, [{ key: 'a' }, keys[0]])).rejects.toThrow(/same fields/);
    });

    test('groups by a column or an enum, with each aggregate and an expression', async ({ store }) => {
      await syncSchema(store, [trades]);
      await trades.insertAll(store, sample);
      const select = {
        count: { sql: sql`count(*)::int`, as: column.integer() },
        amount: { sum: 'amount' },
        mean: { avg: 'amount' },
        first: { min: 'date' },
        last: { max: 'id' },
      };
      expect(await trades.groupBy(store, { by: ['traderId'], select, where: { level: 'info' } })).toEqual([
        { traderId: 'ann', count: 2, amount: 15n, mean: 7.5, first: day(1), last: 12 },
        { traderId: 'bob', count: 1, amount: null, mean: null, first: day(3), last: 11 },
      ]);
      expect(await trades.groupBy(store, { by: ['level'], select: { n: 'count' }, orderBy: ['n'] })).toEqual([
        { level: 'warning', n: 1 },
        { level: 'info', n: 3 },
      ]);
      await expect(trades.groupBy(store, { by: [], select: { n: { sum: 'date' } } })).rejects.toThrow(
        /holds no numbers/,
      );
    });

    test('reads SQL of your own exactly', async ({ store }) => {
      const statement = sql`select ${2n ** 63n - 1n}::bigint as big, timestamptz '0001-01-01 00:00:00.000001Z' as first_at -- end`;
      expect(await query(store, statement, { big: column.bigint(), firstAt: column.timestamp() })).toEqual([
        { big: 2n ** 63n - 1n, firstAt: toInstant('0001-01-01T00:00:00.000001Z') },
      ]);
      await expect(query(store, statement, { big: column.integer() })).rejects.toThrow(
        /result.big holds "9223372036854775807"/,
      );
    });
  });

  describe('an e-tag write', () => {
    const increment = { create: () => ({ count: 1 }), update: ({ count }) => ({ count: count + 1 }) };

    test('creates, then updates, with a new tag each time, unless a callback cancels', async ({ store }) => {
      await syncSchema(store, [counters]);
      const cancel = { create: () => undefined, update: () => undefined };
      expect(await counters.writeWithEtag(store, { id: 1 }, cancel)).toBeUndefined();
      const first = await counters.writeWithEtag(store, { id: 1 }, increment);
      const second = await counters.writeWithEtag(store, { id: 1 }, increment);
      expect([first.count, second.count, first.eTag === second.eTag]).toEqual([1, 2, false]);
      expect(await counters.writeWithEtag(store, { id: 1 }, cancel)).toBeUndefined();
      expect(await counters.select(store)).toEqual([second]);
    });

    test('starts again after any other kind of write, a bounded number of times', async ({ store }) => {
      await syncSchema(store, [counters]);
      const rivals = [
        () => counters.insert(store, { id: 1, count: 10 }),
        () => counters.update(store, { id: 1, count: 20 }),
        () => counters.upsert(store, { id: 1, count: 30 }),
        () =>
          counters.updateAll(store, [
            { id: 1, count: 40 },
            { id: 2, count: 0 },
          ]),
      ];
      const afterRival = (callback) => async (row) => (await rivals.shift()?.(), callback(row));
      const callbacks = { create: afterRival(increment.create), update: afterRival(increment.update) };
      expect(await counters.writeWithEtag(store, { id: 1 }, callbacks)).toMatchObject({ count: 41 });
      rivals.push(...Array(4).fill(() => counters.update(store, { id: 1, count: 0 })));
      await expect(counters.writeWithEtag(store, { id: 1 }, { ...callbacks, attempts: 3 })).rejects.toThrow(
        ConcurrentModificationError,
      );
      expect(rivals).toHaveLength(1);
    });
  });
});
