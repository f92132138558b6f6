export { sql } from 'kysely';
export type { Database } from './connection/connect.ts';
export { createStore } from './connection/create-store.ts';
export type { Sql, Statement } from './connection/statement.ts';
export type { Store, StoreOptions, Transaction } from './connection/store.ts';
export { defineCommands, type Commands } from './entity/define-commands.ts';
export { defineEntity } from './entity/define-entity.ts';
export { defineShapes } from './entity/define-shapes.ts';
export type { Entity, EntityRepository, SoftDeletes } from './entity/entity.ts';
export { belongsTo, hasMany } from './entity/relations.ts';
export type { Shapes } from './entity/shapes.ts';
export {
  ConcurrentModificationError,
  ConnectionError,
  ConstraintError,
  NotFoundError,
  SchemaConflictError,
  StoreError,
} from './errors.ts';
export { defineRepository } from './event-sourced/define-repository.ts';
export type { EventSourced, StoredEvent } from './event-sourced/event-sourced.ts';
export type { Page, Repository } from './event-sourced/repository.ts';
export { planSchema, schemaStatements, syncSchema } from './schema/sync.ts';
export { column, type Column } from './table/column.ts';
export { defineTable } from './table/define-table.ts';
export { optional } from './table/filter.ts';
export type { Changes, Filter, NewRow, Row } from './table/models.ts';
export { query } from './table/select.ts';
export type { Table } from './table/table.ts';
