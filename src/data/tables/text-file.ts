import { decoderFor, findEncoding, isMisdecoded, WINDOWS_LATIN } from './encoding.ts';
import { type FileLike, readBytes, refuseFile } from './table.ts';

const READ_BYTES = 1 << 20;
/** Small enough that a piece's rows die young, which is several times cheaper for the garbage collector. */
const PIECE_BYTES = 1 << 16;
const LONGEST_LINE = 10_000_000;

/** Part of a file's text, in which every line end is `\n`. */
export interface Piece {
  text: string;
  /** How much of the file has been read, from 0 to 1. */
  done: number;
}

export interface TextFile {
  size: number;
  encoding: string;
  pieces(): AsyncIterable<Piece>;
}

async function* decode(file: FileLike, encoding: string, mayChange: boolean): AsyncIterable<Piece> {
  let decoder = decoderFor(encoding);
  let afterReturn = false;
  for (let start = 0; start < file.size; start += READ_BYTES) {
    const block = await readBytes(file, start, READ_BYTES);
    for (let from = 0; from < block.length; from += PIECE_BYTES) {
      const bytes = block.subarray(from, from + PIECE_BYTES);
      // Always as a stream: otherwise Node 20 takes windows-1252 for Latin-1, and loses the euro sign.
      let text = decoder.decode(bytes, { stream: true });
      if (mayChange && decoder.encoding === 'utf-8' && isMisdecoded(text)) {
        decoder = decoderFor(WINDOWS_LATIN);
        text = decoder.decode(bytes, { stream: true });
      }
      if (afterReturn && text[0] === '\n') text = text.slice(1);
      afterReturn = text.endsWith('\r');
      yield { text: text.replace(/\r\n?/g, '\n'), done: (start + from + bytes.length) / file.size };
    }
  }
}

export async function openText(file: FileLike, given?: string): Promise<TextFile> {
  const head = await readBytes(file, 0, PIECE_BYTES);
  const { encoding } = decoderFor(given ?? findEncoding(head));
  // A file in a code page passes for UTF-8 until its first accent, which may come late.
  const mayChange = given === undefined && head.every((byte) => byte < 0x80);
  return { size: file.size, encoding, pieces: () => decode(file, encoding, mayChange) };
}

/** The start of the text: at least `length` characters, if it has them. */
export async function readHead(file: TextFile, length: number): Promise<string> {
  let head = '';
  for await (const { text } of file.pieces()) if ((head += text).length >= length) break;
  return head;
}

/** The text in pieces that each end with a line end. */
export async function* wholeLines(file: TextFile): AsyncIterable<Piece> {
  let rest = '';
  for await (const { text, done } of file.pieces()) {
    const end = text.lastIndexOf('\n') + 1;
    if (done === 1) yield { text: `${rest}${text}\n`, done };
    else if (end) yield { text: rest + text.slice(0, end), done };
    rest = end ? text.slice(end) : rest + text;
    if (rest.length > LONGEST_LINE)
      refuseFile(`has a line over the limit of ${LONGEST_LINE / 1e6} million characters.`);
  }
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
