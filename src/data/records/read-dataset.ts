import { InputError, quote } from '../../core/input-error.ts';
import { toZone } from '../../core/zone.ts';
import { cellText } from '../cells/cell.ts';
import { columnIndex } from '../cells/column-names.ts';
import { openTable } from '../tables/open-table.ts';
import type { FileLike, Table } from '../tables/table.ts';
import { chooseColumns } from './choose-columns.ts';
import type { Dataset, Values } from './dataset.ts';
import type { Example } from './date-order.ts';
import { type PlacedTimes, placeTimes } from './place-times.ts';
import { checkReadOptions, type ReadOptions } from './read-options.ts';
import { addRow, noRows } from './row-set.ts';
import { scanColumns } from './scan-columns.ts';
import { surveyColumns } from './survey-columns.ts';
import type { SettledValues } from './value-column.ts';

/** Drops, in place, the rows that have no time. */
function keepRecords<Column extends Float64Array | Uint32Array | Uint8Array>(column: Column, ms: Float64Array): Column {
  let kept = 0;
  for (let row = 0; row < ms.length; row++) if (!Number.isNaN(ms[row])) column[kept++] = column[row]!;
  return column.subarray(0, kept) as Column;
}

function toValues(column: string, { values, assumed }: SettledValues, lines: Uint32Array): Values {
  const unreadable = noRows();
  for (let at = values.indexOf(Infinity); at >= 0; at = values.indexOf(Infinity, at)) {
    addRow(unreadable, lines[at]!);
    values[at] = NaN;
  }
  return { column, numbers: values, unreadable, assumed };
}

export async function readRecords(table: Table, options: ReadOptions): Promise<Dataset> {
  const { columns: names, lineWord, separator } = table.facts;
  const valueIndexes = (options.valueColumns ?? []).map((name) => columnIndex(names, name, 'valueColumns'));
  const surveys = await surveyColumns(table, options.signal);
  const { time, clock, others } = chooseColumns(names, surveys, options);
  const scan = await scanColumns(table, { time, clock, values: valueIndexes }, options);
  const { ms, zoned, dateOrder, numberForm } = scan.times.settle(options, lineWord);

  const rows = ms.length;
  const unreadable = { ...noRows(), examples: [] as Example[] };
  for (let row = 0; row < rows; row++) if (Number.isNaN(ms[row])) addRow(unreadable, scan.lines[row]!);
  unreadable.examples = scan.examples
    .filter(({ row }) => Number.isNaN(ms[row]))
    .slice(0, 5)
    .map(({ line, text }) => ({ line, text }));
  if (unreadable.count === rows) {
    const { text, line } = scan.examples[0]!;
    const reason = `${quote(names[time])} has no time that can be read; ${lineWord} ${line} has ${quote(text)}. Name another column, or write times like "2024-10-27 14:30".`;
    throw new InputError('column', names[time], reason);
  }
  const first = scan.examples.find(({ row }) => !Number.isNaN(ms[row]));
  const example = first && {
    line: first.line,
    text: first.text,
    readAs: cellText({ ms: ms[first.row]!, zoned: !!zoned[first.row] }),
  };

  const [lines, isZoned] = [keepRecords(scan.lines, ms), keepRecords(zoned, ms)];
  const values = scan.values.map((column, at) => {
    const settled = column.settle(options.decimal, separator, lineWord);
    return toValues(names[valueIndexes[at]!]!, { ...settled, values: keepRecords(settled.values, ms) }, lines);
  });
  const walls = keepRecords(ms, ms);
  const hasWallTimes = isZoned.includes(0);
  let latest: { zone: string; placed: PlacedTimes } | undefined;
  return {
    file: table.facts,
    time: {
      column: names[time]!,
      clockColumn: names[clock ?? -1],
      otherColumns: others.map((at) => names[at]!),
      dateOrder,
      numberForm,
      hasWallTimes,
      example,
    },
    rows,
    records: walls.length,
    unreadable,
    overlong: scan.overlong,
    numberColumns: names.filter((_, at) => surveys[at]!.hasNumbers && at !== time),
    values,
    lines,
    inZone(sourceZone) {
      const zone = toZone(sourceZone, 'sourceZone');
      if (!hasWallTimes) return { times: walls, repeated: noRows(), skipped: noRows() };
      if (latest?.zone !== zone.id) latest = { zone: zone.id, placed: placeTimes(walls, isZoned, lines, zone) };
      return latest.placed;
    },
  };
}

/** Reads the times in a CSV, TSV, JSON, JSON Lines, xlsx or Parquet file. Throws an `InputError` if it cannot. */
export async function readDataset(file: FileLike, options: ReadOptions = {}): Promise<Dataset> {
  checkReadOptions(options);
  return readRecords(await openTable(file, options), options);
}
