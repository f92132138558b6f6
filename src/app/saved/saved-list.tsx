import { type ReactElement, useState } from 'react';
import type { SavedPlan } from '../../server/index.ts';
import { BackendGate } from '../backend/backend-gate.tsx';
import { PagedList } from '../backend/paged-list.tsx';
import { Switch } from '../ui/field.tsx';
import { PanelMessage } from '../ui/panel-message.tsx';
import { SavedEntry } from './saved-entry.tsx';
import './saved.css';

export function SavedList(): ReactElement {
  const [withDeleted, setWithDeleted] = useState(false);
  const empty = (
    <PanelMessage title="No saved plans">
      <p>Save keeps the plan on the page under a name, with the history of its changes.</p>
    </PanelMessage>
  );
  return (
    <BackendGate>
      <Switch label="Show deleted plans" isOn={withDeleted} onChange={setWithDeleted} />
      <PagedList<SavedPlan>
        what="the saved plans"
        path="plans"
        filter={{ deleted: withDeleted ? 'include' : 'exclude' }}
        empty={empty}
      >
        {(saved) => <SavedEntry key={saved.id} saved={saved} />}
      </PagedList>
    </BackendGate>
  );
}
