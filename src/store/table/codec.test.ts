import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, toInstant } from '../../core/index.ts';
import { column, defineTable, query, sql, StoreError, syncSchema } from '../index.ts';
import { onEachDatabase } from '../testing/databases.ts';

const samples = defineTable({
  name: 'samples',
  columns: {
    n: column.identity(),
    text: column.text().nullable(),
    short: column.text().sqlType('varchar(3)').nullable(),
    fixed: column.text().sqlType('char(3)').nullable(),
    uuid: column.uuid().nullable(),
    integer: column.integer().nullable(),
    bigint: column.bigint().nullable(),
    double: column.double().nullable(),
    real: column.double().sqlType('real').nullable(),
    decimal: column.decimal().nullable(),
    boolean: column.boolean().nullable(),
    zoned: column.timestamp().nullable(),
    naive: column.timestamp().sqlType('timestamp').nullable(),
    date: column.timestamp().sqlType('date').nullable(),
    json: column.json().nullable(),
    level: column.enum(['low', "it's high"]).nullable(),
  },
});

const awkward = ['', 'NULL', ' ', `'; drop table samples; --`, '"', '\\', '{a,b}', '$1', '\n\t', '𝒳é', '\uFEFFmarked'];
const instants = [
  '2023-02-10T22:03:45.423627Z',
  '1969-12-31T23:59:59.999999Z',
  '0001-01-01T00:00:00.000001Z',
  '0099-12-31T00:00Z',
  '1883-11-18T12:00Z',
  '9999-12-31T23:59:59.999999Z',
].map((text) => toInstant(text));
const day = 86_400n * 10n ** 9n;
const pastTheEdges = [instants[2] - day, instants[2] - 800n * day, instants[5] + day];

const values = {
  text: awkward,
  fixed: ['abc', 'xyz'],
  uuid: ['00000000-0000-0000-0000-000000000000', '0190c1a0-0000-7000-8000-00000000000a'],
  integer: [-(2 ** 31), 2 ** 31 - 1],
  bigint: [-(2n ** 63n), 2n ** 63n - 1n, 2n ** 53n + 1n],
  double: [0.1 + 0.2, -0, 5e-324, Number.MAX_VALUE, -Infinity, NaN],
  real: [0.1, -2.5],
  decimal: ['-0.10', '123456789012345678901234567890.123456789'],
  boolean: [true, false],
  zoned: [...instants, ...pastTheEdges],
  naive: [...instants, ...pastTheEdges],
  date: [day, -day],
  json: [...awkward, 1.5, false, [], [1, [null]], { [awkward[3]]: { a: '\\u0000' } }],
  level: ['low', "it's high"],
};

onEachDatabase(() => {
  test.for(['UTC', 'America/New_York', 'Asia/Kathmandu'])(
    'every kind of value comes back, singly and in bulk, in a session set to %s',
    async (zone, { store }) => {
      await syncSchema(store, [samples]);
      await store.transaction(async (transaction) => {
        await transaction.execute(
          sql`select set_config('TimeZone', ${zone}, true), set_config('DateStyle', 'German, DMY', true)`,
        );
        await transaction.execute(sql`set local extra_float_digits = 0`);
        for (const [key, list] of Object.entries(values)) {
          const rows = [...list, null].map((value) => ({ [key]: value }));
          for (const row of rows) await samples.insert(transaction, row);
          await samples.insertAll(transaction, rows);
          expect(await samples.select(transaction, { fields: [key], orderBy: ['n'] })).toEqual([...rows, ...rows]);
          expect(await samples.count(transaction, { [key]: { eq: list[0] } })).toBe(2);
          expect(await samples.delete(transaction, { [key]: { in: [...list, null] } })).toBe(rows.length * 2);
        }
      });
    },
  );

  test('random text, JSON, integers and instants come back', async ({ store }) => {
    await syncSchema(store, [samples]);
    const text = fc.string({
      unit: fc.oneof(fc.constantFrom(...'"\\,{} \''), fc.string({ unit: 'grapheme', maxLength: 1 })),
    });
    const row = fc.record(
      {
        text,
        json: fc.array(text),
        bigint: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
        zoned: fc.bigInt(instants[2] / 1000n, instants[5] / 1000n).map((microseconds) => microseconds * 1000n),
      },
      { noNullPrototype: true },
    );
    const rows = fc.sample(row, { seed: 3, numRuns: 1000 });
    await samples.insertAll(store, rows);
    expect(await samples.select(store, { fields: Object.keys(rows[0]), orderBy: ['n'] })).toEqual(rows);
  });

  test('a value that every row of a bulk write shares comes back in each', async ({ store }) => {
    await syncSchema(store, [samples]);
    const row = Object.fromEntries(Object.entries(values).map(([key, list]) => [key, list.at(-1)]));
    const batches = [
      [row, row],
      [row, { ...row, integer: 0 }],
    ];
    for (const rows of batches) await samples.insertAll(store, rows);
    expect(await samples.select(store, { fields: Object.keys(row), orderBy: ['n'] })).toEqual(batches.flat());
  });

  test('nanoseconds are cut towards the past, never rounded up', async ({ store }) => {
    await syncSchema(store, [samples]);
    expect(await samples.insert(store, { zoned: 1999n, naive: -1n })).toMatchObject({ zoned: 1000n, naive: -1000n });
  });

  test('a value that would not come back is refused, under the name of its field', async ({ store }) => {
    const cycle = {};
    cycle.self = cycle;
    const refused = {
      text: ['a\0b', '\ud83d', 1, {}],
      uuid: ['abc'],
      integer: [1.5, 2 ** 31, '1', NaN],
      bigint: [2n ** 63n, 1],
      decimal: [1.5, '1e5'],
      boolean: ['true'],
      zoned: [new Date(), '2024-01-01', 10n ** 30n],
      json: [1n, { a: NaN }, [undefined], new Date(), new Map(), { 'a\0': 1 }, ['\ud83d'], cycle, () => 1],
      level: ['medium'],
    };
    for (const [key, list] of Object.entries(refused)) {
      for (const value of list) {
        const error = await samples.insert(store, { [key]: value }).catch((thrown) => thrown);
        expect([error.constructor, error.field]).toEqual([InputError, `samples.${key}`]);
      }
    }
  });

  test('text that is too long for its column is an error in bulk too', async ({ store }) => {
    await syncSchema(store, [samples]);
    for (const short of ['abc', 'abcd']) {
      await expect(samples.insertAll(store, [{ short }, { short: 'abcd' }])).rejects.toThrow(/too long/);
    }
  });

  test('a stored value that the type cannot hold is an error', async ({ store }) => {
    await syncSchema(store, [samples]);
    await store.execute(sql`insert into ${sql.id(store.schema)}.samples (zoned, level) values ('infinity', 'medium')`);
    await expect(samples.select(store, { fields: ['zoned'] })).rejects.toThrow(/samples.zoned holds "Infinity"/);
    await expect(samples.select(store, { fields: ['level'] })).rejects.toThrow(/"medium", which is not one of low/);
    for (const [kind, text] of [
      ['boolean', '1'],
      ['integer', ''],
      ['integer', '1.5'],
      ['bigint', '1.5'],
      ['double', 'a'],
      ['json', 'a'],
    ]) {
      await expect(query(store, sql`select ${text}::text as x`, { x: column[kind]() })).rejects.toThrow(StoreError);
    }
  });

  test.for(['excluded', 'stored', 'given'])('a table can be called %s', async (name, { store }) => {
    const table = defineTable({ name, columns: { a: column.text(), b: column.text() }, primaryKey: ['a'] });
    const rows = (b) => ['x', 'y'].map((a) => ({ a, b }));
    await syncSchema(store, [table]);
    await table.upsertAll(store, rows('old'));
    await table.updateAll(store, rows('new'));
    expect(await table.selectByKeys(store, [{ a: 'x' }, { a: 'y' }])).toEqual(rows('new'));
  });

  test('quotes and semicolons in names and defaults stay text', async ({ store }) => {
    const name = `a"; drop schema public; --'\\$1.`;
    const table = defineTable({
      schema: name,
      name,
      columns: { [name]: column.text().unique(`${name}u`), other: column.text().named(`${name}2`).default(name) },
      primaryKey: [name],
      primaryKeyName: `${name}k`,
      indexes: { [`${name}i`]: { on: ['other'] } },
    });
    await syncSchema(store, [table]);
    expect(await syncSchema(store, [table])).toEqual([]);
    await table.upsertAll(store, [{ [name]: 'a' }, { [name]: 'b' }]);
    await table.updateAll(store, [
      { [name]: 'b', other: '' },
      { [name]: 'c', other: '' },
    ]);
    expect(await table.selectByKeys(store, [{ [name]: 'a' }])).toEqual([{ [name]: 'a', other: name }]);
    expect(await table.groupBy(store, { by: ['other'], select: { [name]: 'count' }, limit: 1 })).toEqual([
      { other: '', [name]: 1 },
    ]);
    await expect(table.insert(store, { [name]: 'a' })).rejects.toMatchObject({ columns: [name] });
  });
});
