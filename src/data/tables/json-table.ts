import type { Cell } from '../cells/cell.ts';
import { uniqueNames } from '../cells/column-names.ts';
import { checkWholeFileBytes } from './file-limits.ts';
import { findLayout } from './find-layout.ts';
import { gridTable, HEAD_ROWS, inBatches, type Rows } from './grid-table.ts';
import { cellAt, isObject, pathsIn, toCell, unwrap } from './json-records.ts';
import { jsonLines, jsonMembers, parseJson } from './json-values.ts';
import { type FileFacts, refuseFile, type Table } from './table.ts';
import { countLines, readHead, type TextFile, wholeLines } from './text-file.ts';

type Records = () => AsyncIterable<Rows<unknown>> | Iterable<Rows<unknown>>;

/** How many records are searched for the names of the columns. */
const NAMING_RECORDS = 10_000;
/** Blank lines, comments, and the fence that comes along when JSON is copied from Markdown. */
const PREAMBLE = /^\s*(?:(?:\/\/|```).*\n\s*)*/;

export function isJson(head: string): boolean {
  return /^(?:\{\s*["}]|\[\s*(?:[[{"\]]|-?[\d.]+\s*[,\]]|null))/.test(head.replace(PREAMBLE, ''));
}

async function recordTable(read: Records, facts: Omit<FileFacts, 'columns'>): Promise<Table> {
  const first: unknown[] = [];
  for await (const { rows } of read()) {
    for (const row of rows) first.push(row);
    if (first.length >= NAMING_RECORDS) break;
  }
  if (first.some(isObject)) {
    const paths = pathsIn(first);
    return {
      facts: { ...facts, columns: uniqueNames(paths.map((path) => path.join('.'))) },
      async *read(wanted) {
        for await (const { rows, lines, done } of read()) {
          yield { lines, done, columns: wanted.map((column) => rows.map((row) => cellAt(row, paths[column]!))) };
        }
      },
    };
  }

  // Arrays or plain values, perhaps under a header. Several may share a line, so they go by their place in the list.
  const toRow = (value: unknown): Cell[] => (Array.isArray(value) ? value : [value]).map(toCell);
  async function* grid(): AsyncIterable<Rows> {
    let row = 0;
    for await (const { rows, done } of read()) yield { rows: rows.map(toRow), lines: rows.map(() => ++row), done };
  }
  const head = first.slice(0, HEAD_ROWS).map(toRow);
  return gridTable(
    findLayout(
      head,
      head.map((_, index) => index + 1),
    ),
    grid,
    { ...facts, lineWord: 'row' },
  );
}

/** Whether a line other than a pretty-printed array's is a whole record, and more follows it. */
function isJsonLines(text: string): boolean {
  const [first = '', second = ''] = text.split('\n', HEAD_ROWS).filter((line) => line.trim());
  if (!/^\s*[[{]/.test(second)) return false;
  return typeof parseJson(first) === 'object' || (first[0] === '{' && second[0] === '{' && isObject(parseJson(second)));
}

export async function jsonTable(file: TextFile): Promise<Table> {
  const head = await readHead(file, 1_000_000);
  const preamble = PREAMBLE.exec(head)![0];
  const firstLine = countLines(preamble) + 1;
  const facts = { format: 'JSON', lineWord: 'line', encoding: file.encoding } as const;
  if (isJsonLines(head.slice(preamble.length))) {
    return recordTable(() => jsonLines(wholeLines(file), firstLine), { ...facts, format: 'JSON Lines' });
  }

  checkWholeFileBytes(file.size, 'JSON', 'JSON Lines or CSV');
  const whole = (await readHead(file, Infinity)).slice(preamble.length).trimEnd();
  const text = whole.endsWith('```') ? whole.slice(0, -3) : whole;
  if (text[0] === '{') {
    const [first] = jsonMembers(text, firstLine);
    const [document] = first!.rows;
    if (first!.rows.length === 1) {
      if (!isObject(document)) refuseFile('is not valid JSON. Look for a missing comma or quote.');
      const records = unwrap(document);
      return recordTable(() => inBatches(records), { ...facts, lineWord: 'row' });
    }
  }
  if (text.includes('\n')) return recordTable(() => jsonMembers(text, firstLine), facts);
  // All on one line, where a line number would say nothing.
  return recordTable(
    function* () {
      let row = 0;
      for (const batch of jsonMembers(text, firstLine)) yield { ...batch, lines: batch.rows.map(() => ++row) };
    },
    { ...facts, lineWord: 'row' },
  );
}
