import type { ReactElement } from 'react';
import { Icon } from '../ui/icon.tsx';
import { PanelMessage } from '../ui/panel-message.tsx';
import { isOutage } from './api-error.ts';

/** Why a change was not made. */
export function Failure({ error }: { error: Error | null }): ReactElement | null {
  if (!error) return null;
  return (
    <p className="notice fault" role="alert">
      <Icon name="warning" />
      {isOutage(error) ? 'The server went away before it answered, so that may not have been done.' : error.message}
    </p>
  );
}

interface Unanswered {
  error: Error | null;
  refetch(): unknown;
}

/** Stands in for `what` a query has yet to give. */
export function Awaited({ what, query }: { what: string; query: Unanswered }): ReactElement {
  if (!query.error) return <PanelMessage tone="loading" title={`Loading ${what}`} />;
  return (
    <PanelMessage tone="failed" title={`Could not load ${what}`}>
      <p>{query.error.message}</p>
      <button type="button" className="button" onClick={() => query.refetch()}>
        Try again
      </button>
    </PanelMessage>
  );
}
