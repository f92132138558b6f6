import { useResult } from '../plan/plan-store.ts';
import { useStore } from '../state/store.ts';
import { datasetStore, lensStore } from './dataset-store.ts';

export interface DatasetHandle {
  /** The file's name. */
  name: string;
  records: number;
  /** Differs whenever the same file may give other times. */
  reading: string;
  /** Every record's time in epoch milliseconds, in the file's order. */
  times(): Promise<Float64Array<ArrayBuffer>>;
}

/** The open dataset, for features that take its records elsewhere. */
export function useDataset(): DatasetHandle | undefined {
  const dataset = useStore(datasetStore);
  const { plan } = useResult();
  const { sourceZone = plan.zone.id } = useStore(lensStore);
  return (
    dataset && {
      name: dataset.file.name,
      records: dataset.facts.records,
      reading: JSON.stringify([dataset.options, dataset.facts.time.hasWallTimes && sourceZone]),
      times: () => dataset.link.call('times', sourceZone),
    }
  );
}
