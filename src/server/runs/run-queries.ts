import type { Clock } from '../../clock/index.ts';
import type { EventSourced, Store } from '../../store/index.ts';
import { readRows } from '../intervals/read-rows.ts';
import { preferIndexes } from '../intervals/write-intervals.ts';
import { newestFirst } from '../newest-first.ts';
import { notFound } from '../problem.ts';
import type { List, ListQuery } from '../schemas/common.ts';
import type { Rows, RowsQuery } from '../schemas/rows.ts';
import type { Run } from '../schemas/runs.ts';
import { readRequestTime } from '../time-text.ts';
import { readMoment } from './lease.ts';
import { LoadedRun } from './loaded-run.ts';
import { progress, type RunEvent, runs, type RunState } from './run-repository.ts';

/** A run's events, its progress and its rows must be seen as of one commit. */
const snapshot = { isolation: 'repeatable read' } as const;

async function load(store: Store, clock: Clock, entities: EventSourced<RunState, RunEvent>[]): Promise<LoadedRun[]> {
  const moment = await readMoment(store, clock);
  const rows = await progress.selectByKeys(
    store,
    entities.map(({ id }) => ({ runId: id })),
  );
  return entities.map((entity, n) => new LoadedRun(entity, rows[n]!.stored, moment));
}

async function loadOne(store: Store, clock: Clock, id: string): Promise<LoadedRun> {
  return (await load(store, clock, [(await runs.find(store, id)) ?? notFound('run', id)]))[0]!;
}

export function getRun(store: Store, clock: Clock, id: string): Promise<Run> {
  return store.transaction(async (view) => (await loadOne(view, clock, id)).describe(view), snapshot);
}

export function listRuns(store: Store, clock: Clock, query: ListQuery): Promise<List<Run>> {
  return newestFirst(query, (page) =>
    store.transaction(async (view) => {
      const { entities } = await runs.list(view, { ...page, direction: 'desc' });
      return Promise.all((await load(view, clock, entities)).map((run) => run.describe(view)));
    }, snapshot),
  );
}

export function getRunRows(store: Store, clock: Clock, id: string, query: RowsQuery): Promise<Rows> {
  return store.transaction(async (view) => {
    const run = await loadOne(view, clock, id);
    const at = query.at === undefined ? undefined : readRequestTime(query.at, 'at', run.schedule.plan, clock.now());
    await preferIndexes(view);
    return readRows(view, run, run.pointAt(at), query);
  }, snapshot);
}
