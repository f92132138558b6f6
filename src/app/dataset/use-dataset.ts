import { useMemo } from 'react';
import { useStore } from '../state/store.ts';
import { datasetStore, groupRequest } from './dataset-store.ts';

export interface DatasetHandle {
  /** The file's name. */
  name: string;
  records: number;
  /** Every record's time in epoch milliseconds, in the file's order, with the source zone as it is now. */
  times(): Promise<Float64Array<ArrayBuffer>>;
}

/** The open dataset, for features that take its records elsewhere. */
export function useDataset(): DatasetHandle | undefined {
  const dataset = useStore(datasetStore);
  return useMemo(
    () =>
      dataset && {
        name: dataset.file.name,
        records: dataset.facts.records,
        times: () => dataset.link.call('times', groupRequest(dataset).sourceZone),
      },
    [dataset],
  );
}
