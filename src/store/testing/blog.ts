import { column, defineEntity, defineShapes } from '../index.ts';

export const author = defineShapes({
  columns: {
    name: column.text(),
    email: column.text().unique(),
    role: column.enum(['reader', 'admin']).default('reader'),
    passwordHash: column.text().default(''),
  },
  create: ['name', 'email'],
  update: ['name', 'email'],
  response: ['name', 'email'],
  projections: { public: ['id', 'name'], admin: ['id', 'name', 'email', 'role'] },
});

export const authors = defineEntity(author, { table: 'authors', softDelete: true });

export const post = defineShapes({
  columns: {
    title: column.text(),
    content: column.text().nullable(),
    authorId: column.uuid().references(authors),
    published: column.boolean().default(false),
    viewCount: column.bigint().default(0n),
    moderationNotes: column.text().default(''),
    number: column.identity(),
    createdAt: column.timestamp(),
    updatedAt: column.timestamp(),
  },
  create: ['title', 'content', 'authorId'],
  update: ['title', 'content', 'published'],
  response: ['title', 'content', 'authorId', 'published', 'viewCount', 'createdAt', 'updatedAt'],
  filters: { title: 'like', authorId: 'exact', published: 'exact', viewCount: 'range', createdAt: 'range' },
  projections: { summary: ['id', 'title', 'authorId', 'createdAt'] },
});

export const postOptions = {
  table: 'posts',
  softDelete: true,
  auto: { createdAt: 'create', updatedAt: 'write' },
} as const;

export const posts = defineEntity(post, postOptions);
