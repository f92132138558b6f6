import { Component, type ReactElement, type ReactNode, Suspense } from 'react';

interface PanelMessageProps {
  title: string;
  tone?: 'empty' | 'loading' | 'failed';
  children?: ReactNode;
}

/** What a panel shows when it has nothing else to: its empty, loading or failed state. */
export function PanelMessage({ title, tone = 'empty', children }: PanelMessageProps): ReactElement {
  return (
    <div className={`panel-message ${tone}`} role={tone === 'failed' ? 'alert' : 'status'}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** Keeps a part's loading and its failure to itself, so that the rest of the page works on. */
export class Contained extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactElement {
    if (!this.state.error)
      return <Suspense fallback={<PanelMessage tone="loading" title="Loading" />}>{this.props.children}</Suspense>;
    return (
      <PanelMessage tone="failed" title="This part could not be shown">
        <p>{this.state.error.message}</p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </PanelMessage>
    );
  }
}
