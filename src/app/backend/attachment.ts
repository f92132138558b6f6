// The open file's times, in the database for as long as the analyst wants them there.
import { skipToken, useQuery } from '@tanstack/react-query';
import type { Dataset } from '../../server/index.ts';
import { datasetStore } from '../dataset/dataset-store.ts';
import { type DatasetHandle, useDataset } from '../dataset/use-dataset.ts';
import { createStore, useStore } from '../state/store.ts';
import { call } from './api.ts';
import { queryClient } from './query-client.ts';

const LONGEST_NAME = 100;

/** The file that may be sent. Another file needs a new yes. */
const allowedStore = createStore<File | undefined>(undefined);
let heldId: string | undefined;

/** Deletes a dataset unless this page has it attached. The server refuses while a run uses it, which is as intended. */
export function releaseDataset(id: string): void {
  if (id !== heldId) call(`DELETE datasets/${id}`, { keepalive: true }).catch(() => {});
}

function hold(id: string | undefined): void {
  const before = heldId;
  heldId = id;
  if (before) releaseDataset(before);
}

export function setAttached(isOn: boolean): void {
  allowedStore.set(isOn ? datasetStore.get()?.file : undefined);
  if (isOn) return;
  hold(undefined);
  queryClient.removeQueries({ queryKey: ['dataset'] });
}

datasetStore.subscribe(() => datasetStore.get()?.file !== allowedStore.get() && setAttached(false));
addEventListener('pagehide', () => setAttached(false));

async function upload({ name, times, reading }: DatasetHandle, signal: AbortSignal): Promise<string> {
  const query = new URLSearchParams({ name: name.slice(0, LONGEST_NAME) });
  const body = new Blob([await times()], { type: 'application/octet-stream' });
  const { id } = await call<Dataset>(`POST datasets?${query}`, { body });
  // The request is left to end even when it is no longer wanted, since only its answer says what to delete.
  if (signal.aborted) releaseDataset(id);
  else {
    hold(id);
    queryClient.removeQueries({ queryKey: ['dataset'], predicate: ({ queryKey }) => queryKey[1] !== reading });
  }
  return id;
}

interface Attachment {
  dataset: DatasetHandle | undefined;
  isOn: boolean;
  /** For previews and runs, once the times are stored. They are stored anew whenever they are read differently. */
  datasetId: string | undefined;
  error: Error | null;
}

export function useAttachment(): Attachment {
  const dataset = useDataset();
  const isOn = useStore(allowedStore) !== undefined;
  const { data, error } = useQuery({
    queryKey: ['dataset', isOn && dataset?.reading],
    queryFn: isOn && dataset ? ({ signal }) => upload(dataset, signal) : skipToken,
    staleTime: Infinity,
    gcTime: Infinity,
  });
  return { dataset, isOn, datasetId: data, error };
}
