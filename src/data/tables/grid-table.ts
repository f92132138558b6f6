import { type Cell, cellText, isBlank } from '../cells/cell.ts';
import { uniqueNames } from '../cells/column-names.ts';
import type { Layout } from './find-layout.ts';
import type { Batch, FileFacts, Table } from './table.ts';

/** How many rows are searched for the header. */
export const HEAD_ROWS = 100;
const BATCH_ROWS = 10_000;

/** Consecutive rows as the file has them, titles and blank ones included. */
export interface Rows<Row = Cell[]> {
  rows: Row[];
  lines: number[];
  done: number;
}

function toBatch({ rows, lines, done }: Rows, wanted: number[], firstLine: number, width: number): Batch {
  const batch = { lines: [] as number[], columns: wanted.map((): Cell[] => []), overlong: [] as number[], done };
  for (let index = 0; index < rows.length; index++) {
    const [row, line] = [rows[index]!, lines[index]!];
    if (line < firstLine || (isBlank(row[0]) && row.every(isBlank))) continue;
    batch.lines.push(line);
    for (let at = 0; at < wanted.length; at++) batch.columns[at]!.push(row[wanted[at]!]);
    if (row.length > width && !row.slice(width).every(isBlank)) batch.overlong.push(line);
  }
  return batch;
}

/** A table whose columns are known by position, and named by a header row if it has one. */
export function gridTable(
  { header, firstLine, titleLines, width }: Layout,
  read: () => AsyncIterable<Rows>,
  facts: Omit<FileFacts, 'columns'>,
): Table {
  const length = Math.max(width, header?.length ?? 0);
  const columns = uniqueNames(Array.from({ length }, (_, index) => cellText(header?.[index])));
  return {
    facts: { ...facts, columns, hasHeader: header !== undefined, titleLines },
    async *read(wanted) {
      // Only a separator can push a value into the wrong column.
      const mostCells = facts.separator ? (header?.length ?? width) : Infinity;
      for await (const rows of read()) yield toBatch(rows, wanted, firstLine, mostCells);
    },
  };
}

/** Cuts rows that are already in memory into batches, and numbers them from 1. */
export function* inBatches<Row>(all: Row[]): Iterable<Rows<Row>> {
  for (let from = 0; from < all.length; from += BATCH_ROWS) {
    const rows = all.slice(from, from + BATCH_ROWS);
    yield { rows, lines: rows.map((_, index) => from + index + 1), done: (from + rows.length) / all.length };
  }
}
