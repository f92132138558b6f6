// To react-query, "online" here means that the backend is ready. So a query that meets an outage waits, the health
// query alone goes on asking, and everything on show is fetched again once that succeeds.
import { MutationCache, onlineManager, QueryClient, useQuery } from '@tanstack/react-query';
import type { Health } from '../../server/index.ts';
import { ApiError, type Fault, isOutage } from './api-error.ts';
import { call } from './api.ts';
import { browserDatabase, startBrowserDatabase, wasStartedBefore } from './browser-database.ts';

export interface Condition {
  status: Fault | 'ready';
  detail: string;
}

const HEALTH_WITHIN_MS = 15_000;

onlineManager.setEventListener(() => undefined);
onlineManager.setOnline(false);

export const checkHealth = (): Promise<void> => queryClient.invalidateQueries({ queryKey: ['health'] });

function noteFailure(error: Error): boolean {
  if (!isOutage(error)) return false;
  onlineManager.setOnline(false);
  void checkHealth();
  return true;
}

export const queryClient = new QueryClient({
  mutationCache: new MutationCache({ onError: noteFailure }),
  defaultOptions: {
    queries: { retry: (_, error) => noteFailure(error), retryDelay: 500 },
    // A change is never sent later or twice without being asked for again.
    mutations: { networkMode: 'always' },
  },
});
queryClient.mount();

async function readCondition(): Promise<Condition> {
  try {
    const health = await call<Health>('GET health', { signal: AbortSignal.timeout(HEALTH_WITHIN_MS) });
    onlineManager.setOnline(true);
    return health;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    onlineManager.setOnline(false);
    if (error.code !== 'absent' || !wasStartedBefore()) return { status: error.code, detail: error.message };
    if (!browserDatabase.get()) startBrowserDatabase();
    return readCondition();
  }
}

const askAgainMs: Partial<Record<Condition['status'], number | false>> = {
  ready: 5_000,
  absent: false,
  'token-needed': false,
  opening: 250,
};

/** How the backend is, or nothing before its first answer. */
export function useCondition(): Condition | undefined {
  return useQuery(
    {
      queryKey: ['health'],
      queryFn: readCondition,
      networkMode: 'always',
      refetchInterval: ({ state }) => (state.data && askAgainMs[state.data.status]) ?? 1_000,
    },
    queryClient,
  ).data;
}
