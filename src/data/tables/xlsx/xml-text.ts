// As much of XML as a workbook needs. Its parts are written by programs, and nest no element inside one of its own name.
import { refuseFile } from '../table.ts';
import type { Piece } from '../text-file.ts';

const LONGEST_ELEMENT = 10_000_000;
const entities: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Matches each element of a name, with any prefix. Its groups are the attributes and the content. */
export function elementPattern(name: string): RegExp {
  return new RegExp(`<(?:\\w+:)?${name}(\\s[^>]*?)?(?:/>|>(.*?)</(?:\\w+:)?${name}>)`, 'gs');
}

export function unescapeXml(text: string): string {
  if (!/[&_<]/.test(text)) return text;
  return text.replace(
    /&#(x?[\da-f]{1,6});|&(\w+);|_(x[\da-f]{4})_|<!\[CDATA\[(.*?)\]\]>/gis,
    (all, ...[number, name, escape, raw]: (string | undefined)[]) => {
      const code = Number(`0${number ?? escape}`);
      return raw ?? entities[name ?? ''] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : all);
    },
  );
}

function attributesOf(text = ''): Partial<Record<string, string>> {
  const pairs = text.matchAll(/\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries([...pairs].map(([, name, double, single]) => [name, unescapeXml(double ?? single!)]));
}

/** The attributes of each element of a name. */
export function elementsIn(xml: string, name: string): Partial<Record<string, string>>[] {
  return [...xml.matchAll(elementPattern(name))].map((match) => attributesOf(match[1]));
}

const [RUN, PRONUNCIATION] = [elementPattern('t'), elementPattern('rPh')];

/** The text of a string that may be in several runs of formatting. */
export function richText(xml = ''): string {
  return [...xml.replace(PRONUNCIATION, '').matchAll(RUN)].map((run) => unescapeXml(run[2] ?? '')).join('');
}

/** The elements of a name, a few at a time, from a part too large to hold. */
export async function* streamElements(
  pieces: AsyncIterable<Piece>,
  name: string,
): AsyncIterable<{ elements: RegExpExecArray[]; done: number }> {
  const pattern = elementPattern(name);
  let rest = '';
  for await (const { text, done } of pieces) {
    rest += text;
    if (rest.length > LONGEST_ELEMENT)
      refuseFile(`has a row over the limit of ${LONGEST_ELEMENT / 1e6} million characters.`);
    if (!text.includes(`${name}>`) && !text.includes(`${name} `)) continue;
    const elements = [...rest.matchAll(pattern)];
    const last = elements.at(-1);
    if (last) rest = rest.slice(last.index + last[0].length);
    yield { elements, done };
  }
  yield { elements: [...rest.matchAll(pattern)], done: 1 };
}
