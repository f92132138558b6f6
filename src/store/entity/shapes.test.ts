import { expect, test } from 'vitest';
import { z } from 'zod';
import { toInstant } from '../../core/index.ts';
import { column, defineShapes } from '../index.ts';
import { author, post } from '../testing/blog.ts';

const id = '0190c1a0-0000-7000-8000-00000000000a';
const faults = (shape, value) => shape.safeParse(value).error?.issues.map((issue) => issue.keys?.[0] ?? issue.path[0]);

test('each shape has its own fields, and a field in no list is in none', () => {
  expect(
    [post.create, post.update, post.response, post.projections.summary, post.query].map(({ shape }) =>
      Object.keys(shape).join(' '),
    ),
  ).toEqual([
    'title content authorId',
    'title content published',
    'id title content authorId published viewCount createdAt updatedAt',
    'id title authorId createdAt',
    'title authorId published viewCountFrom viewCountTo createdAtFrom createdAtTo',
  ]);
});

test('a create request needs its required fields, an update needs none, and neither takes a stranger', () => {
  expect(post.create.parse({ title: 'Hi', authorId: id })).toEqual({ title: 'Hi', authorId: id });
  expect(faults(post.create, { title: 'a\0', content: 1, moderationNotes: '' })).toEqual([
    'title',
    'content',
    'authorId',
    'moderationNotes',
  ]);
  expect(post.update.parse({ content: null })).toEqual({ content: null });
  expect(faults(post.update, { title: null, id })).toEqual(['title', 'id']);
});

test('a response or a projection of a row leaves out the other fields', () => {
  const row = { id, name: 'Ann', email: 'ann@example.com', role: 'admin', passwordHash: 'secret' };
  expect(author.toResponse(row)).toEqual({ id, name: 'Ann', email: 'ann@example.com' });
  expect(author.response.encode(row)).toEqual(author.toResponse(row));
  expect(author.toProjection('public', row)).toEqual({ id, name: 'Ann' });
  expect(() => author.toProjection('secret', row)).toThrow('"secret" is not one of: public, admin.');
});

const columns = {
  big: column.bigint(),
  at: column.timestamp(),
  count: column.integer(),
  ratio: column.double(),
  price: column.decimal(),
  level: column.enum({ low: 0, high: 1 }),
  tags: column.json(z.array(z.string())),
  extra: column.json(),
};
const sample = defineShapes({ columns, create: Object.keys(columns), filters: { count: 'range', ratio: 'exact' } });

test('every kind of value goes from JSON and back, and can be described as JSON Schema', () => {
  const json = {
    big: '9223372036854775807',
    at: '0001-01-01T00:00:00.000001Z',
    count: 1,
    ratio: 0.5,
    price: '1.10',
    level: 'low',
    tags: ['a'],
    extra: { a: [1] },
  };
  const parsed = sample.create.parse(json);
  expect(parsed).toEqual({ ...json, big: 2n ** 63n - 1n, at: toInstant(json.at) });
  expect(sample.create.encode(parsed)).toEqual(json);
  const wrong = {
    big: '9223372036854775808',
    at: '2024-02-30T00:00:00Z',
    count: 0.5,
    ratio: '1',
    price: 'x',
    level: 0,
    tags: [1],
    extra: ['\0'],
  };
  expect(faults(sample.create, wrong)).toEqual(Object.keys(columns));
  expect(z.toJSONSchema(sample.create, { io: 'input' }).properties).toMatchObject({
    big: { type: 'string' },
    at: { format: 'date-time' },
  });
});

test('a time that core cannot read is a fault of the request, not a throw', () => {
  const { error } = sample.create.shape.at.safeParse('2024-01-01T00:00:00.0000000001Z');
  expect(error.issues[0].message).toMatch(/at most nine decimals/);
});

test('a query reads numbers and booleans from the text of a URL', () => {
  expect(sample.query.parse({ countFrom: '-3', countTo: 5, ratio: '0.5' })).toEqual({
    countFrom: -3,
    countTo: 5,
    ratio: 0.5,
  });
  expect(post.query.parse({ published: 'false', title: '12' })).toEqual({ published: false, title: '12' });
  expect(faults(sample.query, { countFrom: '', countTo: 'true', count: 1 })).toEqual(['countFrom', 'countTo', 'count']);
});

test.each([
  [{ columns: { id: column.uuid() } }, /every entity has already/],
  [{ columns, response: ['bgi'] }, /"bgi" is not a field/],
  [{ columns, update: ['id'] }, /"id" is generated/],
  [{ columns, filters: { big: 'near' } }, /"near" is not exact, like or range/],
])('a faulty definition is refused: %#', (options, message) => expect(() => defineShapes(options)).toThrow(message));
