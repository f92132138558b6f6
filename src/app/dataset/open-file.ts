import { openPlan, setView } from '../plan/plan-store.ts';
import { abandonAttempt, attemptStore, closeDataset, datasetStore, readSource } from './dataset-store.ts';

export const flightsSample = {
  title: 'Flights from LaGuardia',
  point: '4,610 real departures, by New York days and by UTC',
  name: 'laguardia-departures.csv',
  credit:
    'On-time performance data of the U.S. Bureau of Transportation Statistics, as packaged in vega-datasets 3.3.1, ' +
    'which states no licence terms for it. Its wall times were read as America/New_York and written in UTC.',
};

/** On a phone the tabs are a screen or two down. */
export function revealTabs(): void {
  document.querySelector('.tab-card')?.scrollIntoView({ block: 'nearest' });
}

export function showDataTab(): void {
  setView({ tab: 'data' });
  revealTabs();
}

export function openFile(file: File, credit?: string): void {
  setView({ tab: 'data' });
  void readSource({ file, credit, options: {} });
}

/** For another example, which is not about flights. A file of the visitor's own stays open. */
export function closeSample(): void {
  if (!datasetStore.get()?.credit) return;
  closeDataset();
  setView({ compare: undefined });
}

export async function openSample(): Promise<void> {
  const { name, credit } = flightsSample;
  const control = new AbortController();
  const attempt = { file: new File([], name), options: {}, stop: () => control.abort() };
  abandonAttempt();
  attemptStore.set(attempt);
  setView({ tab: 'data' });
  try {
    const response = await fetch(`./samples/${name}`, { signal: control.signal });
    if (!response.ok) throw new Error(`The sample could not be fetched: the server answered ${response.status}.`);
    const file = new File([await response.blob()], name);
    openPlan({ begin: '2001-03-25 00:00', end: '2001-04-07 23:59', zone: 'America/New_York' });
    setView({ compare: 'UTC' });
    openFile(file, credit);
  } catch (error) {
    if (!control.signal.aborted) attemptStore.set({ ...attempt, error });
  }
}
