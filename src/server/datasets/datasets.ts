import { v7 } from 'uuid';
import { fromEpochMs } from '../../core/instant.ts';
import { column, ConstraintError, defineTable, type Row, type Store } from '../../store/index.ts';
import { newestFirst } from '../newest-first.ts';
import { notFound, RequestError } from '../problem.ts';
import type { List, ListQuery } from '../schemas/common.ts';
import type { Dataset } from '../schemas/datasets.ts';
import { timeText } from '../time-text.ts';
import { recordTimes, storeTimes } from './record-times.ts';

export const datasets = defineTable({
  name: 'datasets',
  columns: {
    id: column.uuid(),
    name: column.text(),
    recordCount: column.integer(),
    earliest: column.timestamp().nullable(),
    latest: column.timestamp().nullable(),
    createdAt: column.timestamp(),
  },
  primaryKey: ['id'],
});

function toDataset({ earliest, latest, createdAt, ...rest }: Row<typeof datasets.columns>): Dataset {
  return {
    ...rest,
    earliest: earliest === null ? null : timeText(earliest),
    latest: latest === null ? null : timeText(latest),
    createdAt: timeText(createdAt),
  };
}

export function createDataset(store: Store, name: string, sorted: Float64Array): Promise<Dataset> {
  const [earliest = null, latest = null] =
    sorted.length > 0 ? [0, -1].map((at) => fromEpochMs(Math.floor(sorted.at(at)!))) : [];
  return store.transaction(async (transaction) => {
    const dataset = await datasets.insert(transaction, {
      id: v7(),
      createdAt: transaction.now(),
      name,
      recordCount: sorted.length,
      earliest,
      latest,
    });
    await storeTimes(transaction, dataset.id, sorted);
    return toDataset(dataset);
  });
}

export async function getDataset(store: Store, id: string, field?: string): Promise<Dataset> {
  return toDataset((await datasets.selectOne(store, { where: { id } })) ?? notFound('dataset', id, field));
}

export function listDatasets(store: Store, query: ListQuery): Promise<List<Dataset>> {
  return newestFirst(query, async (page) =>
    (await datasets.select(store, { ...page, orderBy: { id: 'desc' } })).map(toDataset),
  );
}

export async function deleteDataset(store: Store, id: string): Promise<void> {
  try {
    await store.transaction(async (transaction) => {
      if (!(await datasets.delete(transaction, { id }))) notFound('dataset', id);
      await recordTimes.delete(transaction, { datasetId: id });
    });
  } catch (error) {
    if (!(error instanceof ConstraintError)) throw error;
    throw new RequestError('conflict', 'A run counts the records of this dataset. Delete the run first.', 'id');
  }
}
