import type { ReactElement } from 'react';
import { CloseUp } from '../picture/close-up.tsx';
import { TimelineView } from '../picture/timeline-view.tsx';
import { writeAddress } from '../plan/address.ts';
import { planStore } from '../plan/plan-store.ts';
import { useStore } from '../state/store.ts';
import { Summary } from '../summary/summary.tsx';
import { Remark } from '../ui/field.tsx';

/** The page inside another's iframe: the answer without the form. */
export function Embedded(): ReactElement {
  const { draft, errors } = useStore(planStore);
  return (
    <main className="embedded">
      {errors.map(({ message }) => (
        <Remark key={message} error={message} />
      ))}
      {errors.length === 0 && (
        <>
          <Summary />
          <div className="card">
            <TimelineView sharesWheel />
            <CloseUp />
          </div>
        </>
      )}
      <a href={`?${writeAddress(draft)}`} target="_blank" rel="noopener">
        Open in timegrain
      </a>
    </main>
  );
}
