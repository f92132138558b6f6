import type { ReactNode } from 'react';
import type { EventRow, IndexRow, Rows } from '../../server/index.ts';
import type { GridColumn } from '../ui/virtual-grid.tsx';

export type TableRow = IndexRow | EventRow;
type Table = Rows['tables']['index'];

/** Half a screen holds few columns, so those that tell rows apart come first. The others follow in their own order. */
const leading = {
  index: ['position', 'label', 'status', 'record_count', 'begins_at', 'ends_at', 'next_at', 'key'],
  events: ['id', 'sequence', 'event_type', 'recorded_at', 'event'],
};

const CHAR_PX = 7.3;
const LONGEST_CELL = 64;
const ID_DIGITS = 6;

const valueOf = (row: TableRow, name: string): unknown => (row as Record<string, unknown>)[name];

/** Postgres keeps the members of JSON by the length of their names. Here they go as their columns do. */
export function membersOf(event: EventRow['event']): [string, unknown][] {
  return Object.entries(event).sort(([a], [b]) => leading.index.indexOf(a) - leading.index.indexOf(b));
}

function textOf(value: unknown, type: string): string {
  // The ids of one run differ only at the end.
  if (type === 'uuid') return `…${String(value).slice(-ID_DIGITS)}`;
  return typeof value === 'object'
    ? JSON.stringify(value && Object.fromEntries(membersOf(value as EventRow['event'])))
    : String(value);
}

function cellOf(value: unknown, name: string, type: string): ReactNode {
  if (value === null) return <i className="null">null</i>;
  if (name === 'status' || name === 'event_type')
    return <span className={`state ${String(value)}`}>{String(value)}</span>;
  return type === 'uuid' ? <span title={String(value)}>{textOf(value, type)}</span> : textOf(value, type);
}

/** A table's real columns, each as wide as it needs to be for `sample`. */
export function columnsOf(which: keyof typeof leading, { columns }: Table, sample?: TableRow): GridColumn<TableRow>[] {
  const rank = (name: string): number => leading[which].indexOf(name) + 1 || columns.length;
  return columns
    .toSorted((a, b) => rank(a.name) - rank(b.name))
    .map(({ name, type }) => {
      const shown =
        type === 'jsonb' && name === 'event' ? LONGEST_CELL : sample ? textOf(valueOf(sample, name), type).length : 0;
      return {
        name,
        heading: (
          <>
            <b>{name}</b> <small>{type}</small>
          </>
        ),
        kind: /int/.test(type) ? 'number' : 'code',
        widthPx: Math.ceil(Math.max(name.length, type.length * 0.85, shown, 7) * CHAR_PX) + 18,
        cell: (row) => cellOf(valueOf(row, name), name, type),
      };
    });
}
