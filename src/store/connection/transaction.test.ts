import { DummyDriver, Kysely, PostgresAdapter, PostgresQueryCompiler } from 'kysely';
import { beforeEach, expect, test } from 'vitest';
import { manualClock } from '../../clock/index.ts';
import { toInstant } from '../../core/index.ts';
import { column, ConstraintError, createStore, defineTable, query, sql, StoreError, syncSchema } from '../index.ts';
import { onEachDatabase } from '../testing/databases.ts';

const numbers = defineTable({ name: 'numbers', columns: { n: column.integer() }, primaryKey: ['n'] });
const add = (store, n: number) => numbers.insert(store, { n });
const stored = async (store) => (await numbers.select(store, { orderBy: ['n'] })).map(({ n }) => n);
const thenFail = (n: number) => async (transaction) => {
  await add(transaction, n);
  throw new Error('No.');
};

test('a store needs a database', () => {
  expect(() => createStore('postgres://localhost')).toThrow(/is neither a pg Pool nor a PGlite instance/);
});

onEachDatabase(() => {
  beforeEach(({ store }) => syncSchema(store, [numbers]).then(() => {}));

  test('commits on return, and rolls back on a throw or when asked to', async ({ store }) => {
    expect(await store.transaction((transaction) => add(transaction, 1))).toEqual({ n: 1 });
    await expect(store.transaction(thenFail(2))).rejects.toThrow('No.');
    expect(await store.transaction((transaction) => add(transaction, 3), { rollback: true })).toEqual({ n: 3 });
    expect(await stored(store)).toEqual([1]);
  });

  test('does not pretend to commit after a failure that was swallowed', async ({ store }) => {
    const swallow = (failing) =>
      store.transaction((transaction) => add(transaction, 1).then(() => failing(transaction).catch(() => {})));
    await expect(swallow((transaction) => add(transaction, 1))).rejects.toThrow(ConstraintError);
    await expect(swallow((transaction) => transaction.atomically(thenFail(2)))).rejects.toThrow('No.');
    expect(await stored(store)).toEqual([]);
  });

  test('recovers from a failure in a nested transaction, at any depth', async ({ store }) => {
    await store.transaction(async (outer) => {
      await add(outer, 1);
      await expect(outer.transaction((inner) => add(inner, 1))).rejects.toThrow(ConstraintError);
      await outer.transaction(async (inner) => {
        await add(inner, 2);
        await expect(inner.transaction(thenFail(3))).rejects.toThrow('No.');
      });
      await outer.transaction((inner) => inner.transaction((innermost) => add(innermost, 4)), { rollback: true });
    });
    expect(await stored(store)).toEqual([1, 2]);
  });

  test('undoes all of a nested transaction that fails while a deeper one is open', async ({ store }) => {
    await store.transaction(async (outer) => {
      const failing = outer.transaction(async (inner) => {
        await add(inner, 1);
        const refuse = () => Promise.reject(new Error('No.'));
        await Promise.allSettled([inner.atomically(refuse), inner.transaction((deeper) => add(deeper, 2))]);
      });
      await expect(failing).rejects.toThrow('No.');
    });
    expect(await stored(store)).toEqual([]);
  });

  test('keeps concurrent transactions apart, and concurrent statements of one in order', async ({ store }) => {
    const both = (transaction) => Promise.all([add(transaction, 2), add(transaction, 3), stored(transaction)]);
    const outcomes = await Promise.allSettled([
      store.transaction(thenFail(1)),
      store.transaction(both),
      store.transaction(thenFail(4)),
    ]);
    expect(outcomes[1].value[2]).toEqual([2, 3]);
    expect(await stored(store)).toEqual([2, 3]);
  });

  test('refuses use after its end or beneath a nested one, and a write that was not awaited', async ({ store }) => {
    const ended = await store.transaction((transaction) => transaction);
    await expect(add(ended, 1)).rejects.toThrow(/has ended/);
    for (const listen of [ended.afterCommit, ended.afterRollback]) expect(() => listen(() => {})).toThrow(/has ended/);
    await expect(store.transaction((outer) => outer.transaction(() => add(outer, 2)))).rejects.toThrow(
      /nested one open/,
    );
    const forgetful = (transaction) =>
      void transaction.atomically((same) => add(same, 3).then(() => add(same, 4))).catch(() => {});
    await expect(store.transaction(forgetful)).rejects.toThrow(/still running/);
    expect(await stored(store)).toEqual([]);
  });

  test('calls back after the commit, with the connection free, or after the rollback', async ({
    store,
    lateErrors,
  }) => {
    const calls = [];
    const listen = (name) => async (transaction) => {
      transaction.afterCommit(async () => calls.push(`${name} saw ${await stored(store)}`));
      transaction.afterRollback(() => calls.push(`${name} undone`));
    };
    await store.transaction(async (outer) => {
      outer.afterCommit(() => Promise.reject('late'));
      await outer.transaction(listen('kept'));
      await outer.transaction(listen('dropped'), { rollback: true });
      await add(outer, 1);
    });
    await store.transaction((outer) => outer.transaction(listen('inner')), { rollback: true });
    expect(calls).toEqual(['dropped undone', 'kept saw 1', 'inner undone']);
    expect(lateErrors).toEqual(['late']);
  });

  test('reports a constraint that fails only at the commit', async ({ store }) => {
    await store.execute(
      sql`create table ${sql.id(store.schema)}.late (n integer unique deferrable initially deferred)`,
    );
    const insertTwins = (transaction) =>
      transaction.execute(sql`insert into ${sql.id(store.schema)}.late values (1), (1)`);
    await expect(store.transaction(insertTwins)).rejects.toMatchObject({ kind: 'unique', columns: ['n'] });
  });

  test('takes an isolation level and a time', async ({ store, clock }) => {
    const show = (transaction) => transaction.execute(sql`show transaction_isolation`);
    expect((await store.transaction(show, { isolation: 'serializable' })).rows).toEqual([
      { transaction_isolation: 'serializable' },
    ]);
    await expect(store.transaction(show, { isolation: 'strict' })).rejects.toThrow(/"strict" is not one of/);
    await store.transaction(async (transaction) => {
      await clock.advance('1d');
      expect([transaction.now(), store.now()]).toEqual([toInstant('2024-01-01'), toInstant('2024-01-02')]);
      expect(transaction.with({ clock: manualClock('2020-01-01') }).now()).toBe(toInstant('2020-01-01'));
    });
  });

  test('tells telemetry each statement, with its values, the context and any error', async ({ store, statements }) => {
    statements.length = 0;
    const addTwice = (transaction) => add(transaction, 7).then(() => add(transaction.with({ context: 'again' }), 7));
    const error = await store
      .with({ context: 'request' })
      .transaction(addTwice)
      .catch((thrown) => thrown);
    expect(statements.map((each) => [each.sql.split(' ')[0], each.parameters, each.context, each.error])).toEqual([
      ['begin', [], 'request', undefined],
      ['insert', ['7'], 'request', undefined],
      ['insert', ['7'], 'again', error],
      ['rollback', [], 'request', undefined],
    ]);
    expect(statements[0].durationMs).toBeTypeOf('number');
  });

  test('does not fail a write because telemetry does', async ({ store, lateErrors }) => {
    await add(store.with({ onStatement: () => JSON.parse('{') }), 1);
    expect([await stored(store), lateErrors]).toEqual([[1], [expect.any(SyntaxError)]]);
  });

  test("takes Kysely's query builders as SQL", async ({ store }) => {
    const dialect = {
      createAdapter: () => new PostgresAdapter(),
      createDriver: () => new DummyDriver(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    };
    const builder = new Kysely({ dialect }).withSchema(store.schema);
    const columns = { n: column.integer() };
    expect((await store.execute(builder.insertInto('numbers').values({ n: 1 }))).rowCount).toBe(1);
    expect(await query(store, builder.updateTable('numbers').set({ n: 2 }).returningAll(), columns)).toEqual([
      { n: 2 },
    ]);
    expect(await query(store, builder.selectFrom('numbers').selectAll(), columns)).toEqual([{ n: 2 }]);
  });

  test('does not take a value that the driver refuses for a lost connection', async ({ store }) => {
    await expect(store.execute(sql`select ${'perhaps'}::boolean`)).rejects.toMatchObject({ name: 'StoreError' });
  });

  test('runs one statement of raw SQL at a time, with its values bound', async ({ store }) => {
    expect(await store.execute(sql`select ${"'; --"}::text as text`)).toEqual({
      rows: [{ text: "'; --" }],
      rowCount: 1,
    });
    expect(await store.execute(sql``)).toEqual({ rows: [], rowCount: 0 });
    const error = await store.execute(sql`select 1; select 2`).catch((thrown) => thrown);
    expect([error.constructor, error.code]).toEqual([StoreError, '42601']);
    await expect(store.execute('select 1')).rejects.toThrow(/sql template tag/);
    const among = (count) => store.execute(sql`select where 0 in (${sql.join(Array(count).fill(0))})`);
    expect((await among(32_767)).rowCount).toBe(1);
    await expect(among(32_768)).rejects.toThrow(/over the limit of 32767/);
  });
});
