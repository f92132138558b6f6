import type { ReactElement } from 'react';
import { useStore } from '../state/store.ts';
import { PanelMessage } from '../ui/panel-message.tsx';
import { browserDatabase, eraseBrowserDatabase, startBrowserDatabase } from './browser-database.ts';
import { checkHealth, type Condition } from './query-client.ts';
import { TokenPrompt } from './token-prompt.tsx';

const titles: Partial<Record<Condition['status'], string>> = {
  unreachable: 'The server does not answer',
  away: 'The server cannot reach its database',
  failed: 'The database cannot be used',
  foreign: 'The server refuses this address',
};

function start(): void {
  startBrowserDatabase();
  void checkHealth();
}

function erase(): void {
  if (confirm('Erase every saved plan and run that this site keeps in this browser?'))
    void eraseBrowserDatabase().then(start);
}

function Offer(): ReactElement {
  return (
    <PanelMessage title="This needs a database">
      {'locks' in navigator ? (
        <>
          <p>
            This site has no server, but PostgreSQL can run in your browser. It is a download of about 6 MB, and what
            you store in it stays on this device.
          </p>
          <button type="button" className="button primary" onClick={start}>
            Start the database in this browser
          </button>
        </>
      ) : (
        <p>
          This site has no server, and a browser can keep a database of its own only on a page served over HTTPS. Open
          the page that way, or run <code>npx timegrain serve</code>.
        </p>
      )}
    </PanelMessage>
  );
}

/** What stands between the page and a database, and the way past it. */
export function Obstacle({ condition }: { condition: Condition | undefined }): ReactElement {
  const isInBrowser = useStore(browserDatabase) !== undefined;
  if (!condition) return <PanelMessage tone="loading" title="Connecting" />;
  const { status, detail } = condition;
  if (status === 'absent') return <Offer />;
  if (status === 'token-needed') return <TokenPrompt />;
  if (status === 'opening') {
    return (
      <PanelMessage tone="loading" title={`Starting the database${isInBrowser ? ' in this browser' : ''}`}>
        <p>{isInBrowser ? detail : 'The first time takes a few seconds.'}</p>
      </PanelMessage>
    );
  }
  return (
    <PanelMessage tone="failed" title={titles[status] ?? 'The server has failed'}>
      {detail && <p>{detail}</p>}
      {isInBrowser ? (
        <div className="button-row">
          <button type="button" className="button primary" onClick={start}>
            Try again
          </button>
          <button type="button" className="button" onClick={erase}>
            Erase it and start anew
          </button>
        </div>
      ) : (
        <p>The rest of the page works without it. This part keeps trying, and comes back by itself.</p>
      )}
    </PanelMessage>
  );
}
