import type { ReactElement } from 'react';
import { EventJson } from './event-json.tsx';
import { RowGrid, type RowGridProps } from './row-grid.tsx';
import './tables.css';

/** The index table and the events table side by side, with the selected interval's events under them. */
export function RowTables(props: RowGridProps): ReactElement {
  const { source, selected } = props;
  return (
    <div className="row-tables">
      <div>
        <RowGrid which="index" {...props} />
        <RowGrid which="events" {...props} />
      </div>
      {selected !== undefined && selected < source.total && <EventJson source={source} position={selected} />}
    </div>
  );
}
