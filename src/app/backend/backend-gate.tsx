import { QueryClientProvider } from '@tanstack/react-query';
import { Activity, type ReactElement, type ReactNode } from 'react';
import { Obstacle } from './obstacle.tsx';
import { queryClient, useCondition } from './query-client.ts';
import './backend.css';

/** Shows its children while the backend is ready, and otherwise what is wrong. What was typed in them is kept. */
export function BackendGate({ children }: { children: ReactNode }): ReactElement {
  const condition = useCondition();
  const isReady = condition?.status === 'ready';
  return (
    <QueryClientProvider client={queryClient}>
      {!isReady && <Obstacle condition={condition} />}
      <Activity mode={isReady ? 'visible' : 'hidden'}>{children}</Activity>
    </QueryClientProvider>
  );
}
