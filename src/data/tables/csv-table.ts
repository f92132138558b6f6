import { csvRows, numberRows, splitRows } from './csv-rows.ts';
import { findLayout, type Layout } from './find-layout.ts';
import { gridTable, HEAD_ROWS } from './grid-table.ts';
import { refuseFile, type Table } from './table.ts';
import { type TextFile, wholeLines } from './text-file.ts';

/** In order of preference: a comma is the likeliest of them to be part of a value. */
const SEPARATORS = ['\t', ';', '|', ','];
/** For a file of one column: a character that its text does not have. */
const NO_SEPARATOR = '\uffff';
/** Fewer rows are searched for the header where they are very long. */
const HEAD_CHARS = 200_000;

function layoutWith(head: string, separator: string): Layout {
  const { rows } = splitRows(head, separator, false);
  return findLayout(rows, numberRows(rows, 1, true));
}

/** The right separator lays the times bare and cuts the header as it cuts the rows. */
function merit({ times, header, width, evenness }: Layout): number {
  const fit = !header ? 1 : header.length === width ? 2 : header.length > 1 && width > 1 ? 1.5 : 0;
  return (times === 'dates' ? 200 : times ? 100 : 0) + fit * 10 + (width > 1 && evenness > 0.5 ? 6 : 0) + evenness;
}

function findSeparator(head: string): string {
  const declared = /^"?sep=([^\w\n"\\\]^-])/i.exec(head)?.[1];
  if (declared) return declared;
  const tried = [...SEPARATORS.filter((separator) => head.includes(separator)), NO_SEPARATOR]
    .map((separator) => ({ separator, layout: layoutWith(head, separator) }))
    .reduce((best, next) => (merit(next.layout) > merit(best.layout) ? next : best));
  if (tried.layout.times) return tried.separator;
  // A space would cut a zone or PM off its time, so it needs a header that vouches for every column.
  const spaced = layoutWith(head, ' ');
  return spaced.times && spaced.header?.length === spaced.width ? ' ' : tried.separator;
}

async function readFirstLines(file: TextFile): Promise<string> {
  let [head, filled] = ['', 0];
  for await (const { text } of wholeLines(file)) {
    for (const line of text.slice(0, -1).split('\n')) {
      head += `${line}\n`;
      if (line.trim()) filled++;
      if (filled === HEAD_ROWS || (head.length > HEAD_CHARS && filled !== 1)) return head;
    }
  }
  return head;
}

export async function csvTable(file: TextFile): Promise<Table> {
  const head = await readFirstLines(file);
  if (!head.trim()) refuseFile('is empty.');
  if (head.replace(/[\P{Cc}\s\0]+/gu, '').length > head.length / 20 || /^\0{8}/.test(head)) {
    refuseFile('is not text, xlsx or Parquet. Save it as CSV.');
  }
  const separator = findSeparator(head);
  return gridTable(layoutWith(head, separator), () => csvRows(wholeLines(file), separator), {
    format: 'CSV',
    lineWord: 'line',
    encoding: file.encoding,
    separator: separator === NO_SEPARATOR ? undefined : separator,
  });
}
