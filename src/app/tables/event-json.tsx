import type { ReactElement } from 'react';
import type { EventRow } from '../../server/index.ts';
import { membersOf } from './columns.tsx';
import { pageAround, type RowSource, useRows } from './row-source.ts';

/** JSON that wraps between its members. */
function Json({ event }: Pick<EventRow, 'event'>): ReactElement {
  const members = membersOf(event);
  return (
    <code>
      {members.map(([name, value], n) => (
        <span key={name}>
          {n === 0 && '{ '}
          <i>"{name}":</i> {JSON.stringify(value)}
          {n === members.length - 1 ? ' }' : ', '}
        </span>
      ))}
    </code>
  );
}

/** The events of one interval, in full. */
export function EventJson({ source, position }: { source: RowSource; position: number }): ReactElement | null {
  const { data } = useRows(source, pageAround(position, position + 1));
  const row = data?.index.find((each) => each.position === position);
  if (!data || !row) return null;
  return (
    <section className="event-json" aria-label="Events of the selected interval">
      <p>
        <b>Events of {row.label}</b> <code className="hint">{row.id}</code>
      </p>
      {data.events
        .filter(({ id }) => id === row.id)
        .map(({ sequence, event }) => (
          <Json key={sequence} event={event} />
        ))}
    </section>
  );
}
