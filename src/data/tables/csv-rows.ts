import Papa from 'papaparse';
import type { Rows } from './grid-table.ts';
import { countLines, type Piece } from './text-file.ts';

/** A quote that has not closed after this many characters is taken for a stray one. */
const LONGEST_QUOTED = 1_000_000;

/**
 * After a stray quote papaparse takes the following rows for one cell, and after a space it takes a quote for text.
 * This quotes the first kind of cell properly and takes the space from the second.
 */
function mendQuotes(text: string, separator: string, mayGoOn: boolean): string {
  const edge = `[${separator}\\n]`;
  const opened = '"[^"]*(?:""[^"]*)*';
  const sound = `${opened}(?:" *(?=${edge})${mayGoOn ? '|$' : ''})`;
  const cell = new RegExp(`(?<=^|${edge})${separator === ' ' ? '' : ' *'}(?:(${sound})|("[^${separator}\\n]*))`, 'g');
  return text.replace(cell, (_, kept?: string, stray?: string) => kept ?? `"${stray!.replaceAll('"', '""')}"`);
}

/** The complete rows in whole lines of text, and the text of a last row whose quote is still open. */
export function splitRows(text: string, separator: string, mayGoOn: boolean): { rows: string[][]; rest: string } {
  // `Papa.parse` cannot say where an unfinished row begins, and its fast mode is the slower one on short rows.
  const parse = (input: string): Papa.ParseResult<string[]> =>
    new Papa.Parser({ delimiter: separator, newline: '\n', fastMode: false }).parse(input, 0, true);
  let result = parse(text);
  const leftOpen = !mayGoOn && result.meta.cursor < text.length;
  if (result.errors.length || leftOpen || (text.includes('"') && text.includes(`${separator} "`))) {
    text = mendQuotes(text, separator, mayGoOn);
    result = parse(text);
  }
  return { rows: result.data, rest: text.slice(result.meta.cursor) };
}

/** The line on which each row begins. */
export function numberRows(rows: string[][], firstLine: number, mayHaveBreaks: boolean): Rows['lines'] {
  let line = firstLine;
  return rows.map((row) => {
    const begin = line++;
    if (mayHaveBreaks) for (const cell of row) line += countLines(cell);
    return begin;
  });
}

export async function* csvRows(pieces: AsyncIterable<Piece>, separator: string): AsyncIterable<Rows> {
  let [open, line] = ['', 1];
  for await (const piece of pieces) {
    const text = open + piece.text;
    const { rows, rest } = splitRows(text, separator, piece.done < 1 && open.length < LONGEST_QUOTED);
    const lineCount = text.includes('"') ? countLines(text) - countLines(rest) : rows.length;
    yield { rows, lines: numberRows(rows, line, lineCount > rows.length), done: piece.done };
    [open, line] = [rest, line + lineCount];
  }
}
