import { v7 } from 'uuid';
import { refuse } from '../../core/input-error.ts';
import type { Store, Transaction } from '../connection/store.ts';
import { ConcurrentModificationError, ConstraintError } from '../errors.ts';
import { encode, type Values } from '../table/field.ts';
import { fieldOf } from '../table/layout.ts';
import { floorToMicrosecond } from '../table/timestamp-text.ts';
import { Stream, type EventSourced, type StoredEvent, type Typed } from './event-sourced.ts';
import type { CreateOptions, WriteOptions } from './repository.ts';
import type { Definition, Options } from './tables.ts';

export async function createAll(
  store: Store,
  definition: Definition,
  inputs: readonly unknown[],
  { context, recordedAt }: CreateOptions<unknown, Typed> = {},
): Promise<Stream[]> {
  if (inputs.length === 0) return [];
  const { options, index } = definition;
  const idField = fieldOf(index.layouts[0], 'id');
  const accessors = accessorsFor(options, 'create');
  return store.atomically(async (transaction) => {
    const now = transaction.now();
    const rows: Values[] = [];
    const streams = inputs.map((input) => {
      const id = encode(idField, (input as Values | undefined)?.id ?? v7()) as string;
      const stream = new Stream(options, id, []);
      for (const event of options.firstEvents(input, { id, now })) stream.record(event, recordedAt?.(input, event));
      const first = stream.pending[0] ?? refuse('firstEvents', options.entity, 'needs an event to begin with.');
      rows.push(fill({ id, createdAt: first.recordedAt ?? now }, accessors, stream.state, input));
      return stream;
    });
    await index.insertAll(transaction, rows);
    const appended = await append(transaction, definition, streams, context);
    await postPersist(transaction, options, appended);
    return streams;
  });
}

export async function updateAll(
  store: Store,
  definition: Definition,
  entities: readonly EventSourced<unknown, Typed>[],
  { context }: WriteOptions = {},
): Promise<number> {
  const { options, index } = definition;
  const changed = (): Stream[] =>
    Array.from(new Set(entities), (entity) =>
      entity instanceof Stream && entity.belongsTo(options)
        ? (entity as Stream)
        : refuse('entity', entity, `did not come from the ${options.entity} repository.`),
    ).filter(({ pending }) => pending.length > 0);
  if (changed().length === 0) return 0;
  const accessors = accessorsFor(options, 'update');
  return store.atomically(async (transaction) => {
    // Asked again because more may have been recorded, or stored, during the wait for a connection.
    const streams = changed();
    const rows = streams.map(({ id, state }) => fill({ id }, accessors, state));
    // Events go first: their unique sequence is what tells the loser of a race, before it touches the index row.
    const appended = await append(transaction, definition, streams, context);
    if (accessors.length > 0) await index.updateAll(transaction, rows);
    await postPersist(transaction, options, appended);
    return appended.reduce((total, { stored }) => total + stored.length, 0);
  });
}

type Accessor = readonly [key: string, read: (state: unknown, input: unknown) => unknown];

function accessorsFor({ columns = {}, persist = {}, isDeleted }: Options, write: 'create' | 'update'): Accessor[] {
  const accessors = Object.keys(columns).flatMap((key): Accessor[] => {
    const { create, update } = persist[key] ?? {};
    if (persist[key]?.[write] === false) return [];
    if (write === 'create' && create) return [[key, (state, input) => create(input, state)]];
    if (write === 'update' && update) return [[key, (state) => update(state)]];
    return [[key, (state) => (state as Values)[key]]];
  });
  return isDeleted ? [...accessors, ['deleted', (state) => isDeleted(state)]] : accessors;
}

function fill(row: Record<string, unknown>, accessors: readonly Accessor[], state: unknown, input?: unknown): Values {
  for (const [key, read] of accessors) row[key] = read(state, input) ?? null;
  return row;
}

interface Appended {
  readonly stream: Stream;
  readonly stored: readonly StoredEvent<Typed>[];
}

/** Moves the pending events into the table and the history, and back again if the transaction is undone. */
async function append(
  transaction: Transaction,
  { options, events }: Definition,
  streams: readonly Stream[],
  context: unknown,
): Promise<Appended[]> {
  const now = transaction.now();
  const moves = streams.map((stream) => {
    const { history, pending } = stream;
    const stored = pending.map(({ event, recordedAt = now }, position) => ({
      sequence: history.length + position + 1,
      event,
      context: context ?? null,
      recordedAt: typeof recordedAt === 'bigint' ? floorToMicrosecond(recordedAt) : recordedAt,
    }));
    stream.history = history.concat(stored);
    stream.pending = [];
    return { stream, stored, history, pending };
  });
  transaction.afterRollback(() => {
    for (const { stream, history, pending } of moves) {
      // An entity whose creation is undone keeps what it was returned with, as there is nothing to go back to.
      if (history.length === 0) continue;
      stream.history = history;
      stream.pending = pending.concat(stream.pending);
    }
  });
  const rows = moves.flatMap(({ stream: { id }, stored }) =>
    stored.map(({ sequence, event, recordedAt }) => ({
      id,
      sequence,
      eventType: event.type,
      event,
      context,
      recordedAt,
    })),
  );
  await events.insertAll(transaction, rows).catch((cause: unknown) => {
    if (!(cause instanceof ConstraintError && cause.kind === 'unique')) throw cause;
    const which =
      streams.length === 1 ? `The ${options.entity} ${streams[0]?.id}` : `One ${options.entity} of the batch`;
    throw new ConcurrentModificationError(`${which} has changed since it was loaded.`, { code: cause.code, cause });
  });
  return moves;
}

async function postPersist(transaction: Transaction, options: Options, appended: readonly Appended[]): Promise<void> {
  if (options.postPersist)
    for (const { stream, stored } of appended) await options.postPersist(transaction, stream, stored);
}
