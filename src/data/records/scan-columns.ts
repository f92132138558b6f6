import { cellText } from '../cells/cell.ts';
import { checkRecords } from '../tables/file-limits.ts';
import type { Table } from '../tables/table.ts';
import type { Example } from './date-order.ts';
import { joinParts } from './join-parts.ts';
import type { ReadOptions } from './read-options.ts';
import { addRow, noRows, type RowSet } from './row-set.ts';
import { TimeColumn } from './time-column.ts';
import { ValueColumn } from './value-column.ts';

/** The text is kept of this many rows from the top, and of as many later ones that look unreadable. */
const TEXTS_KEPT = 100;

export interface Scan {
  times: TimeColumn;
  values: ValueColumn[];
  lines: Uint32Array<ArrayBuffer>;
  overlong: RowSet;
  examples: (Example & { row: number })[];
}

/** The one pass over the whole file. */
export async function scanColumns(
  table: Table,
  columns: { time: number; clock?: number; values: number[] },
  { signal, onProgress }: ReadOptions,
): Promise<Scan> {
  const timeColumns = columns.clock === undefined ? [columns.time] : [columns.time, columns.clock];
  const [times, values, overlong] = [new TimeColumn(), columns.values.map(() => new ValueColumn()), noRows()];
  const lineParts: Uint32Array<ArrayBuffer>[] = [];
  const examples: Scan['examples'] = [];
  let rows = 0;
  for await (const batch of table.read([...timeColumns, ...columns.values])) {
    signal?.throwIfAborted();
    const { lines } = batch;
    checkRecords(rows + lines.length);
    const timeCells = batch.columns.splice(0, timeColumns.length);
    const read = times.add(timeCells[0]!, lines, timeCells[1]);
    values.forEach((column, at) => column.add(batch.columns[at]!, lines));
    for (let at = 0; at < lines.length && examples.length < 2 * TEXTS_KEPT; at++) {
      if (rows + at >= TEXTS_KEPT && !Number.isNaN(read[at])) continue;
      const text = timeCells.map((cells) => cellText(cells[at])).join(' ');
      examples.push({ row: rows + at, line: lines[at]!, text: text.trim().slice(0, 200) });
    }
    for (const line of batch.overlong ?? []) addRow(overlong, line);
    lineParts.push(new Uint32Array(lines));
    rows += lines.length;
    onProgress?.(batch.done);
  }
  return { times, values, lines: joinParts(lineParts, Uint32Array), overlong, examples };
}
