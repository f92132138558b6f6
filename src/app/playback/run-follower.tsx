import { QueryClientProvider } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { queryClient, useCondition } from '../backend/query-client.ts';
import { usePlayhead } from './use-playhead.ts';
import { useRunBars } from './use-run-bars.ts';
import { type RunView, useRun } from './use-run.ts';

function Layers({ view }: { view: RunView }): null {
  usePlayhead(view);
  useRunBars(view);
  return null;
}

function Follower(): ReactElement | undefined {
  useCondition();
  const { view } = useRun({ polls: true });
  return view?.isOnTimeline ? <Layers key={view.run.id} view={view} /> : undefined;
}

/** Follows the URL's run on the timeline, whichever tab is chosen. It shows nothing of its own. */
export function RunFollower(): ReactElement {
  return (
    <QueryClientProvider client={queryClient}>
      <Follower />
    </QueryClientProvider>
  );
}
