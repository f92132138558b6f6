import { beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { toInstant } from '../../core/index.ts';
import {
  belongsTo,
  column,
  defineCommands,
  defineEntity,
  defineShapes,
  hasMany,
  NotFoundError,
  schemaStatements,
  syncSchema,
} from '../index.ts';
import { author, authors, post, postOptions, posts } from '../testing/blog.ts';
import { onEachDatabase } from '../testing/databases.ts';

const unknownId = '0190c1a0-0000-7000-8000-00000000000b';
const day = (date: number) => toInstant(`2024-01-0${date}`);
const titles = (rows) => rows.map(({ title }) => title);

test('a table is in the schema public unless another is named', () => {
  expect(schemaStatements([authors])[0]).toMatch(/^create table "public"."authors"/);
  expect(schemaStatements([defineEntity(author, { table: 'users', schema: 'core' })])[0]).toMatch(
    /^create table "core"."users"/,
  );
});

test.each([
  [{ uuid: 'v1' }, /"v1" is neither v7 nor v4/],
  [{ returning: 'all' }, /"all" is not full, id, none/],
  [{ auto: { title: 'create' } }, /posts.title: .* on a timestamp/],
])('a faulty definition is refused: %o', (options, message) => {
  expect(() => defineEntity(post, { ...postOptions, ...options })).toThrow(message);
});

onEachDatabase(() => {
  let ann;
  const write = (store, title: string, entity = posts) => entity.create(store, { title, authorId: ann.id });

  beforeEach(async ({ store }) => {
    await syncSchema(store, [posts, authors]);
    ann = await authors.create(store, { name: 'Ann', email: 'ann@example.com' });
  });

  test('creates a post with its id, defaults and times, and updates only what is given', async ({ store, clock }) => {
    const created = await posts.create(store, { title: 'Hello', content: 'World', authorId: ann.id });
    expect(created).toMatchObject({
      published: false,
      viewCount: 0n,
      number: 1n,
      createdAt: day(1),
      updatedAt: day(1),
      deletedAt: null,
    });
    await clock.advance('1d');
    const updated = await posts.update(store, created.id, { published: true, title: undefined });
    expect(updated).toEqual({ ...created, published: true, updatedAt: day(2) });
    expect(await posts.update(store, created.id, { content: null })).toEqual({ ...updated, content: null });
    expect(await authors.update(store, ann.id, {})).toEqual(ann);
  });

  test('makes ids of version 7, or of version 4', async ({ store }) => {
    const random = await write(store, '', defineEntity(post, { ...postOptions, uuid: 'v4' }));
    expect([ann.id[14], random.id[14]]).toEqual(['7', '4']);
  });

  test('says what is missing, and keeps requests to their shapes', async ({ store }) => {
    expect(await posts.find(store, unknownId)).toBeUndefined();
    expect(await posts.delete(store, unknownId)).toBe(false);
    await expect(posts.get(store, unknownId)).rejects.toThrow(NotFoundError);
    await expect(posts.update(store, unknownId, { title: '' })).rejects.toThrow(
      `nothing in posts with the id ${unknownId}`,
    );
    await expect(authors.update(store, ann.id, { role: 'admin' })).rejects.toThrow(/"role" is not one of its fields/);
    await expect(authors.create(store, { name: '', email: '', id: unknownId })).rejects.toThrow(/"id" is not one of/);
    await expect(authors.delete(store, { ne: unknownId })).rejects.toThrow(/is not a UUID/);
  });

  test('lists by page and by exact, like and range filters', async ({ store, clock }) => {
    for (const title of ['100% Rust', '100 rusty_nails', 'Go']) {
      await write(store, title);
      await clock.advance('1d');
    }
    const search = async (query) => titles(await posts.list(store, { where: post.toFilter(query) }));
    expect(titles(await posts.list(store, { limit: 1, offset: 1 }))).toEqual(['100 rusty_nails']);
    expect(await search({ title: 'RUST', authorId: ann.id })).toEqual(['100% Rust', '100 rusty_nails']);
    expect(await search({ title: '0%' })).toEqual(['100% Rust']);
    expect(await search({ title: '_' })).toEqual(['100 rusty_nails']);
    expect(await search({ createdAtFrom: day(2), title: undefined })).toEqual(['100 rusty_nails', 'Go']);
    expect(await search({ createdAtFrom: day(2), createdAtTo: day(2), viewCountTo: 0n })).toEqual(['100 rusty_nails']);
    expect(await search({ authorId: unknownId })).toEqual([]);
  });

  test('hides a deleted entity from every read and update until it is restored', async ({ store }) => {
    const { id } = await write(store, 'Hello');
    expect([await posts.restore(store, id), await posts.delete(store, id), await posts.delete(store, id)]).toEqual([
      false,
      true,
      false,
    ]);
    expect([
      await posts.find(store, id),
      await posts.findProjection(store, 'summary', id),
      await posts.list(store),
    ]).toEqual([undefined, undefined, []]);
    await expect(posts.update(store, id, { title: '' })).rejects.toThrow(NotFoundError);
    expect(await posts.find(store, id, { withDeleted: true })).toMatchObject({ deletedAt: day(1) });
    expect(await posts.list(store, { withDeleted: true })).toHaveLength(1);
    expect(await posts.restore(store, id)).toBe(true);
    expect(await posts.findProjection(store, 'summary', id)).toEqual({
      id,
      title: 'Hello',
      authorId: ann.id,
      createdAt: day(1),
    });
    expect([await posts.hardDelete(store, id), await posts.table.count(store)]).toEqual([true, 0]);
  });

  test('removes the row when there is no soft delete', async ({ store }) => {
    const plain = defineEntity(author, { table: 'authors' });
    expect([await plain.delete(store, ann.id), await authors.table.count(store), plain.restore]).toEqual([
      true,
      0,
      undefined,
    ]);
  });

  test('follows relations both ways, around what is deleted', async ({ store }) => {
    const [authorOf, postsOf] = [belongsTo(posts, 'authorId', authors), hasMany(authors, posts, 'authorId')];
    const [kept, dropped] = [await write(store, 'Kept'), await write(store, 'Dropped')];
    await posts.delete(store, dropped.id);
    expect([await authorOf(store, kept.id), await authorOf(store, dropped.id)]).toEqual([ann, undefined]);
    expect(await postsOf(store, ann.id)).toEqual([kept]);
    await authors.delete(store, ann.id);
    expect([await authorOf(store, kept.id), await postsOf(store, ann.id)]).toEqual([undefined, []]);
  });

  test.for([
    ['id', '"id"::text as "id"', {}],
    ['none', undefined, {}],
    [['id', 'number'], '"id"::text as "id", "number"::text as "number"', { number: 1n }],
  ])('with returning %j reads back no more than that', async ([returning, clause, read], { store, statements }) => {
    const entity = defineEntity(post, { ...postOptions, returning });
    statements.length = 0;
    const created = await write(store, 'Hello', entity);
    expect(await entity.update(store, created.id, { title: 'Hello' })).toEqual({ id: created.id, ...read });
    expect(statements.map(({ sql }) => sql.split(' returning ')[1])).toEqual([clause, clause]);
    expect(created).toEqual({ ...(await posts.get(store, created.id)), number: undefined, ...read });
  });

  test("turns the store's errors into the application's", async ({ store }) => {
    const mapped = defineEntity(author, {
      table: 'authors',
      mapError: (error) => new RangeError(`App: ${error.columns ?? error.name}`),
    });
    await expect(mapped.create(store, { name: '', email: ann.email })).rejects.toThrow(new RangeError('App: email'));
    await expect(mapped.get(store, unknownId)).rejects.toThrow(new RangeError('App: NotFoundError'));
  });

  test('calls the six hooks in order, and stores what the before hooks set', async ({ store }) => {
    const calls = [];
    const hooks = {
      beforeCreate: ({ email }) => (calls.push('before create'), { email: email.toLowerCase(), passwordHash: 'hash' }),
      afterCreate: ({ email, passwordHash }) => calls.push(`created ${email} ${passwordHash}`),
      beforeUpdate: (_id, { name }) => (calls.push('before update'), { name: name.trim() }),
      afterUpdate: ({ name }) => calls.push(`updated ${name}`),
      beforeDelete: async (id, transaction) =>
        calls.push(`before delete ${(await hooked.find(transaction, id))?.name}`),
      afterDelete: async (id, transaction) => calls.push(`deleted ${(await hooked.find(transaction, id))?.name}`),
    };
    const hooked = defineEntity(author, { table: 'authors', hooks });
    const { id } = await hooked.create(store, { name: '', email: 'BOB@example.com' });
    await hooked.update(store, id, { name: ' Bob ' });
    await hooked.delete(store, id);
    expect(calls).toEqual([
      'before create',
      'created bob@example.com hash',
      'before update',
      'updated Bob',
      'before delete Bob',
      'deleted undefined',
    ]);
  });

  test('undoes a write whose after hook throws, and announces nothing', async ({ store }) => {
    const events = [];
    const hooks = { afterUpdate: () => Promise.reject(new Error('No.')) };
    const hooked = defineEntity(author, { table: 'authors', hooks, onEvent: (event) => events.push(event) });
    await expect(hooked.update(store, ann.id, { name: 'Anne' })).rejects.toThrow('No.');
    expect([await authors.get(store, ann.id), events]).toEqual([ann, []]);
  });

  test('delivers lifecycle events after the commit', async ({ store }) => {
    const events = [];
    const watched = defineEntity(post, { ...postOptions, onEvent: (event) => events.push(event) });
    const entity = await store.transaction(async (transaction) => {
      const created = await write(transaction, 'Hello', watched);
      await watched.update(transaction, created.id, { published: true });
      for (const operation of ['delete', 'delete', 'restore', 'hardDelete'])
        await watched[operation](transaction, created.id);
      expect(events).toEqual([]);
      return created;
    });
    const { id } = entity;
    expect(events).toEqual([
      { type: 'created', entity },
      { type: 'updated', id, changes: { published: true } },
      { type: 'deleted', id, hard: false },
      { type: 'restored', id },
      { type: 'deleted', id, hard: true },
    ]);
  });

  test('moves money between accounts wholly or not at all', async ({ store }) => {
    const account = defineShapes({ columns: { balance: column.bigint() }, create: ['balance'], update: ['balance'] });
    const accounts = defineEntity(account, { table: 'accounts' });
    await syncSchema(store, [accounts]);
    const [from, to] = [await accounts.create(store, { balance: 100n }), await accounts.create(store, { balance: 0n })];
    const transfer = (toId) =>
      store.transaction(async (transaction) => {
        await write(transaction, 'Receipt');
        for (const [id, amount] of [
          [from.id, -30n],
          [toId, 30n],
        ]) {
          const { balance } = await accounts.get(transaction, id, { lock: true });
          await accounts.update(transaction, id, { balance: balance + amount });
        }
      });
    await transfer(to.id);
    await expect(transfer(unknownId)).rejects.toThrow(NotFoundError);
    expect((await accounts.list(store)).map(({ balance }) => balance)).toEqual([70n, 30n]);
    expect(await posts.list(store)).toHaveLength(1);
  });

  describe('a command', () => {
    test('reaches its handler, in a transaction', async ({ store }) => {
      const { register, deactivate } = defineCommands(
        author,
        { register: {}, deactivate: { requiresId: true, kind: 'delete' } },
        {
          register: (request, transaction) => authors.create(transaction, request),
          async deactivate({ id }, transaction) {
            await authors.delete(transaction, id);
            if (id === ann.id) throw new Error('Not Ann.');
          },
        },
      );
      const bob = await register.run(store, register.payload.parse({ name: 'Bob', email: 'bob@example.com' }));
      expect(register.result.encode(bob)).toEqual({ id: bob.id, name: 'Bob', email: 'bob@example.com' });
      expect(await deactivate.run(store, { id: bob.id })).toBeUndefined();
      await expect(deactivate.run(store, { id: ann.id })).rejects.toThrow('Not Ann.');
      expect(await authors.list(store)).toEqual([ann]);
    });
  });
});

test.each([
  [{}, 'create', 'name email', 'object'],
  [{ source: 'create', requiresId: true }, 'update', 'name email id', 'object'],
  [{ fields: ['email', 'role'] }, 'update', 'email role id', 'object'],
  [{ requiresId: true }, 'update', 'id', 'object'],
  [{ source: 'update' }, 'update', 'name? email? id', 'object'],
  [{ source: 'none', kind: 'custom' }, 'custom', '', 'object'],
  [{ payload: z.object({ amount: z.number() }), result: z.number() }, 'create', 'amount', 'number'],
  [{ requiresId: true, kind: 'delete' }, 'delete', 'id', 'void'],
])('a command with the options of row %# is a %s that takes "%s"', (options, ...expected) => {
  const { kind, payload, result } = defineCommands(author, { act: options }, { act: () => {} }).act;
  const fields = Object.entries(payload.shape).map(([key, { type }]) => (type === 'optional' ? `${key}?` : key));
  expect([kind, fields.join(' '), result.type]).toEqual(expected);
});

test('a command needs a handler', () => {
  expect(() => defineCommands(author, { act: {} }, {})).toThrow(/"act" is a command with no handler/);
});
