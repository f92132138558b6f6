import { elementPattern, elementsIn, richText, streamElements } from './xml-text.ts';
import { refuseWorkbook, type ZipArchive } from './zip-archive.ts';

/** For the parts that are kept in memory. */
const MOST_KEPT_BYTES = 400_000_000;
/** The formats for dates and times that have a number and no code, those of East Asia and Thailand among them. */
const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]|7[1-9]|8[01])$/;

/** What the sheets of a workbook share. */
export interface Workbook {
  sheets: { name: string; path: string }[];
  strings: string[];
  /** By a cell's style: whether it shows its number as a date or a time of day. */
  isDateStyle: boolean[];
  /** Added to a serial to bring it into the calendar that starts in 1900. */
  serialShift: number;
}

/** Whether a format has a part of a date or a time, outside its literal text. `[h]` marks a duration. */
function isDateFormat(code: string): boolean {
  return !/\[(h+|m+|s+)\]/i.test(code) && /[ymdhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|standard/gi, ''));
}

function dateStyles(styles: string): boolean[] {
  const section = (name: string): string => elementPattern(name).exec(styles)?.[2] ?? '';
  const codes = new Map(
    elementsIn(section('numFmts'), 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  return elementsIn(section('cellXfs'), 'xf').map(({ numFmtId = '0' }) => {
    const code = codes.get(numFmtId);
    return code === undefined ? BUILT_IN_DATES.test(numFmtId) : isDateFormat(code);
  });
}

export async function readWorkbook(zip: ZipArchive): Promise<Workbook> {
  async function readPart(path = ''): Promise<string> {
    let xml = '';
    for await (const { text } of zip(path, MOST_KEPT_BYTES)) xml += text;
    return xml;
  }
  const book = await readPart('xl/workbook.xml');
  if (!book) refuseWorkbook('it has no xl/workbook.xml');
  const links = elementsIn(await readPart('xl/_rels/workbook.xml.rels'), 'Relationship').map(
    ({ Id, Type = '', Target = '' }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf('/') + 1),
      path: Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
    }),
  );
  const pathOf = (wanted: string): string => links.find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`;

  const strings: string[] = [];
  for await (const { elements } of streamElements(zip(pathOf('sharedStrings'), MOST_KEPT_BYTES), 'si')) {
    for (const element of elements) strings.push(richText(element[2]));
  }
  // A hidden sheet is seldom the one that is meant, so those come last.
  const sheets = elementsIn(book, 'sheet')
    .sort((a, b) => Number(/hidden/i.test(a.state ?? '')) - Number(/hidden/i.test(b.state ?? '')))
    .flatMap(({ name = '', id }) =>
      links.filter((link) => link.id === id && link.kind === 'worksheet').map(({ path }) => ({ name, path })),
    );
  const is1904 = /^(1|true)$/.test(elementsIn(book, 'workbookPr')[0]?.date1904 ?? '');
  return {
    sheets,
    strings,
    isDateStyle: dateStyles(await readPart(pathOf('styles'))),
    serialShift: is1904 ? 1_462 : 0,
  };
}
