import readWorkbook, { type Sheet } from 'read-excel-file/universal';
import { DAY_MS, modulo, SECOND_MS, toEpochDay } from '../../core/civil.ts';
import { refuse } from '../../core/input-error.ts';
import { type Cell, cellText } from '../cells/cell.ts';
import { isTimeName, listNames } from '../cells/column-names.ts';
import { checkWholeFileBytes } from './file-limits.ts';
import { findLayout, type Layout } from './find-layout.ts';
import { gridTable, HEAD_ROWS, inBatches } from './grid-table.ts';
import { type FileLike, readBytes, refuseFile, type Table } from './table.ts';

/** Each sheet is unpacked into one string, and an engine's longest is not much above this. */
const MOST_UNPACKED_BYTES = 500_000_000;
/** A time of day with no date falls on the first day of the workbook's calendar. */
const DAYS_ZERO = [toEpochDay(1899, 12, 30), toEpochDay(1904, 1, 1)];

/** The sizes that a zip archive's directory lists, added up. */
function unpackedBytes(zip: Uint8Array<ArrayBuffer>): number {
  const view = new DataView(zip.buffer);
  let end = zip.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== 0x06054b50) end--;
  let total = 0;
  let at = end < 0 ? zip.length : view.getUint32(end + 16, true);
  while (at + 46 <= zip.length && view.getUint32(at, true) === 0x02014b50) {
    const size = view.getUint32(at + 24, true);
    // Writers that stream put this mark on every entry, however small, and the size elsewhere.
    total += size === 0xffffffff ? 0 : size;
    at += 46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return total;
}

function toCell(value: unknown): Cell {
  if (!(value instanceof Date)) return typeof value === 'boolean' ? String(value) : (value as Cell);
  // The library rounds a serial down, which turns 02:00 into 01:59:59.999. Midnight is exact and needs no help.
  const given = value.getTime();
  const ms = modulo(given + 1, SECOND_MS) === 0 && modulo(given + 1, DAY_MS) !== 0 ? given + 1 : given;
  const stamp = { ms, zoned: false };
  return DAYS_ZERO.includes(Math.floor(ms / DAY_MS)) ? cellText(stamp).slice(11) : stamp;
}

async function readSheets(file: FileLike): Promise<Sheet[]> {
  checkWholeFileBytes(file.size, 'xlsx', 'CSV');
  const bytes = await readBytes(file, 0, file.size);
  if (unpackedBytes(bytes) > MOST_UNPACKED_BYTES) {
    refuseFile(`is over the limit of ${MOST_UNPACKED_BYTES / 1e6} MB for xlsx once unpacked. Save it as CSV.`);
  }
  try {
    return await readWorkbook(bytes.buffer);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return refuseFile(
      `is a zip archive but not a sound xlsx workbook (${cause}). Unpack it, or save it as xlsx or CSV.`,
    );
  }
}

/** Numbers that could be serials are as common on a sheet of totals, so they need a name. */
function surelyHasTimes({ times, header }: Layout): boolean {
  return times === 'dates' || (times === 'numbers' && !!header?.map(cellText).some(isTimeName));
}

export async function xlsxTable(file: FileLike, wanted?: string): Promise<Table> {
  const all = (await readSheets(file)).map(({ sheet, data }) => {
    const [top] = inBatches(data);
    const first = Math.max(0, top?.rows.findIndex((row) => row.some((cell) => cell !== null)) ?? 0);
    const head = data.slice(0, first + HEAD_ROWS).map((row) => row.map(toCell));
    return { sheet, data, layout: findLayout(head, top?.lines ?? []) };
  });
  const sheets = all.map(({ sheet }) => sheet);
  const chosen =
    wanted === undefined
      ? (all.find(({ layout }) => surelyHasTimes(layout)) ??
        all.find(({ layout }) => layout.times) ??
        all.find(({ data }) => data.length) ??
        refuseFile('is empty.'))
      : (all.find(({ sheet }) => sheet.toLowerCase() === String(wanted).toLowerCase()) ??
        refuse('sheet', wanted, `is not a sheet. The sheets are ${listNames(sheets)}.`));
  return gridTable(
    chosen.layout,
    function* () {
      for (const batch of inBatches(chosen.data)) yield { ...batch, rows: batch.rows.map((row) => row.map(toCell)) };
    },
    { format: 'xlsx', lineWord: 'row', sheet: chosen.sheet, sheets },
  );
}
