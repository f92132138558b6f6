// The open file. Each reading has a worker of its own, so that it can be stopped at any point, and the file that was
// open before stays open until the new reading has worked.
import type { Statistic } from '../../data/grouping/statistics.ts';
import type { ReadOptions } from '../../data/records/read-options.ts';
import type { FileFacts } from '../../data/tables/table.ts';
import { editPlan, planStore } from '../plan/plan-store.ts';
import { createStore } from '../state/store.ts';
import { linkWorker, type WorkerLink } from '../state/worker-calls.ts';
import type { DatasetFacts, DatasetFunctions, GroupRequest } from './dataset.worker.ts';
import { rangeAround } from './range-around.ts';

export interface Source {
  file: File;
  /** What the visitor has chosen; the rest is found from the file. */
  options: ReadOptions;
  credit?: string;
}

export interface OpenDataset extends Source {
  facts: DatasetFacts;
  link: WorkerLink<DatasetFunctions>;
}

/** A reading that is under way, or that has failed. */
export interface Attempt extends Source {
  done?: number;
  error?: unknown;
  facts?: FileFacts;
  stop(): void;
}

export const datasetStore = createStore<OpenDataset | undefined>(undefined);
export const attemptStore = createStore<Attempt | undefined>(undefined);
/** Choices that need no new reading. With no source zone, times follow the plan's. */
export const lensStore = createStore<{ sourceZone?: string; statistic?: Statistic }>({});

export function groupRequest({ options }: OpenDataset): GroupRequest {
  const { text, plan } = planStore.get().result;
  const { sourceZone = plan.zone.id, statistic } = lensStore.get();
  return {
    plan: { ...text, begin: plan.begin, end: plan.end },
    sourceZone,
    statistic: options.valueColumns?.length ? statistic : undefined,
  };
}

/** Moves Begin and End to the earliest and the latest record. */
export async function fitRange(dataset: OpenDataset): Promise<void> {
  const { sourceZone } = groupRequest(dataset);
  const span = await dataset.link.call('span', sourceZone).catch(() => undefined);
  if (!span || datasetStore.get() !== dataset) return;
  const followsPlan = dataset.facts.time.hasWallTimes && !lensStore.get().sourceZone;
  editPlan({
    ...rangeAround(span, planStore.get().result.plan, followsPlan),
    extendBegin: undefined,
    extendEnd: undefined,
  });
}

export function abandonAttempt(): void {
  attemptStore.get()?.stop();
  attemptStore.set(undefined);
}

export function closeDataset(): void {
  abandonAttempt();
  datasetStore.get()?.link.stop();
  datasetStore.set(undefined);
}

const timeOptions = ['column', 'clockColumn', 'dateOrder', 'numberForm', 'sheet'] as const;

export async function readSource({ file, options, credit }: Source): Promise<void> {
  abandonAttempt();
  const link = linkWorker<DatasetFunctions>(
    new Worker(new URL('./dataset.worker.ts', import.meta.url), { type: 'module' }),
  );
  const update = (change: Partial<Attempt>): void => {
    const attempt = attemptStore.get();
    if (attempt?.stop === link.stop) attemptStore.set({ ...attempt, ...change });
  };
  attemptStore.set({ file, options, credit, stop: link.stop });
  try {
    update({ facts: await link.call('open', { file, options }) });
    const facts = await link.call('read', options, (done) => update({ done }));
    const [before, dataset] = [datasetStore.get(), { file, options, credit, facts, link }];
    before?.link.stop();
    if (before?.file !== file) lensStore.set({});
    datasetStore.set(dataset);
    attemptStore.set(undefined);
    if (before?.file !== file || timeOptions.some((name) => before.options[name] !== options[name]))
      await fitRange(dataset);
  } catch (error) {
    link.stop();
    update({ error });
  }
}

/** Reads the same file again with some choices changed. */
export function readAgain({ file, options, credit }: Source, change: ReadOptions): void {
  void readSource({ file, credit, options: { ...options, ...change } });
}
