import type { ReactElement } from 'react';
import { PlanForm } from '../form/plan-form.tsx';
import { CloseUp } from '../picture/close-up.tsx';
import { TimelineView } from '../picture/timeline-view.tsx';
import { FollowedRun } from '../playback/followed-run.tsx';
import { Summary } from '../summary/summary.tsx';
import { Contained } from '../ui/panel-message.tsx';
import { TabCard } from './tab-card.tsx';
import { TopBar } from './top-bar.tsx';
import './shell.css';

export function App(): ReactElement {
  return (
    <div className="app">
      <TopBar />
      <main>
        <div className="sidebar">
          <PlanForm />
        </div>
        <div className="results">
          <Summary />
          <div className="card picture">
            <Contained>
              <TimelineView />
              <CloseUp />
            </Contained>
          </div>
          <TabCard />
        </div>
      </main>
      <FollowedRun />
    </div>
  );
}
